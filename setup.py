"""Builds the Cython extension and puts the rule sets into the package; everything else is in pyproject.toml."""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext

DIRECTIVES = {"language_level": 3, "boundscheck": False, "wraparound": False, "cdivision": True}
MODULES = {"machine": "machine", "synthesizer": "synthesizer"}
if sysconfig.get_platform().endswith(("x86_64", "amd64")):
    MODULES["synthesizer_avx2"] = "synthesizer"

EXTENSIONS = [
    Extension(
        f"rulsys._ext.{name}",
        [f"ext/{folder}/{name}.pyx"],
        language="c++",
        include_dirs=[f"ext/{folder}"],
        depends=sorted(path.as_posix() for path in Path("ext", folder).iterdir()),
    )
    for name, folder in MODULES.items()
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


class BuildWithFlags(build_ext):
    """Which compiler there is becomes known only now."""

    def build_extension(self, extension: Extension) -> None:
        if extension.name.endswith("avx2"):
            is_msvc = self.compiler.compiler_type == "msvc"
            extension.extra_compile_args = ["/arch:AVX2"] if is_msvc else ["-mavx2", "-mfma"]
        super().build_extension(extension)


setup(
    cmdclass={"build": BuildWithParsedRules, "build_ext": BuildWithFlags},
    packages=[*find_packages(include=["rulsys*"]), "rulsys.rules"],
    package_dir={"rulsys.rules": "rules"},
    include_package_data=False,
    package_data={"": ["**/*"]},
    exclude_package_data={"": ["*.pyc", "*.so", "*.pyd"]},
    ext_modules=cythonize(EXTENSIONS, build_dir="build/cython", compiler_directives=DIRECTIVES),
)
