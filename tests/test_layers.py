import ast

from support import ROOT

LAYERS = [
    {"language", "_ext"},
    {"compiler"},
    {"engine"},
    {"api"},
    {"__init__", "parallel"},
    {"formats"},
    {"compare"},
    {"concept", "recordings", "importing"},
    {"stimuli", "workbench", "lsp"},
    {"cli"},
    {"__main__"},
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}


def imported_parts(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for package, part, *_ in (f"{prefix}{alias.name}.".split(".") for alias in node.names):
                if package == "rulsys":
                    yield part if part in RANK else "__init__"


def test_the_tools_of_compare_do_not_import_each_other():
    tools = [path for path in (ROOT / "rulsys/compare").iterdir() if (path / "__init__.py").exists()]
    assert len(tools) == 4
    for tool in tools:
        source = "".join(path.read_text(encoding="utf-8") for path in tool.glob("*.py"))
        assert [other.name for other in tools if other != tool and f"rulsys.compare.{other.name}" in source] == []


def test_imports_run_one_way():
    paths = {
        path: path.relative_to(ROOT / "rulsys").parts[0].removesuffix(".py") for path in (ROOT / "rulsys").rglob("*.py")
    }
    edges = [(path.name, own, part) for path, own in paths.items() for part in imported_parts(path) if part != own]
    assert len(edges) > 100
    assert [edge for edge in edges if RANK[edge[2]] >= RANK[edge[1]]] == []
