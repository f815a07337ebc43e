"""The package as pip installs it, and as a type checker sees it."""
import email
import os
import shlex
import shutil
import sys
import tarfile
import venv

import pytest

import dompat
import harness
from harness import BUILD, ROOT

OFFLINE = ["--no-index", "--no-cache-dir", "--disable-pip-version-check"]
slow = pytest.mark.skipif(not os.environ.get("DOMPAT_SLOW_TESTS"),
                          reason="slow; set DOMPAT_SLOW_TESTS=1")


def check(*command, cwd, **variables):
    result = harness.run(*command, cwd=cwd, env={"PYTHONPATH": "", **variables})
    assert result.returncode == 0, (result.stdout + result.stderr).decode("latin-1")
    return result.stdout.decode()


def check_installation(folder, *requirement, home="venv", **variables):
    """`home` is a part of the path of the package's Python sources."""
    venv.create(folder / "venv")
    programs = folder / "venv/bin"
    pip = [sys.executable, "-m", "pip", "--python", programs / "python"]
    check(*pip, "install", *OFFLINE, *requirement, cwd=folder, **variables)
    assert check(programs / "dompat", "-V", cwd=folder).split()[1] == dompat.__version__
    sample = shutil.copy(ROOT / "examples/sample.g6.zst", folder)
    script = f"""if True:
        import dompat, importlib.metadata, pathlib
        assert importlib.metadata.version("dompat") == dompat.__version__
        assert {home!r} in str(pathlib.Path(dompat.__file__).resolve())
        assert any("Brendan McKay" in path.read_text()
                   for path in importlib.metadata.files("dompat") if "NOTICES" in path.name)
        assert all(pathlib.Path(dompat.__file__).with_name(name).exists()
                   for name in ("py.typed", "_core.pyi"))
        print(len(list(dompat.screen({sample!r}, "C5"))))"""
    assert (check(programs / "python", "-c", script, cwd=folder)
            == check(programs / "dompat", "-c", "-p", "C5", sample, cwd=folder) != "0\n")
    check(*pip, "uninstall", "--yes", "dompat", cwd=folder)
    assert not list((folder / "venv").rglob("dompat*"))


def test_a_wheel_of_this_build(tmp_path):
    check(sys.executable, "-B", "-m", "pip", "wheel", *OFFLINE, "--no-build-isolation", ROOT,
          cwd=tmp_path, DOMPAT_BUILD_DIR=str(BUILD))
    check_installation(tmp_path, *tmp_path.glob("*.whl"))


def test_an_editable_installation(tmp_path):
    check_installation(tmp_path, "--editable", ROOT, home=str(ROOT / "app/python/dompat"),
                       DOMPAT_BUILD_DIR=str(BUILD), PYTHONDONTWRITEBYTECODE="1",
                       CMAKE_ARGS=shlex.quote(f"-DPython3_EXECUTABLE={sys.executable}"))


@slow
@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="not a git checkout")
def test_from_git(tmp_path):
    """This builds the last commit, so it does not see uncommitted changes."""
    commit = check("git", "rev-parse", "HEAD", cwd=ROOT).strip()
    check_installation(tmp_path, "--no-build-isolation", f"git+{ROOT.as_uri()}@{commit}")


@pytest.fixture
def source_archive(tmp_path):
    name = check(sys.executable, "-B", "-c", "import build_backend as b; print(b.build_sdist('.'))",
                 cwd=tmp_path, PYTHONPATH=str(ROOT / "app/python"))
    return tmp_path / name.strip()


def test_a_source_archive_follows_the_standard(source_archive):
    stem = f"dompat-{dompat.__version__}"
    assert source_archive.name == f"{stem}.tar.gz"
    with tarfile.open(source_archive) as archive:
        metadata = email.message_from_binary_file(archive.extractfile(f"{stem}/PKG-INFO"))
        assert {f"{stem}/pyproject.toml", f"{stem}/README.md",
                f"{stem}/THIRD-PARTY-NOTICES.txt"} <= set(archive.getnames())
    assert (metadata["Metadata-Version"], metadata["Version"]) == ("2.2", dompat.__version__)


@slow
def test_from_a_source_archive(tmp_path, source_archive):
    check_installation(tmp_path, source_archive)


def test_types_as_a_user_sees_them(tmp_path):
    pytest.importorskip("mypy")
    (tmp_path / "user.py").write_text(
        "import dompat\n"
        "size: int | None = dompat.domination_number('Bw', kind='total')\n"
        "names: list[str] = [hit.id for hit in dompat.screen('a.g6', 'C5', free=['K3'])]\n"
        "dompat.find_match('C5', 'Bw', induced='no')\n")
    paths = {"MYPYPATH": str(BUILD / "python"), "PYTHONPATH": str(BUILD / "python")}
    result = harness.run(sys.executable, "-m", "mypy", "--strict", "user.py", cwd=tmp_path,
                         env=paths)
    errors = [line for line in result.stdout.decode().splitlines() if "error:" in line]
    assert len(errors) == 1 and errors[0].startswith("user.py:4"), result.stdout


def test_the_stub_names_what_the_core_has():
    stub = {}
    exec((BUILD / "python/dompat/_core.pyi").read_text().replace("_Graph = ", "_Graph: "), stub)

    def public(names):
        return {name for name in names if not name.startswith("_")}
    core = dompat._core
    assert public(vars(core)) == public([*stub, *stub["__annotations__"]]) - {
        "annotations", "Callable", "Iterator", "Literal"}
    for name in public(vars(core)):
        if isinstance(stub.get(name), type):
            declared = [*vars(stub[name]), *getattr(stub[name], "__annotations__", ())]
            assert public(declared) == public(vars(getattr(core, name)))
