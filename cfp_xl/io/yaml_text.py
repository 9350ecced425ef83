"""YAML as plain text values. PyYAML's own typing would read the id `010` as 8 and `no` as false."""

from __future__ import annotations

import re
import sys
import unicodedata
from collections.abc import Hashable
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import DEEPEST_YAML, MOST_REPEATED, MOST_YAML_VALUES
from cfp_xl.io.version import FORMAT
from cfp_xl.locale.text import Text, _

Node: TypeAlias = "str | list[Node] | dict[str, Node] | None"

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
# A long text that an alias repeats counts as a value for each so many characters.
_VALUE_LENGTH = 32
_MERGE = "<<"
# It starts with a letter, holds a digit or a Chinese character, and has none of YAML's signs.
_SURELY_PLAIN = re.compile(r"(?=.*[0-9\u4e00-\u9fff])[^\W\d_][\w ;./()-]*(?<! )")
FULL_WIDTH_SIGNS = "：，｛｝［］－　“”"


class _Reader:
    def __init__(self, text: str, path: Path) -> None:
        self._events, self._path = yaml.parse(text, _Loader), path
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = self._repeated = 0

    def document(self) -> Node:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        documents = [self._node(next(self._events), 0) for _start in starts]
        filled = [document for document in documents if document is not None]
        if len(filled) > 1:
            message = _("{path} holds several documents. Remove the extra --- line.")
            raise UnusableError("bad_yaml", message, path=self._path)
        return filled[0] if filled else None

    def _node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        before = self._values
        node: Node
        self._values += 1
        if isinstance(event, yaml.ScalarEvent):
            node = None if not event.style and event.value in _NULLS else event.value
            self._values += len(event.value) // _VALUE_LENGTH
        elif depth >= DEEPEST_YAML:
            raise self._error(event, "嵌套超过 {n} 层 | nested more than {n} deep", n=DEEPEST_YAML)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                node.append(self._node(item, depth + 1))
        else:
            node = self._mapping(depth)
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - before
        return node

    def _alias(self, event: Any) -> Node:
        if event.anchor not in self._anchors:
            raise self._error(event, _("text that starts with * needs quotation marks"))
        node, size = self._anchors[event.anchor]
        self._values += size
        self._repeated += size
        if self._repeated > MOST_REPEATED:
            raise self._error(event, "别名重复的值超过 {n} 个 | aliases repeat over {n} values", n=MOST_REPEATED)
        return node

    def _mapping(self, depth: int) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, depth + 1)
            if not isinstance(key, str):
                raise self._error(event, "键必须是文字 | a key must be text")
            if ":\u00a0" in key and not getattr(event, "style", None):
                # Between braces this is still YAML, but not what was meant. `load` tries again with plain spaces.
                raise yaml.YAMLError
            if (key := sys.intern(key.strip())) in mapping:
                raise self._error(event, _("“{key}” is there twice: remove one"), key=key)
            mapping[key] = self._node(next(self._events), depth + 1)
        if _MERGE not in mapping:
            return mapping
        merged = mapping.pop(_MERGE)
        for base in merged if isinstance(merged, list) else [merged]:
            if not isinstance(base, dict):
                raise self._error(event, "<< 之后必须是映射 | << takes a mapping")
            mapping = base | mapping
        return mapping

    def _error(self, event: Any, cause: str | Text, **values: object) -> UnusableError:
        message = _("{path}, line {line}: {cause}.")
        return UnusableError(
            "bad_yaml", message, path=self._path, line=event.start_mark.line + 1, cause=Text.of(cause, **values)
        )


