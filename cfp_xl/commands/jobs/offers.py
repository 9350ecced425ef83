"""What a question offers before the user replies."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import yaml

from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.locale.text import Text
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook.located import Located

MORE_ROWS = 100


@cache
def starts() -> dict[str, Text]:
    """The standards and the examples, by the argument of `new` that chooses each."""
    standards = {f"--standard={id}": standard.title for id, standard in REGISTRY.all().items()}
    return standards | {f"--example={name}": _example(name, path) for name, path in REGISTRY.examples().items()}


def _example(name: str, path: Path) -> Text:
    study = yaml.safe_load(path.read_text("utf-8"))["study"]
    return Text(f"示例：{study['product']}（{name}）", f"Example: {name}")


def rows(file: Located) -> int:
    largest = max(len(file.grid(table).rows) for standard in file.standards for table in file.tables(standard))
    return min(largest + MORE_ROWS, MOST_ROWS)
