"""A cell's value as SpreadsheetML, and back."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import TypeAlias

from cfp_xl.model.cells import CellError

Value: TypeAlias = float | str | CellError

NOT_AVAILABLE = CellError("#N/A")
LONGEST_TEXT = 32767

_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")


@dataclass(frozen=True)
class Shown:
    """A formula, and the value that it gives. Without one, the workbook's writer calculates it."""

    formula: str
    value: Value | None = None


def as_stored(value: float | bool | str | CellError | None) -> Value:
    """To 15 digits, as Excel shows them. The last two differ between machines, and the template must not."""
    if isinstance(value, float):
        return value if value.is_integer() else float(f"{value:.15g}")
    return "" if value is None else float(value) if isinstance(value, bool) else value


def escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def encoded(text: str) -> str:
    return escaped(_UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))


def decoded(text: str) -> str:
    if "_x" not in text:
        return text
    units = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def stored(value: Value) -> tuple[str, str]:
    """A formula cell's type attribute and value element."""
    if isinstance(value, str):
        return ' t="str"', f"<v>{encoded(value)}</v>" if value else "<v></v>"
    if isinstance(value, CellError):
        return ' t="e"', f"<v>{escaped(value.code)}</v>"
    return "", f"<v>{repr(float(value) + 0.0).removesuffix('.0')}</v>"


def of(content: Shown | float | str) -> tuple[str, str]:
    """The same for a whole cell. A typed text needs no entry among the shared strings."""
    if isinstance(content, Shown):
        kind, value = ("", "") if content.value is None else stored(content.value)
        return kind, f"<f>{escaped(content.formula)}</f>{value}"
    if isinstance(content, str):
        return ' t="inlineStr"', f'<is><t xml:space="preserve">{encoded(content)}</t></is>'
    return stored(content)
