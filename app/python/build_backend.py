"""The PEP 517 backend behind `pip install .`: CMake builds, and this packs the wheel.

It needs nothing but the standard library, so it works in any virtual environment and without a
package index. Debian 12 has no scikit-build-core, and its setuptools needs `wheel` beside it.

CMAKE_ARGS adds options for CMake. DOMPAT_BUILD_DIR names a build folder to keep and use again;
`pip install -e .` always keeps one, by default build-editable.
"""
from __future__ import annotations

import base64
import csv
import hashlib
import importlib.util
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ["dompat", "dompat-merge", "dompat-parallel", "dompat-parts", "dompat-slurm"]
NOTICES = "THIRD-PARTY-NOTICES.txt"
SOURCES = ["CMakeLists.txt", "*.md", NOTICES, "pyproject.toml", "app", "cmake", "docs", "examples",
           "formats", "lib", "tests", "tools"]
VERSION = re.findall(r"project\(dompat VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
STEM = f"dompat-{VERSION}"


def metadata() -> bytes:
    return (f"Metadata-Version: 2.2\nName: dompat\nVersion: {VERSION}\n"
            "Summary: Screens graphs and graph databases for dominating patterns\n"
            "Requires-Python: >=3.9\nClassifier: Typing :: Typed\n"
            "Description-Content-Type: text/markdown\n\n"
            ).encode() + (ROOT / "docs/python.md").read_bytes()


def wheel_tag() -> str:
    if sys.implementation.name != "cpython":
        raise SystemExit("dompat's module needs CPython")
    abi = sysconfig.get_config_var("SOABI").split("-")[1]
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    return f"cp{sys.version_info.major}{sys.version_info.minor}-cp{abi}-{platform}"


def has_system_pybind11() -> bool:
    return any((Path(prefix) / "include/pybind11").is_dir()
               for prefix in ("/usr", "/usr/local", sys.base_prefix))


def build(folder: Path) -> None:
    options = ["-DDOMPAT_PYTHON=ON", f"-DPython3_EXECUTABLE={sys.executable}"]
    is_new = not (folder / "CMakeCache.txt").exists()
    if is_new:
        options += ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"]
        options += ["-GNinja"] if shutil.which("ninja") else []
    # A pybind11 from pip may be newer than the system's, as a new Python needs. One that pip
    # fetched for this build is in another place each time.
    pybind11 = importlib.util.find_spec("pybind11")
    if pybind11 and pybind11.origin and (is_new or not has_system_pybind11()):
        options.append(f"-DCMAKE_PREFIX_PATH={Path(pybind11.origin).parent}")
    options += shlex.split(os.environ.get("CMAKE_ARGS", ""))
    if subprocess.call(["cmake", "-S", str(ROOT), "-B", str(folder), *options]) != 0:
        raise SystemExit("dompat cannot be configured. On Debian and Ubuntu it needs: apt-get "
                         f"install {' '.join(debian_packages())}")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    subprocess.check_call(["cmake", "--build", str(folder), "--parallel", jobs,
                           "--target", "dompat", "dompat_python"])


def debian_packages() -> list[str]:
    group = (ROOT / "tools/packages.txt").read_text().split("[run]")[1].split("\n[")[0]
    return [*re.findall(r"^[^#\s]+", group, re.MULTILINE), "pybind11-dev", "python3-dev"]


def package_files(folder: Path) -> list[Path]:
    return [*sorted((ROOT / "app/python/dompat").glob("*.*")),
            folder / f"python/dompat/_core{sysconfig.get_config_var('EXT_SUFFIX')}"]


def wheel_contents(folder: Path, package: dict[str, bytes]) -> dict[str, bytes]:
    files = {f"{STEM}.data/scripts/{name}": (folder / name).read_bytes() for name in PROGRAMS}
    files |= package
    files[f"{STEM}.dist-info/licenses/{NOTICES}"] = (ROOT / NOTICES).read_bytes()
    files[f"{STEM}.dist-info/METADATA"] = metadata()
    files[f"{STEM}.dist-info/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: dompat\n"
                                        f"Root-Is-Purelib: false\nTag: {wheel_tag()}\n").encode()
    record = io.StringIO()
    rows = csv.writer(record, lineterminator="\n")
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        rows.writerow([name, f"sha256={digest.decode()}", len(content)])
    rows.writerow([f"{STEM}.dist-info/RECORD", "", ""])
    return files | {f"{STEM}.dist-info/RECORD": record.getvalue().encode()}


def write_wheel(wheel_directory: str, files: dict[str, bytes]) -> str:
    path = Path(wheel_directory) / f"{STEM}-{wheel_tag()}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if ".data/scripts/" in name else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path.name


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    return [*([] if shutil.which("cmake") else ["cmake>=3.22"]),
            *([] if has_system_pybind11() else ["pybind11>=2.10"])]


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: object = None) -> str:
    folder = Path(metadata_directory) / f"{STEM}.dist-info"
    folder.mkdir(exist_ok=True)
    (folder / "METADATA").write_bytes(metadata())
    return folder.name


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(os.environ.get("DOMPAT_BUILD_DIR", scratch))
        build(folder)
        package = {f"dompat/{path.name}": path.read_bytes() for path in package_files(folder)}
        return write_wheel(wheel_directory, wheel_contents(folder, package))


get_requires_for_build_editable = get_requires_for_build_wheel
prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def build_editable(wheel_directory: str, config_settings: object = None,
                   metadata_directory: str | None = None) -> str:
    """PEP 660. The package is a folder of links, which type checkers can follow too."""
    folder = Path(os.environ.get("DOMPAT_BUILD_DIR", ROOT / "build-editable")).resolve()
    build(folder)
    links = folder / "editable/dompat"
    shutil.rmtree(links, ignore_errors=True)
    links.mkdir(parents=True)
    for path in package_files(folder):
        (links / path.name).symlink_to(path)
    package = {"dompat.pth": os.fsencode(links.parent) + b"\n"}
    return write_wheel(wheel_directory, wheel_contents(folder, package))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    def without_products(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
        return None if Path(entry.name).name in ("build", "__pycache__") else entry

    path = Path(sdist_directory) / f"{STEM}.tar.gz"
    with tarfile.open(path, "w:gz") as archive:
        for source in (match for pattern in SOURCES for match in sorted(ROOT.glob(pattern))):
            archive.add(source, f"{STEM}/{source.name}", filter=without_products)
        entry = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        entry.size = len(metadata())
        archive.addfile(entry, io.BytesIO(metadata()))
    return path.name
