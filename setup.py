"""Builds the Cython extension and puts the rule sets into the package; everything else is in pyproject.toml."""

from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

DIRECTIVES = {"language_level": 3, "boundscheck": False, "wraparound": False, "cdivision": True}
SOURCES = sorted(path.as_posix() for path in Path("ext").glob("*") if path.is_file())

EXTENSIONS = [
    Extension(f"rulsys._ext.{name}", [f"ext/{name}.pyx"], language="c++", include_dirs=["ext"], depends=SOURCES)
    for name in ("machine", "synthesizer")
]

setup(
    packages=[*find_packages(include=["rulsys*"]), "rulsys.rules"],
    package_dir={"rulsys.rules": "rules"},
    include_package_data=False,
    package_data={"": ["**/*"]},
    exclude_package_data={"": ["*.pyc", "*.so", "*.pyd"]},
    ext_modules=cythonize(EXTENSIONS, build_dir="build/cython", compiler_directives=DIRECTIVES),
)
