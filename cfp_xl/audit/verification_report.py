"""The record of a verification, tied to the file's SHA-256, with what a verifier should vouch."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cfp_xl.audit import html
from cfp_xl.audit.contributions import Contribution, contributions, supporting_figures
from cfp_xl.audit.naming import cell_of, shown
from cfp_xl.audit.verify import Verification
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.expr import DASH
from cfp_xl.study.findings import Finding
from cfp_xl.study.origin import Origin
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

Line = tuple[object, ...]

_LARGEST = 10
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
    words = _("There are {n} more of these kinds: see --json.", n=more)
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
    to_vouch, findings = (
        _to_vouch(study, result, seed, size),
        _finding_lines([finding for finding in result.problems if not finding.is_doubt]),
    )
    doubts = [
        (doubt.cell or doubt.place.zh, doubt.text, doubt.justification or Text.of("未答复 | Unanswered"), "☐")
        for doubt in result.doubts
    ]
    return _Section(study, verification.recalculated(result), verification.status(result), to_vouch, findings, doubts)


def _to_vouch(study: Study, result: Result, seed: int, size: int) -> dict[Text, list[Line]]:
    rows = {table: study.rows(table) for table in study.standard.input_tables}

    def line(item: Contribution) -> Line:
        cells, roles = rows[item.table][(item.row or 1) - 1], item.table.roles
        data_type = roles.data_type.input.option(item.data_type) if roles.data_type and item.data_type else None
        origin = Origin.read(cell_of(cells, roles.origin))
        return (
            item.cell or item.table.id + ("" if item.row is None else f"[{item.row}]"),
            item.label,
            item.amount,
            DASH if not item.value else f"{item.value:.4f}" if abs(item.value) >= 1e-4 else f"{item.value:.1e}",
            shown(item.evidence or cell_of(cells, roles.source)),
            f"{origin.file}: {origin.cell}" if origin else DASH,
            data_type.label if data_type else DASH,
            "☐",
        )

    def sample(among: Sequence[Contribution], most: int) -> list[Contribution]:
        return [among[index] for index in sorted(random.Random(seed).sample(range(len(among)), min(most, len(among))))]

    ranked = contributions(study, result)
    supporting = sample(supporting_figures(study, ranked), _MOST_OF_A_KIND) if ranked else []
    tables = {
        Text.of("贡献最大的行 | The largest contributors"): ranked[:_LARGEST],
        _("A random sample of the other rows (seed {seed})", seed=seed): sample(ranked[_LARGEST:], size),
        _("Outputs, own factors and the like, which emit nothing themselves"): supporting,
    }
    return {title: list(map(line, items)) for title, items in tables.items()}


def _finding_lines(findings: Sequence[Finding]) -> list[Line]:
    """Findings with the same message share a line."""
    places: dict[tuple[Level, Text], list[str]] = defaultdict(list)
    for finding in findings:
        places[finding.level, finding.text].append(finding.cell or finding.place.zh)
    return [(LEVELS[level], ", ".join(dict.fromkeys(cells)), text) for (level, text), cells in places.items()]
