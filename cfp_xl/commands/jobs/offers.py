"""What a question offers before the user replies."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

import yaml

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.locale.text import Text
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook.located import Located

_MORE_ROWS = 100


@cache
def starts() -> dict[str, Text]:
    """The standards and the examples, by the argument of `new` that chooses each."""
    standards = {f"--standard={id}": standard.title for id, standard in REGISTRY.all().items()}
    return standards | {f"--example={name}": _example(name, path) for name, path in REGISTRY.examples().items()}


def _example(name: str, path: Path) -> Text:
    """Its product is named in Chinese, and its opening comment describes it in English."""
    content = path.read_text("utf-8")
    about = re.split(r"[:,.]", content.removeprefix("# "), maxsplit=1)[0]
    return Text(f"示例：{yaml.safe_load(content)['study']['product']}（{name}）", f"Example: {about}")


def rows(study: Path) -> int:
    """More than the study's largest table has. A file that cannot be read is refused by the job itself."""
    try:
        file = Located(study, REGISTRY)
        largest = max(len(file.grid(table).rows) for standard in file.standards for table in file.tables(standard))
    except UnusableError:
        largest = 0
    return min(largest + _MORE_ROWS, MOST_ROWS)