def _not_yaml(error: yaml.YAMLError, text: str, path: Path) -> UnusableError:
    marks = [mark.line for name in ("context_mark", "problem_mark") if (mark := getattr(error, name, None))]
    control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]", text)
    line = marks[-1] if marks else text.count("\n", 0, control.start()) if control else 0
    near = "\n".join(text.split("\n", line + 1)[max(line - 1, 0) : line + 1])
    if "nesting" in str(getattr(error, "problem", "")):
        advice = _("It is nested more than {n} deep.", n=DEEPEST_YAML)
    elif re.search(r"^ *\t", near, re.MULTILINE):
        advice = _("Indent with spaces, not tabs.")
    elif any(sign in near for sign in FULL_WIDTH_SIGNS):
        advice = _("Colons, commas, brackets and indents must not be full-width.")
    else:
        advice = _("Check its indents, brackets and quotation marks, and that the file is whole.")
    message = _("{path}, line {line}, is not YAML ({cause}). {cure}")
    cause = getattr(error, "problem", None) or getattr(error, "reason", "")
    return UnusableError("bad_yaml", message, path=path, line=line + 1, cause=cause, cure=advice)


def plain_key(key: str) -> str:
    """A key as we spell it, whatever its case and width."""
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", key).strip().lower())


def load(path: Path) -> dict[str, Node]:
    """A file of ours: a mapping, in a format that this version knows."""
    text = files.decode(files.read_bytes(path), path).rstrip("\x1a")
    if text.count(",") + text.count("\n") > MOST_YAML_VALUES:
        message = _("{path} is over the limit of {n} values. Split it.")
        raise UnusableError("too_large", message, path=path, n=MOST_YAML_VALUES)
    try:
        document = _Reader(text, path).document()
    except yaml.YAMLError as error:
        # Text that is copied from a web page or a chat comes with no-break spaces and a code fence.
        plain = re.sub(r"(?m)^```\w*[ \t\r]*$", "", text).replace("\u00a0", " ")
        if plain == text:
            raise _not_yaml(error, text, path) from None
        try:
            document = _Reader(plain, path).document()
        except yaml.YAMLError as still:
            raise _not_yaml(still, plain, path) from None
    if isinstance(document, dict):
        document = {"format" if plain_key(key) == "format" else key: value for key, value in document.items()}
    if not isinstance(document, dict) or document.get("format") is None:
        message = _("{path} is not a cfp-xl file: it lacks the line “format: {known}”.")
        raise UnusableError("foreign_file", message, path=path, known=FORMAT)
    format = plain_key(str(document.pop("format"))).removesuffix(".0")
    if format not in map(str, range(1, FORMAT + 1)):
        message = _("{path} has format {format}, and this version reads up to {known}. Upgrade cfp-xl.")
        raise UnusableError("newer_format", message, path=path, format=format, known=FORMAT)
    return document


class Inline(dict[str, Any]):
    """A mapping that is written on one line."""


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    # Only double quotation marks keep every line break and control character as it is.
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if text.isprintable() else '"')


_Dumper.add_representer(str, _text)
_Dumper.add_representer(Inline, lambda dumper, row: dumper.represent_mapping("tag:yaml.org,2002:map", row, True))


def _dumped(value: object) -> str:
    return yaml.dump(value, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=2**30)


@lru_cache(2**16, typed=True)
def _scalar(value: Hashable) -> str:
    """As PyYAML writes it between braces. The usual values go without its emitter, which takes 50 times as long."""
    if isinstance(value, str) and value.isprintable() and ": " in value:
        return "'" + value.replace("'", "''") + "'"
    if type(value) in (int, float) and (text := repr(value)).lstrip("-").replace(".", "").isdecimal():
        return text
    if isinstance(value, str) and value.isprintable() and _SURELY_PLAIN.fullmatch(value):
        return value
    return _dumped(Inline(a=value))[4:-2]


@lru_cache(2**16, typed=True)
def _pair(key: str, value: Hashable) -> str:
    return f"{_scalar(key)}: {_scalar(value)}"


def _row(row: Inline) -> str:
    try:
        return "{" + ", ".join(map(_pair, row, row.values())) + "}"
    except TypeError:
        # A list or a mapping among its values cannot be cached.
        return _dumped(row).rstrip("\n")


def dump(document: dict[str, Any]) -> bytes:
    lines = []
    for key, value in {"format": FORMAT, **document}.items():
        if value and isinstance(value, list) and all(isinstance(row, Inline) for row in value):
            lines += [f"{_scalar(key)}:\n".encode(), *(f"  - {_row(row)}\n".encode() for row in value)]
        else:
            lines.append(_dumped({key: value}).encode("utf-8"))
    return b"".join(lines)
