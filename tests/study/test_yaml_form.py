"""A YAML study as people type it and programs save it."""

import pytest

import cfp_xl
from tests import studies

TEA = studies.EXAMPLES["tea"].read_text("utf-8")


def rows_of(path):
    study = cfp_xl.load(path)
    assert not study.remarks
    return [study.rows(table) for table in study.standard.input_tables]


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(TEA.encode("gb18030"), id="code page 936"),
        pytest.param(TEA.replace("\n", "\r\n").encode("utf-16"), id="UTF-16"),
        pytest.param(f"```yaml\n{TEA}```\n".encode(), id="code fence"),
        pytest.param(TEA.replace(" ", "\u00a0").encode(), id="no-break spaces"),
        pytest.param(TEA.replace("amount: ", "amount:\u00a0").encode(), id="no-break spaces between braces"),
    ],
)
def test_the_same_study_saved_in_another_way(content, tmp_path):
    (path := tmp_path / "tea.yaml").write_bytes(content)
    assert rows_of(path) == rows_of(studies.EXAMPLES["tea"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{TEA}skus: {{id: a}}", "skus must be a list"),
        (f"{TEA}skus: 无", "skus must be a list"),
        ("format: 1\nstandard: agrifood\nstudy: [a]", "study must be a mapping"),
        (TEA.replace("format: 1", "format:"), "lacks the line “format: 1”"),
    ],
    ids=["a mapping for a table", "a word for a table", "a list for the study", "no format"],
)
def test_a_wrong_shape_is_refused_in_words(text, words, tmp_path):
    (path := tmp_path / "tea.yaml").write_text(text, "utf-8")
    with pytest.raises(cfp_xl.UnusableError, match=words):
        cfp_xl.load(path)
