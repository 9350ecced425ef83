"""A report's annexes: its departures from the standard, its checks, and the file behind it."""

from __future__ import annotations

from cfp_xl.io.version import METHOD, VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.standard import DEPARTURE_KINDS, Departure
from cfp_xl.model.words import rounded
from cfp_xl.report import disclosures
from cfp_xl.report.blocks import Strong
from cfp_xl.report.figures import digits_of, in_prose, signed
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections import quality

_FINGERPRINT = Text.of("源文件指纹（SHA-256） | Its fingerprint (SHA-256)")
_KINDS = DEPARTURE_KINDS | {"ours": Text.of("本报告采用的解释 | Interpretations adopted")}
_MOST_PLACES = 6


def write(report: Report) -> None:
    _departures(report)
    _findings(report)
    report.annex("计算依据的文件 | The file behind this report")
    subject, headline = report.subject, report.subject.headline
    exact = f"{in_prose(rounded(subject.figure(headline), digits_of(headline)))} {headline.unit}"
    provenance(report, ("修约前的结果 | Result before rounding", exact))
    report.say(
        _(
            "Results in the text are rounded to what their uncertainty bears: the decimal place that gives half the "
            "95% interval to two figures. Tables keep one more."
        ),
        "Note",
    )


def provenance(report: Report, *more: tuple[str, str]) -> None:
    subject = report.subject
    report.say(
        _(
            "Every figure here is worked out from the inputs and factors of the file below. "
            "Its fingerprint changes whenever it is edited or saved again."
        )
    )
    versions = subject.say(
        _("cfp-xl {version}, method {method}, factor library {factors}"),
        version=VERSION,
        method=METHOD,
        factors=subject.study.factors.version,
    )
    report.fields(
        ("源文件 | File", subject.source.name),
        (_FINGERPRINT, subject.source.sha256),
        ("计算工具 | Calculated with", versions),
        *more,
    )


def _effects(report: Report, corrections: list[Departure]) -> None:
    subject, column = report.subject, report.subject.headline
    pairs = [(departure.where, *subject.alternatives.corrections[departure.switch or ""]) for departure in corrections]
    report.table(
        "各项更正对结果的影响 | The effect of each correction",
        (
            "更正 | Correction",
            in_unit("按原文 | As printed", column.unit),
            in_unit("按更正 | Corrected", column.unit),
            "影响 | Effect",
        ),
        (
            [
                subject.say(where),
                subject.written(column, printed),
                subject.written(column, corrected),
                DASH if printed is None or corrected is None else signed(corrected - printed, subject.digits(column)),
            ]
            for where, printed, corrected in pairs
        ),
        "<>>>",
        note=subject.say(
            _(
                "Each row changes only one thing. With every correction turned off, the result would be {printed} "
                "{unit}."
            ),
            printed=in_prose(subject.written(column, subject.alternatives.as_printed)),
            unit=column.unit,
        ),
    )


def _departures(report: Report) -> None:
    subject, say = report.subject, report.subject.say
    report.annex("与标准原文的偏离 | Departures from the printed standard")
    report.say(
        _(
            "This report corrects what is impossible in the standard's units, arithmetic or physics. Where the "
            "standard is silent or unreadable, it states the interpretation adopted, and what is only doubtful it "
            "keeps. Only the departures that affect this study are listed, under the standard's own numbers for its "
            "equations and tables."
        )
    )
    touching = [departure for departure in subject.standard.departures if subject.holds(departure.touches)]
    _effects(report, [departure for departure in touching if departure.switch])

    def used(departure: Departure) -> str:
        off = Strong(say("按原文（更正已关闭） | As printed: the correction is off"))
        return off if subject.is_off(departure) else say(departure.used)

    for kind, title in _KINDS.items():
        listed = [departure for departure in touching if departure.kind == kind]
        report.table(
            Text.of("偏离：{kind} | Departures: {kind}", kind=Text(title.zh, title.en.lower())),
            ("位置 | Where", "原文 | As printed", "本研究 | As used", "理由 | Why"),
            (
                [say(departure.where), say(departure.printed), used(departure), say(departure.why)]
                for departure in listed
            ),
            "<<<<",
        )


def _doubts(report: Report) -> None:
    subject = report.subject
    unanswered = Strong(subject.say("尚未答复 | Not yet answered"))
    rows = (
        (
            disclosures.place(subject, doubt),
            subject.say(disclosures.statement(subject, doubt)),
            doubt.justification or unanswered,
        )
        for doubt in subject.problems
        if doubt.is_doubt
    )
    headings = ("涉及 | Concerning", "疑点 | Doubt", "本单位的答复 | The organisation's answer")
    report.table("数据的疑点及答复 | Doubts about the data, and their answers", headings, dict.fromkeys(rows), "<<<")


def _findings(report: Report) -> None:
    subject = report.subject
    report.annex("对照标准的检查 | Checks against the standard")
    found = subject.problems
    if not subject.is_draft:
        report.say(
            _("The automatic checks found no error, and no mandatory requirement unmet. That is not a verification.")
        )
    quality.conformance(report)
    places: dict[tuple[Level, str], dict[str, None]] = {}
    _doubts(report)
    for finding in (finding for finding in found if not finding.is_doubt):
        said = subject.say(disclosures.statement(subject, finding))
        places.setdefault((finding.level, said), {})[disclosures.place(subject, finding)] = None
    rows = []
    for (level, said), named in places.items():
        more = subject.say(" 等 {n} 处 |  ({n} in all)", n=len(named)) * (len(named) > _MOST_PLACES)
        word = subject.say(LEVELS[level])
        where = subject.say("； | ; ").join([*named][:_MOST_PLACES]) + more
        rows.append([Strong(word) if level is Level.DRAFT else word, where, said])
    report.table(
        "需要披露的事项 | Matters disclosed", ("级别 | Level", "涉及 | Concerning", "说明 | Statement"), rows, "<<<"
    )
