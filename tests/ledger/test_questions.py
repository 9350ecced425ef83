"""The code and the declared questions name each other rightly."""

import ast
import re
from pathlib import Path

from cfp_xl.ledger import questions

PACKAGE = Path(questions.__file__).parents[1]
SOURCES = ("ledger/**/*.py", "standards/*/ledger.py", "standards/ledger_parts/*.py")
TREES = [ast.parse(path.read_text("utf-8")) for pattern in SOURCES for path in PACKAGE.glob(pattern)]
DECLARED = questions.QUESTIONS | {
    id: question
    for path in PACKAGE.glob("standards/*/questions.yaml")
    for id, question in questions.beside(path).items()
}


def texts(node):
    return {part.value for part in ast.walk(node) if isinstance(part, ast.Constant) and isinstance(part.value, str)}


def calls():
    """Each call that puts a question by its id, with the names of its values, or None where some are passed on."""
    for call in (node for tree in TREES for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args):
        if getattr(call.func, "attr", "") in ("say", "ask", "doubt", "remark") or ast.unparse(call.func).endswith(
            "log.answer"
        ):
            first, names = call.args[0], {keyword.arg for keyword in call.keywords}
            first = first.slice if isinstance(first, ast.Subscript) else first
            for node in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(node, ast.Constant):
                    yield node.value, None if None in names else names


def test_every_question_is_put_somewhere():
    assert DECLARED.keys() - set().union(*map(texts, TREES)) == set()


def test_every_question_that_is_put_is_declared_and_given_its_fields():
    found = list(calls())
    assert len(found) > 80
    for id, names in found:
        fields = set(re.findall(r"\{(\w+)}", DECLARED[id].wording.en)) - {"column", "name"}
        assert names is None or fields <= names, id


def test_every_query_and_open_question_has_answers():
    assert [
        id for id, question in DECLARED.items() if question.level > questions.WARNING and not question.answers
    ] == []
