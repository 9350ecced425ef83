"""The record of a verification, tied to the file's SHA-256, with what a verifier should vouch."""

from __future__ import annotations

import random
from collections.abc import Sequence

from cfp_xl.audit.contributions import Contribution, contributions
from cfp_xl.audit.html import Page
from cfp_xl.audit.verify import Verification
from cfp_xl.model.columns import LEVELS
from cfp_xl.model.standard import STATUSES
from cfp_xl.model.words import written
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study
from cfp_xl.text import Lang, Text
from cfp_xl.version import VERSION

LARGEST = 10
SAME = Text.of(
    "公式、存储的值和因子都与应有的一致。这不表示输入属实，也不是核查意见。 | Formulas, stored values and factors are what they should be. That does not make the inputs true, and is no verifier's opinion."
)
DIFFERS = Text.of("文件与应有的不一致。 | The file is not what it should be.")


def to_vouch(study: Study, seed: int, size: int) -> tuple[list[Contribution], list[Contribution]]:
    """The largest contributors, and a sample of the other rows."""
    ranked = contributions(study)
    rest = ranked[LARGEST:]
    return ranked[:LARGEST], [
        rest[at] for at in sorted(random.Random(seed).sample(range(len(rest)), min(size, len(rest))))
    ]


def page(verification: Verification, seed: int, size: int, lang: Lang | None) -> bytes:
    out = Page(Text.of("工作簿核验记录 | Record of a workbook's check"), lang)
    out.add("p", DIFFERS if verification.differs else SAME, "bad" if verification.differs else "good")
    facts = {
        "文件 | File": verification.path.name,
        "SHA-256 | SHA-256": verification.sha256,
        "核验的单元格 | Cells checked": verification.cells_checked,
        "cfp-xl | cfp-xl": VERSION,
    }
    out.table((), ((Text.of(label), value) for label, value in facts.items()))
    _findings(out, "文件的差异 | Differences in the file", verification.findings)
    for study in verification.studies:
        result, headline = study.calculate(), study.standard.outline.headline
        out.add("h2", study.standard.title)
        for words in (study.caption, study.standard.edition, STATUSES[result.status]):
            out.add("p", words)
        figure = f"{written(headline, result.headline)} {headline.unit}"
        out.add(
            "p",
            Text.of(
                "由输入重算：{figure}（因子库 {version}） | Recalculated from the inputs: {figure} (factor library {version})",
                figure=figure,
                version=study.factors.version,
            ),
        )
        titles = (
            Text.of("贡献最大的行 | The largest contributors"),
            Text.of("其余各行的随机样本（种子 {seed}） | A random sample of the other rows (seed {seed})", seed=seed),
        )
        for title, rows in zip(titles, to_vouch(study, seed, size), strict=True):
            if rows:
                out.add("h2", title)
                headings = (
                    "单元格 | Cell",
                    "项目 | Item",
                    f"{headline.unit} | {headline.unit}",
                    "证据 | Evidence",
                    "数据类型 | Type of data",
                    "已核对 | Vouched",
                )
                out.table(
                    headings,
                    ((one.cell or "", one.label, f"{one.value:.4g}", one.evidence, one.data_type, "☐") for one in rows),
                )
        _findings(out, "研究本身的问题 | Findings in the study itself", result.problems)
    return out.to_bytes()


def _findings(out: Page, title: str, findings: Sequence[Finding]) -> None:
    if findings:
        out.add("h2", Text.of(title))
        out.table(
            ("级别 | Level", "位置 | Where", "说明 | What"),
            ((LEVELS[one.level], one.cell or one.place, one.text) for one in findings),
        )
