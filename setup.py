"""Builds the Cython extension and puts the rule sets into the package; everything else is in pyproject.toml."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup
from setuptools.command.build import build

DIRECTIVES = {"language_level": 3, "boundscheck": False, "wraparound": False, "cdivision": True}
SOURCES = sorted(path.as_posix() for path in Path("ext").glob("*") if path.is_file())

EXTENSIONS = [
    Extension(f"rulsys._ext.{name}", [f"ext/{name}.pyx"], language="c++", include_dirs=["ext"], depends=SOURCES)
    for name in ("machine", "synthesizer")
]

LOAD_SHIPPED_SETS = """
import contextlib

import rulsys
from rulsys.compiler.locating import SHIPPED, shipped_sets
from rulsys.compiler.sources import parse_cached
from rulsys.language.errors import SourceFile
from rulsys.language.source import decode

for path in SHIPPED.rglob("*.rul"):
    parse_cached(SourceFile(path.name, decode(path.read_bytes(), path.name)))
for name in shipped_sets():
    for path in (SHIPPED / name).glob("*.rul"):
        with contextlib.suppress(rulsys.RuleError):  # Most are parts of a set, and do not compile alone.
            rulsys.load(path)
"""


class BuildWithParsedRules(build):
    """Parses and lowers the shipped rules into the package, so that the first run after installation need not."""

    def run(self) -> None:
        super().run()
        prebuilt = Path(self.build_lib, "rulsys", "_prebuilt").resolve()
        shutil.rmtree(prebuilt, ignore_errors=True)
        # This fails when building for another kind of machine, and then the first run is merely slower.
        environment = {**os.environ, "RULSYS_CACHE": str(prebuilt)}
        subprocess.run([sys.executable, "-B", "-c", LOAD_SHIPPED_SETS], cwd=self.build_lib, env=environment)
        for program in prebuilt.glob("program-*"):  # These hold for one place of installation only.
            program.unlink()


setup(
    cmdclass={"build": BuildWithParsedRules},
    packages=[*find_packages(include=["rulsys*"]), "rulsys.rules"],
    package_dir={"rulsys.rules": "rules"},
    include_package_data=False,
    package_data={"": ["**/*"]},
    exclude_package_data={"": ["*.pyc", "*.so", "*.pyd"]},
    ext_modules=cythonize(EXTENSIONS, build_dir="build/cython", compiler_directives=DIRECTIVES),
)
