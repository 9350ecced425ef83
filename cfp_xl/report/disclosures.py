"""A study's findings as its report discloses them.

A finding tells the analyst what is so, and then what to do about it. A report's reader needs only the first, and knows
a row by what it holds, not by its cell.
"""

from __future__ import annotations

import re

from cfp_xl.audit.naming import row_name
from cfp_xl.blocks.borrowed import CAUTION
from cfp_xl.library.tables import words
from cfp_xl.locale.text import LANGS, Lang, Text, _
from cfp_xl.report.subject import Subject
from cfp_xl.study.findings import Finding

_SENTENCE = {"zh": re.compile(r"(?<=。)"), "en": re.compile(r"(?<=[.)]) (?=[A-Z(“])")}
_VERBS = (
    "Add|Answer|Ask|Attach|Check|Choose|Confirm|Consider|Correct|Count|Delete|Empty|Enter|Explain|Fill|Follow|Give|Keep"
    "|Make|Name|Put|Record|Register|Replace|Report|Restore|Run|Say|See|Set|Settle|State|Tell|Type|Typing|Undo|Use|Write"
)
_INSTRUCTION = {
    "zh": re.compile(r"请|^见|^填写|^如允许"),
    "en": re.compile(rf"^(?:(?:If|For|To|Where|Otherwise|Then|Or)\b[^.]*?,? )?(?i:{_VERBS})\b"),
}
_CLAUSE = re.compile(r"[（(](?:Clause )?[0-9A-Z][0-9.]*[）)]$")
# What speaks of the workbook's columns, tabs and rows, with what a reader is told instead.
_REWORDED = {
    re.compile(r"，见[^，。]*列(?=。)|, in the [^,.]* column(?=\.)"): "",
    re.compile(r"超出“[^”]*”表中的范围"): "超出常见范围",
    re.compile(r"outside its range in “[^”]*”"): "outside its usual range",
    re.compile(r"(Some|There are no) rows"): r"\1 records",
    re.compile(r" Its value may be 0\."): "",
}
_DOUBT = "doubt"
_STATEMENTS = {
    "unstated": _("The standard requires this, and the report does not yet state it."),
    "edited_factor": _(
        "A factor has been edited, and does not match its cited source: the note to the table of factors names it."
    ),
    "incomplete_evidence": _("The document, date or custodian of this evidence is not recorded."),
    "unproven_supply": _("This electricity has a named source, but its supply or its evidence is not recorded."),
    "identical_rows": _("There are identical records, and all of them are counted."),
    "as_printed": _("This follows the printed text, which is wrong here, so the result is for comparison only."),
}
_UNSPECIFIED = _("This entry is still to be confirmed.")


def _facts(text: str, lang: Lang) -> str:
    for pattern, instead in _REWORDED.items():
        text = pattern.sub(instead, text)
    sentences = [sentence for sentence in _SENTENCE[lang].split(text) if sentence]
    kept = [
        sentence for sentence in sentences if _CLAUSE.fullmatch(sentence) or not _INSTRUCTION[lang].search(sentence)
    ]
    return ("" if lang == "zh" else " ").join(kept) if kept and not _CLAUSE.fullmatch(kept[0]) else _UNSPECIFIED[lang]


def facts(text: Text) -> Text:
    """Without the sentences that tell the analyst what to do."""
    return Text(_facts(text.zh, "zh"), _facts(text.en, "en"))


def statement(subject: Subject, finding: Finding) -> Text:
    if finding.code == "no_rows" and finding.row is not None and (quoted := re.search("“(.*?)”", finding.text.zh)):
        titles = (table.title for table in subject.standard.tables if table.title.zh == quoted[1])
        return _("{what}: nothing is recorded, or counted.", what=next(titles, quoted[1]))
    if finding.code in _STATEMENTS:
        return _STATEMENTS[finding.code]
    for table, data in subject.study.factors.tables.items():
        # The message sends the analyst to the doubt on the factor's sheet, which the reader does not have.
        if f"“{table.title.en}”" in finding.text.en and finding.code == "doubtful_factor":
            doubt = (data.find(finding.typed or "") or {}).get(_DOUBT)
            why = facts(words(doubt)) if isinstance(doubt, str) else _UNSPECIFIED
            return _("The factor used is in doubt. {why}.", why=Text(why.zh.rstrip("。"), why.en.rstrip(".")))
    if finding.code == CAUTION:
        # The first sentence only announces the caution.
        return facts(Text(*(_SENTENCE[lang].split(finding.text[lang], maxsplit=1)[-1] for lang in LANGS)))
    if finding.justification is None:
        return facts(finding.text)
    # The answer, and the bracket that announces it, have a column of their own.
    doubts = (finding.text[lang].removesuffix(f"“{finding.justification}”") for lang in LANGS)
    return facts(Text(*(re.sub(r" ?[(（][^(（]*[)）] ?$", "", doubt) for doubt in doubts)))


def place(subject: Subject, finding: Finding) -> str:
    table = next((table for table in subject.standard.input_tables if table.id == finding.table), None)
    if table is None:
        return subject.say("整个研究 | The whole study")
    if table.single or finding.row is None:
        return subject.say(finding.label if table.single and finding.label else table.title)
    title, named = subject.say(table.title), subject.say(row_name(table, subject.checked_rows(table)[finding.row - 1]))
    name = subject.say(
        "{table}（{row}） | {table} ({row})", table=title, row=named.removeprefix(title).strip() or finding.row
    )
    if finding.label is None or not (finding.typed or "").replace(".", "").replace("-", "").isdecimal():
        return name
    return subject.say(
        "{name}：{label} {value} | {name}: {label} {value}", name=name, label=finding.label, value=finding.typed
    )
