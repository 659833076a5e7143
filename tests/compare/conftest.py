import pytest
from diff_support import RULES, SENTENCES


@pytest.fixture
def sides(tmp_path):
    def write(*edits):
        text = RULES
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        for name, content in (("old", RULES), ("new", text)):
            (tmp_path / name).mkdir(exist_ok=True)
            (tmp_path / name / "main.rul").write_text(content, encoding="utf-8")
        (tmp_path / "set.txt").write_text("\n".join(SENTENCES), encoding="utf-8")
        return tmp_path / "old", tmp_path / "new", tmp_path / "set.txt"

    return write
