"""A digest of a VBA module that survives Excel's editor, which respells case, spacing, attributes and numbers."""

from __future__ import annotations

import hashlib
import re
from decimal import ROUND_HALF_UP, Context, Decimal

_ATTRIBUTE = re.compile(r"(?i)(rem )?attribute (\w+\.)?vba?_|option vbasupport [01]\s*$")
_TEXT_OR_NUMBER = re.compile(r'"[^"]*"|(?<![\w.&])((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[ed][+-]?[0-9]+)?)[#!]?(?![\w.])')
# The editor keeps 15 digits, and writes 1.0 as 1#.
_DIGITS = Context(15, ROUND_HALF_UP)


def _by_value(token: re.Match[str]) -> str:
    return token[0] if token[1] is None else f"{_DIGITS.normalize(Decimal(token[1].replace('d', 'e'))):f}"


def statements(source: str) -> list[str]:
    lines = (line.lower() for line in source.splitlines() if not _ATTRIBUTE.match(line))
    return list(filter(None, ("".join(_TEXT_OR_NUMBER.sub(_by_value, line).split()) for line in lines)))


def digest(source: str) -> str:
    return hashlib.sha256("\n".join(statements(source)).encode("utf-8", "replace")).hexdigest()
