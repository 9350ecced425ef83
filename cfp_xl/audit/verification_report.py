"""The record of a verification, tied to the file's SHA-256, with what a verifier should vouch."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Sequence

from cfp_xl.audit.contributions import Contribution, contributions, supports
from cfp_xl.audit.html import Page
from cfp_xl.audit.naming import shown
from cfp_xl.audit.verify import Verification
from cfp_xl.blocks.basics import ORIGIN
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.standard import STATUSES
from cfp_xl.study.findings import Finding
from cfp_xl.study.origin import Origin
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

_LARGEST = 10
# One changed cell makes many stored values wrong.
_MOST_OF_A_KIND, _MOST_STORED = 100, 10
INPUT_FORMULAS = _("These inputs are the user's formulas, whose stored values are taken on trust")


def abridged(findings: Sequence[Finding]) -> tuple[list[Finding], Text | None]:
    """The first of each kind, and words for the rest."""
    seen, kept = Counter[str](), []
    for one in findings:
        seen[one.code] += 1
        kept += [one] * (seen[one.code] <= (_MOST_STORED if one.code == "stored_value" else _MOST_OF_A_KIND))
    more = len(findings) - len(kept)
    words = _("There are {n} more of these kinds: see --json.", n=more)
    return kept, words if more else None


def page(verification: Verification, seed: int, size: int, lang: Lang | None) -> bytes:
    out = Page(Text.of("文件核验记录 | Record of a file's check"), lang)
    out.add("p", verification.verdict, "bad" if verification.differs else "doubt" if verification.findings else "good")
    out.facts(
        {
            "文件 | File": verification.path.name,
            "SHA-256 | SHA-256": verification.sha256,
            "核验的单元格 | Cells checked": f"{verification.cells_checked:,}",
            "软件 | Software": f"cfp-xl {VERSION}",
        }
    )
    findings, more = abridged(verification.findings)
    _findings(out, "文件的差异 | Differences in the file", findings)
    if more:
        out.add("p", more)
    out.table(INPUT_FORMULAS, {"单元格 | Cell": "short", "公式 | Formula": "long"}, verification.input_formulas)
    for study in verification.studies:
        _study(out, verification, study, seed, size)
    return out.to_bytes()


def _study(out: Page, verification: Verification, study: Study, seed: int, size: int) -> None:
    result = study.calculate()
    out.add("h2", study.standard.title)
    out.facts(
        {
            "研究 | Study": study.caption,
            "标准 | Standard": study.standard.edition,
            "因子库 | Factor library": study.factors.version,
            "由输入重算 | Recalculated": verification.recalculated(result),
            "状态 | Status": STATUSES[result.status],
        }
    )
    _to_vouch(out, study, result, seed, size)
    _findings(out, "研究本身的问题 | Findings in the study itself", result.problems)


def _to_vouch(out: Page, study: Study, result: Result, seed: int, size: int) -> None:
    unit = study.standard.outline.headline.unit
    columns = {
        "单元格 | Cell": "short",
        "项目 | Item": "",
        "填写的数量 | Amount typed": "number",
        f"{unit} | {unit}": "number",
        "证据 | Evidence": "",
        "台账中的位置 | Where in the ledger": "",
        "数据类型 | Type of data": "",
        "已核对 | Vouched": "",
    }
    rows = {table: study.rows(table) for table in study.standard.input_tables}

    def line(one: Contribution) -> tuple[object, ...]:
        cells = rows[one.table][(one.row or 1) - 1]
        kind = one.table.input_of("data_type").option(one.data_type) if one.data_type else None
        origin = Origin.read(cells.get(ORIGIN))
        return (
            one.cell or one.table.id + ("" if one.row is None else f"[{one.row}]"),
            one.label,
            one.amount,
            DASH if not one.value else f"{one.value:.4f}" if abs(one.value) >= 1e-4 else f"{one.value:.1e}",
            shown(one.evidence or cells.get("source")),
            f"{origin.file}: {origin.cell}" if origin else DASH,
            kind.label if kind else DASH,
            "☐",
        )

    def sample(among: Sequence[Contribution], most: int) -> list[Contribution]:
        return [among[at] for at in sorted(random.Random(seed).sample(range(len(among)), min(most, len(among))))]

    ranked = contributions(study, result)
    out.table(Text.of("贡献最大的行 | The largest contributors"), columns, map(line, ranked[:_LARGEST]))
    title = _("A random sample of the other rows (seed {seed})", seed=seed)
    out.table(title, columns, map(line, sample(ranked[_LARGEST:], size)))
    title = _("Outputs, own factors and the like, which emit nothing themselves")
    out.table(title, columns, map(line, sample(supports(study, ranked), _MOST_OF_A_KIND) if ranked else ()))


def _findings(out: Page, title: str, findings: Sequence[Finding]) -> None:
    """Those with the same message share a line."""
    places: dict[tuple[Level, Text], list[str]] = defaultdict(list)
    for one in findings:
        places[one.level, one.text].append(one.cell or one.place.zh)
    out.table(
        Text.of(title),
        {"级别 | Level": "short", "位置 | Where": "", "说明 | What": "long"},
        ((LEVELS[level], ", ".join(dict.fromkeys(cells)), text) for (level, text), cells in places.items()),
    )
