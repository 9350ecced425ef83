"""YAML as plain text values. PyYAML's own typing would read the id `010` as 8 and `no` as false."""

from __future__ import annotations

from pathlib import Path
from typing import Any, TypeAlias

import yaml

from cfp_xl import files
from cfp_xl.errors import UnusableError
from cfp_xl.limits import DEEPEST_YAML, MOST_REPEATED
from cfp_xl.text import Text
from cfp_xl.version import FORMAT

Node: TypeAlias = "str | list[Node] | dict[str, Node] | None"

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_MERGE = "<<"


class _Reader:
    def __init__(self, text: str, path: Path) -> None:
        self._events, self._path = yaml.parse(text, _Loader), path
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = self._repeated = 0

    def document(self) -> Node:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        documents = [self._node(next(self._events), 0) for _ in starts]
        filled = [document for document in documents if document is not None]
        if len(filled) > 1:
            message = "{path} 含有多个文档。请删去多余的 --- 行。 | {path} holds several documents. Remove the extra --- line."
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
        elif depth >= DEEPEST_YAML:
            raise self._refusal(event, f"嵌套超过 {DEEPEST_YAML} 层 | nested more than {DEEPEST_YAML} deep")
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
            raise self._refusal(event, "以 * 开头的文字要加引号 | text that starts with * needs quotation marks")
        node, size = self._anchors[event.anchor]
        self._values += size
        self._repeated += size
        if self._repeated > MOST_REPEATED:
            raise self._refusal(
                event, f"别名重复的值超过 {MOST_REPEATED} 个 | aliases repeat over {MOST_REPEATED} values"
            )
        return node

    def _mapping(self, depth: int) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, depth + 1)
            if not isinstance(key, str):
                raise self._refusal(event, "键必须是文字 | a key must be text")
            if (key := key.strip()) in mapping:
                raise self._refusal(event, "“{key}”出现两次，请删去一个 | “{key}” is there twice: remove one", key=key)
            mapping[key] = self._node(next(self._events), depth + 1)
        if _MERGE not in mapping:
            return mapping
        merged = mapping.pop(_MERGE)
        for base in merged if isinstance(merged, list) else [merged]:
            if not isinstance(base, dict):
                raise self._refusal(event, "<< 之后必须是映射 | << takes a mapping")
            mapping = base | mapping
        return mapping

    def _refusal(self, event: Any, cause: str, **values: object) -> UnusableError:
        message = "{path} 第 {line} 行：{cause}。 | {path}, line {line}: {cause}."
        return UnusableError(
            "bad_yaml", message, path=self._path, line=event.start_mark.line + 1, cause=Text.of(cause, **values)
        )


def load(path: Path) -> dict[str, Node]:
    """A file of ours: a mapping, in a format that this version knows."""
    try:
        document = _Reader(files.decode(files.read_bytes(path), path), path).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        message = "{path} 第 {line} 行不是合法的 YAML（{cause}）。请检查缩进、括号和引号。 | {path}, line {line}, is not YAML ({cause}). Check its indents, brackets and quotation marks."
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise UnusableError("bad_yaml", message, path=path, line=mark.line + 1 if mark else "?", cause=cause) from None
    if not isinstance(document, dict) or "format" not in document:
        message = "{path} 不是 cfp-xl 的文件：缺少“format: {known}”一行。 | {path} is not a cfp-xl file: it lacks the line “format: {known}”."
        raise UnusableError("foreign_file", message, path=path, known=FORMAT)
    if (format := document.pop("format")) not in [str(known) for known in range(1, FORMAT + 1)]:
        message = "{path} 的格式是 {format}，本版本只能读到 {known}。请升级 cfp-xl。 | {path} has format {format}, and this version reads up to {known}. Upgrade cfp-xl."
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


def dump(document: dict[str, Any]) -> bytes:
    text = yaml.dump({"format": FORMAT, **document}, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**6)
    return text.encode("utf-8")
