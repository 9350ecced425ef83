"""The figures that Python writes into a workbook, since no formula can give them: the headline under other readings.

A layout names each by a key:
  printed [SWITCH], effect [SWITCH]        as printed, and the effect of correcting; without a switch, of all together
  result CHOICE OPTION, remark CHOICE OPTION   under another choice of method
  quality ID                               an indicator of data quality
"""

from __future__ import annotations

from collections.abc import Mapping

from cfp_xl.locale.text import Lang, Text
from cfp_xl.study.alternatives import Alternative, Alternatives
from cfp_xl.study.study import Study
from cfp_xl.workbook import stamp

_WORDS = {
    "chosen": Text.of("写入时所选 | chosen when written"),
    "grade": Text.of("{n} 级 | grade {n}"),
    "lacks": Text.of("缺少输入：{field} | lacks an input: {field}"),
    "current": stamp.CURRENT,
}


def words(lang: Lang) -> dict[str, str]:
    """Those of today's layout."""
    return {key: text[lang] for key, text in _WORDS.items()}


def figures(study: Study, words: Mapping[str, str], lang: Lang) -> dict[str, float | str | None]:
    """`words` are the layout's. A figure is None where the study has none."""
    others, outline = Alternatives(study), study.standard.outline
    found: dict[str, float | str | None] = {}
    for switch, (printed, corrected) in {**others.corrections, "": (others.as_printed, others.base.headline)}.items():
        found[f"printed {switch}".strip()] = printed
        found[f"effect {switch}".strip()] = None if printed is None or corrected is None else corrected - printed
    for other in others.methods:
        key = f"{other.choice.input.id} {other.option.id}"
        found[f"result {key}"] = other.result.headline
        found[f"remark {key}"] = _remark(other, others, words, lang)
    found |= {f"quality {column.id}": others.base.figure(column) for column in outline.quality}
    return {key: float(f"{value:.12g}") if isinstance(value, float) else value for key, value in found.items()}


def _remark(other: Alternative, others: Alternatives, words: Mapping[str, str], lang: Lang) -> str:
    result, remarks = other.result, [words["chosen"]] * other.chosen
    grade = result.standard.outline.grade
    if grade is not None and (rating := result.figure(grade)) is not None:
        remarks.append(words["grade"].format(n=int(rating)))
    if result.headline is None and others.base.headline is not None:
        problem = result.problems[0]
        remarks.append(words["lacks"].format(field=problem.label[lang] if problem.label else problem.code))
    return "; ".join(remarks)
