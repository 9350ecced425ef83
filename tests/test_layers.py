"""Imports run one way, from the commands down to the model."""

import ast
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl import standards

PACKAGE = Path(cfp_xl.__file__).parent
# A layer may import only those on the lines above its own.
LAYERS = [
    ["version", "limits", "draws", "text"],
    ["errors"],
    ["files"],
    ["yaml_text", "model"],
    ["library"],
    ["standards"],
    ["study", "functions"],
    ["workbook"],
    ["forms"],
    ["audit", "analysis"],
    ["report", "desktop", "ledger"],
    ["commands", "udf", "__init__"],
    ["cli"],
    ["__main__", "presses"],
]
RANKS = {name: rank for rank, names in enumerate(LAYERS) for name in names}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def layer_of(path):
    parts = path.relative_to(PACKAGE).with_suffix("").parts
    # A report's outline stands in its standard's folder, and only the report layer imports it.
    return "report" if parts[0] == "standards" and "report" in parts else parts[0]


@pytest.mark.parametrize("layer", sorted(set(map(layer_of, PACKAGE.rglob("*.py")))))
def test_a_layer_imports_only_what_is_below_it(layer):
    for path in (path for path in PACKAGE.rglob("*.py") if layer_of(path) == layer):
        for name in imports(path):
            package, other, inner, *rest = (*name.split("."), None, None)
            if package == "cfp_xl" and other != layer:
                assert RANKS[other] < RANKS[layer], f"{path} imports {name}"
            if package == "cfp_xl" and other == "standards" and inner in standards.IDS:
                assert "standards" in path.parts or layer == "ledger", f"{path} knows {inner} by name"
                assert "report" not in rest or layer == "report", f"{path} imports {name}"
