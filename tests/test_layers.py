"""Imports run down from the fronts to the model, and the layers between know no standard, table or column by name."""

import ast
from functools import cache
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl import standards

PACKAGE = Path(cfp_xl.__file__).parent
# From the top. A layer may import only those on the lines below its own.
LAYERS = [
    ["__main__", "presses"],
    ["cli"],
    ["window"],
    ["commands", "udf", "__init__"],
    ["standards"],
    ["suppliers"],
    ["report", "ledger", "desktop"],
    ["years"],
    ["audit", "analysis"],
    ["workbook"],
    ["functions"],
    ["blocks"],
    ["study"],
    ["library"],
    ["model"],
    ["io"],
    ["locale"],
]
DEPTHS = {name: depth for depth, names in enumerate(LAYERS) for name in names}
FRONTS = {name for names in LAYERS[: DEPTHS["standards"]] for name in names}
# A command opens the window, and the window runs commands.
MAY_IMPORT_EACH_OTHER = {"commands", "window"}

READ_BY_ROLE = ("analysis", "audit", "report", "years")
# Ids of columns that are also ordinary words of the code, such as a kind of cell or a key in JSON.
ORDINARY_WORDS = {
    *(
        "amount",
        "column",
        "cut_off",
        "data",
        "date",
        "distribution",
        "estimate",
        "factor",
        "figure",
        "grade",
        "id",
        "kind",
        "method",
    ),
    *("name", "none", "number", "share", "sink", "source", "status", "table", "unit", "value", "volume", "year"),
}


def layer_of(path):
    return path.relative_to(PACKAGE).with_suffix("").parts[0]


def parsed(path):
    return ast.parse(path.read_text(encoding="utf-8"))


def imports(tree):
    """The parts of each imported name after `cfp_xl`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, "a relative import would pass unseen"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1:] for name in names if name.startswith("cfp_xl."))


def strings(node):
    return [part for part in ast.walk(node) if isinstance(part, ast.Constant) and isinstance(part.value, str)]


@pytest.mark.parametrize("layer", sorted(set(map(layer_of, PACKAGE.rglob("*.py")))))
def test_a_layer_imports_only_what_is_below_it(layer):
    for path in (path for path in PACKAGE.rglob("*.py") if layer_of(path) == layer):
        for other, *inner in imports(parsed(path)):
            other = other if other in DEPTHS else "__init__"
            allowed = other == layer or {layer, other} == MAY_IMPORT_EACH_OTHER or DEPTHS[other] > DEPTHS[layer]
            assert allowed, f"{path} imports {other}"
            if other == "standards" and inner[:1] and inner[0] in standards.IDS:
                assert path.is_relative_to(PACKAGE / "standards" / inner[0]), f"{path} knows {inner[0]} by name"


# The import's stages and what they stand on, from the last.
STAGES = "pipeline queries reconciliation rows checks entries tables files common mapping cells questions vocabulary"


def test_a_stage_of_the_import_knows_no_later_one():
    order = STAGES.split()
    for path in (path for path in (PACKAGE / "ledger").rglob("*.py") if path != PACKAGE / "ledger" / "__init__.py"):
        own = path.relative_to(PACKAGE).with_suffix("").parts[1]
        # What is imported only for its type stands under an `if`.
        tree = ast.Module([node for node in parsed(path).body if not isinstance(node, ast.If)], [])
        used = {inner[0] for layer, *inner in imports(tree) if layer == "ledger"}
        assert used <= {*order[order.index(own) :]}, path


def test_only_the_fronts_name_the_standards_package():
    """As `import_module` would, which the test of imports does not see."""
    for path in PACKAGE.rglob("*.py"):
        if layer_of(path) not in {*FRONTS, "standards"}:
            assert not [text.value for text in strings(parsed(path)) if "cfp_xl.standards" in text.value], path


@cache
def declared_ids():
    ids = set(standards.IDS)
    for standard in standards.all_standards().values():
        ids |= {table.id for table in standard.factor_tables}
        for table in (standard.totals, *standard.input_tables):
            ids |= {table.id, *(column.id for column in table.columns)}
    return ids


def is_id(node):
    return isinstance(node, ast.Attribute) and node.attr == "id"


def looked_up(node):
    """The expressions by which this node finds a table, a column or a row's cell."""
    match node:
        case ast.Compare(left, _, others) if is_id(left):
            return others
        case ast.Compare(left, [ast.In() | ast.NotIn()]):
            return [left]
        # What a factor table says about itself is no column.
        case ast.Subscript(value, key) if not ast.unparse(value).endswith(("about", "token")):
            return [key]
        case ast.Call(ast.Attribute(value), [first, *_]) if is_id(value):
            return [first]
        case ast.Call(function, arguments) if ast.unparse(function).endswith((".get", "input_of", "column_of")):
            return arguments[-1:] if ast.unparse(function).endswith("_of") else arguments[:1]
    return []


def ids_in(tree):
    """Each id as a string. An ordinary word counts only where something is looked up by it."""
    keys = {key for node in ast.walk(tree) if isinstance(node, ast.Dict) for key in node.keys}
    found = {text for text in strings(tree) if text not in keys and text.value not in ORDINARY_WORDS}
    found |= {text for node in ast.walk(tree) for part in looked_up(node) for text in strings(part)}
    return sorted((text.lineno, text.value) for text in found if text.value in declared_ids())


@pytest.mark.parametrize("layer", READ_BY_ROLE)
def test_a_layer_holds_no_id_of_a_table_or_column(layer):
    paths = {path.relative_to(PACKAGE).as_posix(): path for path in (PACKAGE / layer).rglob("*.py")}
    found = {name: ids_in(parsed(path)) for name, path in paths.items()}
    assert {name: ids for name, ids in found.items() if ids} == {}


@pytest.mark.parametrize(
    "code",
    [
        'name = "own_factors"',
        'if standard.id == "citrus": pass',
        'column.id in ("amount", "value")',
        'column.id.endswith("unit")',
        'row["name"]',
        'row.get("source")',
        '"id" in row',
        'column_of(table, "factor")',
    ],
)
def test_the_search_for_ids_finds(code):
    assert ids_in(ast.parse(code))
