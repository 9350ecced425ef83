from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.commands.report import read_study, takes_draws, takes_template, template_of
from cfp_xl.io import files
from cfp_xl.locale.text import LANGS, Text, _
from cfp_xl.model.words import written
from cfp_xl.workbook import forms

if TYPE_CHECKING:
    from cfp_xl.study.findings import Finding
    from cfp_xl.years.comparison import Year, Years

NAME = "compare"
HELP = _("compare years: the trend, what caused each change, and continuity")


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.add_argument(
        "others", type=Path, nargs="+", metavar="FILE", help=Text.of("其他年度的研究 | the other years' studies")
    )
    parser.takes_output(Text.of("要写的 .xlsx 或 .docx | the .xlsx or .docx to write"), required=False)
    takes_template(parser)
    takes_draws(parser)
    parser.takes_json()


def show_findings(findings: Sequence[tuple[Year, Finding]], console: Console) -> None:
    for year, group in groupby(findings, lambda pair: pair[0]):
        console.line(f"{year.name}:")
        console.findings([finding for _year, finding in group])


def _show(years: Years, console: Console) -> None:
    from cfp_xl.report.figures import digits_of, signed
    from cfp_xl.report.years.content import Content
    from cfp_xl.years.bridge import CAUSES

    headline = years.standard.outline.headline
    console.line(f"{console.words(headline.label)} ({headline.unit})")
    headings = [*map(console.words, ("年份 | Year", "报告值 | As reported", "重算值 | Restated", "文件 | File"))]
    rows = (
        [
            str(year.number or ""),
            written(headline, year.result.headline),
            written(headline, year.restated_headline),
            year.name,
        ]
        for year in years.years
    )
    console.table([headings, *rows], "<>><")
    contents = [Content(years, lang) for lang in LANGS]
    for step in (step for step in years.steps if step.sources):
        console.line()
        console.say(Text(*(content.statement(step) for content in contents)))
        effects = zip(CAUSES.values(), step.effects, strict=True)
        console.table([[console.words(label), signed(effect, digits_of(headline))] for label, effect in effects], "<>")
        console.say(Text(*(content.verdict(step) for content in contents)))
    show_findings(years.warnings, console)


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.report.word.write import to_bytes
    from cfp_xl.report.years import chapter, workbook
    from cfp_xl.report.years.content import Content, compared
    from cfp_xl.years.as_json import as_json

    paths = (options.file, *options.others)
    if options.output is not None:
        forms.suffix(options.output, (".xlsx", ".docx"))
        files.check_target(options.output, force=options.force, sources=(*paths, *filter(None, [options.template])))
    template = template_of(options)
    years, fingerprints = compared([read_study(path, options) for path in paths], options.draws, options.seed)
    if options.json:
        console.json(as_json(years, options.lang))
    else:
        _show(years, console)
        if years.errors:
            console.say(_("A study has errors, so it is not compared. Correct these first:"))
            show_findings(years.errors, console)
    if options.output is not None and not years.errors:
        content = Content(years, options.lang or years.years[-1].study.lang or "zh")
        if options.output.suffix.lower() == ".docx":
            encoded = to_bytes(chapter.document(content, fingerprints), template)
        else:
            encoded = workbook.to_bytes(content, fingerprints)
        files.write_bytes(options.output, encoded, force=options.force)
        console.say(_("Wrote {path}."), path=options.output)
    return int(bool(years.errors))
