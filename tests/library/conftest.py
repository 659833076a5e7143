import pytest

import rulsys


@pytest.fixture
def language(tmp_path):
    """A set for IPA input, from files of the library and lines of its own."""

    def of(files, lines="", **settings):
        includes = "".join(f'include "common/{file}.rul"\n' for file in files.split())
        (tmp_path / "main.rul").write_text(includes + lines, encoding="utf-8")
        return rulsys.load(tmp_path, settings=settings)

    return of
