"""Builds the wheel, as pip asks for it by PEP 517. It needs JDK 17 and Maven, and no Python package.

Run as a program, it writes the wheel into the folder that its argument names.
"""
from __future__ import annotations

import base64
import hashlib
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

PACKAGE = Path(__file__).resolve().parent / "puiseux"
ROOT = PACKAGE.parents[3]
PLUGIN = "org.apache.maven.plugins:maven"
# With one date for all its entries, the same sources give the same wheel.
DATE = (2026, 1, 1, 0, 0, 0)


def from_pom(tag: str) -> str:
    return ElementTree.parse(ROOT / "pom.xml").findtext("{http://maven.apache.org/POM/4.0.0}" + tag, "")


def jars() -> dict[str, bytes]:
    """The library and those that it needs, by their names. The goals have their full names, as in scripts/puiseux."""
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("error: building puiseux needs JDK 17 or later and Maven")
    with tempfile.TemporaryDirectory() as folder:
        build = subprocess.run(
            [maven, "--batch-mode", "--quiet", "-Dlauncher", f"-Dbuild.folder={folder}", f"-DoutputDirectory={folder}",
             f"{PLUGIN}-resources-plugin:resources", f"{PLUGIN}-compiler-plugin:compile", f"{PLUGIN}-jar-plugin:jar",
             f"{PLUGIN}-dependency-plugin:copy-dependencies"], cwd=ROOT, capture_output=True, text=True)
        if build.returncode != 0:
            sys.exit(f"{build.stdout}{build.stderr}error: Maven could not build puiseux")
        return {jar.name: jar.read_bytes() for jar in sorted(Path(folder).glob("*.jar"))}


def build_wheel(wheel_directory: str, config_settings: Any = None, metadata_directory: str | None = None) -> str:
    version = from_pom("version")
    info = f"puiseux-{version}.dist-info"
    sources = [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]
    files = {f"puiseux/{path.name}": path.read_bytes() for path in sources}
    files.update({f"puiseux/lib/{name}": jar for name, jar in jars().items()})
    files[f"{info}/THIRD-PARTY.md"] = (ROOT / "src/main/assembly/THIRD-PARTY.md").read_bytes()
    files[f"{info}/METADATA"] = (f"Metadata-Version: 2.1\nName: puiseux\nVersion: {version}\n"
                                 f"Summary: {from_pom('description')}\nRequires-Python: >=3.9\n").encode()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: puiseux\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = "".join(f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip('=')},"
                     f"{len(data)}\n" for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = Path(wheel_directory, f"puiseux-{version}-py3-none-any.whl")
    wheel.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, DATE)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
