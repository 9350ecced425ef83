"""Every sentence is in the catalogue, with a Chinese that takes the same values."""

import ast
import re
from functools import cache

import pytest

from cfp_xl.io.memory import without_collection
from cfp_xl.locale import catalogue
from cfp_xl.locale.text import SEPARATOR, Text, _
from tools import messages

CHINESE = re.compile("[\u4e00-\u9fff]")
# Longer than this, a label is a sentence.
MOST_WORDS = 9


@cache
def in_source():
    return messages.in_source()


@pytest.fixture(scope="module")
def modules():
    """Each module's calls, strings and statements of one expression, by its path."""
    found = {}
    with without_collection():
        for path in sorted(messages.PACKAGE.rglob("*.py")):
            found[path.relative_to(messages.PACKAGE).as_posix()] = nodes_of(path.read_text("utf-8"))
    return found


def nodes_of(source):
    kinds = (ast.Call, ast.Constant, ast.JoinedStr, ast.Expr)
    return [node for node in ast.walk(ast.parse(source)) if isinstance(node, kinds)]


def fields(text):
    return set(re.findall(r"\{\w+(?:[:!]\S*?)?\}", text))


def test_nothing_lacks_its_chinese():
    chinese = messages.translations()
    assert sorted(english for english in in_source() if not chinese.get(english)) == []


def test_the_catalogue_has_nothing_unused():
    assert sorted(messages.translations().keys() - in_source()) == []


def test_both_languages_have_the_same_fields():
    differ = {english for english, chinese in messages.translations().items() if fields(english) != fields(chinese)}
    assert not differ


def test_no_sentence_is_left_in_english():
    sentences = {english: zh for english, zh in messages.translations().items() if len(english.split()) > MOST_WORDS}
    assert [english for english, chinese in sentences.items() if not CHINESE.search(chinese)] == []


def test_our_reader_agrees_with_babel():
    ours = {english: chinese for english, chinese in catalogue.chinese().items() if english}
    assert ours == messages.translations()


def test_our_reader_takes_what_babel_escapes(tmp_path, monkeypatch):
    awkward = {
        'Say "no".': "说“不”。",
        "C:\\new\tfolder": "C:\\新\t文件夹",
        "Two\nlines\n": "两\n行\n",
        " {n} ": " {n} 个",
    }
    (tmp_path / "messages.po").write_bytes(messages.to_bytes(awkward))
    monkeypatch.setattr(catalogue, "PATH", tmp_path / "messages.po")
    read = catalogue.chinese.__wrapped__()
    assert {english: chinese for english, chinese in read.items() if english} == awkward


def test_a_message_is_filled_in_both_languages():
    assert _("Wrote {path}.", path="{a} | b") == Text("已写入 {a} | b。", "Wrote {a} | b.")


def test_every_message_is_a_plain_string(modules):
    """Babel passes over anything else, which would then have no Chinese."""
    calls = (
        (name, node)
        for name, nodes in modules.items()
        for node in nodes
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "_"
    )
    assert [(name, call.lineno) for name, call in calls if not isinstance(call.args[0], ast.Constant)] == []


def test_a_refusal_is_given_every_field_that_its_message_has(modules):
    """One that is not would crash in the very case that it is for."""
    lacking = [
        (name, call.lineno, field)
        for name, nodes in modules.items()
        for call in nodes
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "UnusableError" and len(call.args) == 2
        if isinstance(message := call.args[1], ast.Call) and message.args and not message.keywords
        for field in re.findall(r"\{(\w+)", literal(message.args[0]))
        if not {field, None} & {keyword.arg for keyword in call.keywords}
    ]
    assert lacking == []


def literal(node):
    """A string, with a field for each value that an f-string has."""
    if isinstance(node, ast.JoinedStr):
        return "".join(literal(part) if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def is_sentence(english):
    words = re.findall(r"[A-Za-z][A-Za-z'-]*", re.sub(r"\{[^}]*\}", "", english))
    return len(words) > MOST_WORDS or (len(words) > 2 and english.rstrip().endswith((".", "?", "!")))


def inline_sentences(nodes):
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    for node in (node for node in nodes if node not in docstrings):
        chinese, _separator, english = literal(node).partition(SEPARATOR)
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text" and len(node.args) == 2:
            chinese, english = map(literal, node.args)
        if CHINESE.search(chinese) and is_sentence(english):
            yield node.lineno, english


def test_no_sentence_stands_in_the_source_in_both_languages(modules):
    assert [(name, *found) for name, nodes in modules.items() for found in inline_sentences(nodes)] == []


@pytest.mark.parametrize(
    ("code", "count"),
    [
        ('"此单位未知。 | This unit is not known."', 1),
        ('f"{unit} 未知。 | {unit} is not known."', 1),
        ('Text("此单位未知。", "This unit is not known.")', 1),
        ('"面积单位 | Unit of area"', 0),
    ],
)
def test_the_search_tells_a_sentence_from_a_label(code, count):
    assert len({line for line, _english in inline_sentences(nodes_of(f"message = {code}"))}) == count
