"""The record of a verification, tied to the file's SHA-256, with what a verifier should vouch."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cfp_xl.audit import html, vouching
from cfp_xl.audit.verify import Verification
from cfp_xl.audit.vouching import Line
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study

# One changed cell makes many stored values wrong.
_MOST_OF_A_KIND, _MOST_STORED = 100, 10
INPUT_FORMULAS = _("These inputs are the user's formulas, whose stored values are taken on trust")


def abridged(findings: Sequence[Finding]) -> tuple[list[Finding], Text | None]:
    """The first of each kind, and words for the rest."""
    seen, kept = Counter[str](), []
    for finding in findings:
        seen[finding.code] += 1
        kept += [finding] * (
            seen[finding.code] <= (_MOST_STORED if finding.code == "stored_value" else _MOST_OF_A_KIND)
        )
    more = len(findings) - len(kept)
    words = _("There are {n} more of these kinds (--json lists them).", n=more)
    return kept, words if more else None


@dataclass(frozen=True)
class _Section:
    """One study of the file. `to_vouch` has the lines of each table by its title."""

    study: Study
    recalculated: object
    status: Text
    to_vouch: Mapping[Text, Sequence[Line]]
    findings: Sequence[Line]
    doubts: Sequence[Line]


def page(verification: Verification, seed: int, size: int, lang: Lang | None) -> bytes:
    findings, more = abridged(verification.findings)
    return html.render(
        "verification.html",
        lang,
        title=Text.of("文件核验记录 | Record of a file's check"),
        verification=verification,
        version=VERSION,
        differences=_finding_lines(findings),
        more=more,
        input_formulas_title=INPUT_FORMULAS,
        sections=[_section(verification, study, seed, size) for study in verification.studies],
    )


def _section(verification: Verification, study: Study, seed: int, size: int) -> _Section:
    result = study.calculate()
    to_vouch = vouching.tables(study, result, seed, size)
    findings = _finding_lines([finding for finding in result.problems if not finding.is_doubt])
    doubts = [
        (doubt.cell or doubt.place.zh, doubt.text, doubt.justification or Text.of("未答复 | Unanswered"), "☐")
        for doubt in result.doubts
    ]
    return _Section(study, verification.recalculated(result), verification.status(result), to_vouch, findings, doubts)


def _finding_lines(findings: Sequence[Finding]) -> list[Line]:
    """Findings with the same message share a line."""
    places: dict[tuple[Level, Text], list[str]] = defaultdict(list)
    for finding in findings:
        places[finding.level, finding.text].append(finding.cell or finding.place.zh)
    return [(LEVELS[level], ", ".join(dict.fromkeys(cells)), text) for (level, text), cells in places.items()]
