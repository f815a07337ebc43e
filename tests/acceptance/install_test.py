"""The product as others get it, used outside the checkout."""
import re
import shutil
import unittest

import harness
import pages
from harness import BUILD, ROOT, run

PROGRAMS = ["dompat", "dompat-merge", "dompat-model", "dompat-ov", "dompat-parallel",
            "dompat-parts", "dompat-slurm"]
NOTICES = ROOT / "THIRD-PARTY-NOTICES.txt"


class Notices(unittest.TestCase):
    def test_every_library_that_the_build_needs_is_named(self):
        group = (ROOT / "tools/packages.txt").read_text().split("[test]")[0]
        packages = re.findall(r"^(?:coinor-)?(?:lib)?(\S+?)(?:-graph|\dg?)?-dev$", group, re.M)
        self.assertGreater(len(packages), 12)
        names = re.sub(r"[-/]", "", NOTICES.read_text().split("====")[0].lower())
        for package in [*packages, "pybind11"]:
            self.assertIn(package.replace("-", ""), names)

    def test_every_licence_is_given_in_full(self):
        text = NOTICES.read_text()
        self.assertEqual(set(re.findall(r"^\S.*: (.*License.*)", text.split("====")[0], re.M)),
                         set(re.findall(r"^(.*)\n====+$", text, re.M)))


@unittest.skipIf(harness.SANITIZED, "a sanitized build is not for installing")
class InstallTest(harness.TestCase):
    def check(self, *command, **options):
        result = run(*command, cwd=self.folder, **options)
        self.assertEqual(result.returncode, 0, (result.stdout + result.stderr).decode("latin-1"))
        return result.stdout

    def check_installation(self, prefix):
        for program in PROGRAMS:
            self.assertIn(program.encode(), self.check(prefix / "bin" / program, "--help"))
        for name in ("share/man/man1/dompat.1*", "share/bash-completion/completions/dompat",
                     "share/zsh/*/_dompat", "include/dompat/dompat.hpp",
                     f"share/doc/dompat/{NOTICES.name}"):
            self.assertTrue(list(prefix.glob(name)), name)
        self.write("graphs.g6", harness.nauty("geng", "-q", 7))
        self.check("zstd", "graphs.g6")
        self.check("tar", "-czf", "graphs.tgz", "graphs.g6")
        for name in ("graphs.g6.zst", "graphs.tgz"):
            self.assertEqual(self.check(prefix / "bin/dompat", "-c", "-p", "C5", name), b"122\n")

    def check_example(self, *options):
        shutil.copytree(ROOT / "examples/boost", self.folder / "example")
        self.check("cmake", "-S", "example", "-B", "built", *options)
        self.check("cmake", "--build", "built", "--parallel", 2)
        # The independent domination numbers of the queen graphs: OEIS A075324.
        self.assertEqual(re.findall(rb"(\d) queens", self.check("built/queens")),
                         [b"3", b"3", b"4", b"4", b"5"])

    def check_manual(self, prefix):
        """Each C++ block of the page is a program, for the project that its CMake blocks make."""
        blocks = pages.blocks(ROOT / "docs/library.md")
        project = "cmake_minimum_required(VERSION 3.22)\nproject(manual CXX)\n"
        programs = [block.text for block in blocks if block.language == "cpp"]
        plain, screen = [block.text for block in blocks if block.language == "cmake"]
        for number, text in enumerate(programs):
            self.write(f"p{number}.cpp", text.encode())
            project += ("add_executable(my_program my_program.cpp)\n" + (
                screen if "screen.hpp" in text else plain)).replace("my_program", f"p{number}")
        self.write("CMakeLists.txt", project.encode())
        self.check("cmake", "-S", ".", "-B", "manual", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.check("cmake", "--build", "manual", "--parallel", 2)
        (self.folder / "examples").symlink_to(ROOT / "examples")
        _, sizes, hits = [self.check(f"manual/p{number}") for number in range(len(programs))]
        self.assertEqual(sizes, b"2\n3\n")
        self.assertEqual(hits.split()[1::2], self.dompat("-gp", "C5", "--free", "K3",
                                                         "examples/sample.g6.zst").stdout.split())

    def test_installed_files_work_after_a_move(self):
        self.check("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.check_installation(prefix)
        for path in prefix.rglob("*.cmake"):
            self.assertNotIn(str(ROOT), path.read_text())
        self.check_example(f"-DCMAKE_PREFIX_PATH={prefix}")
        self.check_manual(prefix)

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "no dpkg-shlibdeps")
    def test_debian_package(self):
        self.check("cpack", "-G", "DEB", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        [package] = self.folder.glob("*.deb")
        self.check("dpkg-deb", "--extract", package, "unpacked")
        self.check_installation(self.folder / "unpacked/usr")

        # Every library that the program names, be it linked or loaded later, must be depended on.
        field = self.check("dpkg-deb", "--field", package, "Depends").decode()
        field += ",libisal2"  # zlib stands in for it
        depends = {entry.split()[0] for entry in field.split(",")}
        program = (self.folder / "unpacked/usr/bin/dompat").read_bytes()
        libraries = set(re.findall(rb"(?<=\0)lib[\w+-]+\.so[.\d]+(?=\0)", program))
        self.assertGreater(len(libraries), 3)
        for library in libraries:
            owners = self.check("dpkg-query", "--search", f"*/{library.decode()}").decode()
            self.assertTrue(depends & set(re.findall(r"^[^:]+", owners, re.MULTILINE)), library)

    @harness.slow
    @unittest.skipUnless((ROOT / ".git").exists(), "not a git checkout")
    def test_fetch_content(self):
        # This builds the last commit, so it does not see uncommitted changes.
        commit = self.check("git", "-C", ROOT, "rev-parse", "HEAD").decode().strip()
        self.check_example(f"-DDOMPAT_REPOSITORY={ROOT.as_uri()}", f"-DDOMPAT_REVISION={commit}",
                           "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0")
        self.assertFalse((self.folder / "built/_deps/dompat-build/dompat").exists())


if __name__ == "__main__":
    harness.main()
