from __future__ import annotations

import math
from argparse import Namespace
from dataclasses import replace

from cfp_xl.audit.conformance import assess
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io.version import LAYOUT
from cfp_xl.locale.text import LANGS, _
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import INCOMPLETE, STATUSES, Listing, Section
from cfp_xl.model.words import rounded, written
from cfp_xl.standards import REGISTRY
from cfp_xl.study.result import Result
from cfp_xl.workbook import forms
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.read import SheetAddresses

NAME = "calc"
HELP = _("calculate from the input cells and the file's own factor sheets")
_MOST_LINES = 300


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    study = forms.load(options.file, REGISTRY, options.standard)
    result = replace(study, lang=options.lang or study.lang).calculate()
    if options.json:
        console.json(result.as_json(options.lang) | assess(study, result).as_json(options.lang))
    else:
        console.say(result.standard.title)
        console.say(result.standard.edition)
        console.line(study.caption)
        console.line()
        if isinstance(study.addresses, SheetAddresses):
            _show_workbook(study.addresses.file, result, console)
        _show(result, console)
    return int(result.status == INCOMPLETE)


def _show_workbook(file: Located, result: Result, console: Console) -> None:
    """Why the user's sheets may not look like what follows."""
    if file.layout_number < LAYOUT:
        console.say(
            _(
                "This workbook is of an earlier release, and works as it is. "
                "cfp-xl convert writes a copy with today's tables."
            )
        )
    headline = result.standard.outline.headline
    if result.headline is None or (span := file.span(name_of(headline))) is None:
        return
    stored = getattr(file.cells(span.sheet).at(span.first, span.column), "value", None)
    if isinstance(stored, float) and not math.isclose(stored, result.headline, rel_tol=1e-6, abs_tol=1e-9):
        message = _(
            "Take care: the workbook itself shows {stored} {unit}, which its inputs do not give. "
            "A formula has been changed, or not recalculated: cfp-xl verify says where."
        )
        console.say(message, stored=written(headline, stored), unit=headline.unit)


def _show(result: Result, console: Console) -> None:
    outline = result.standard.outline
    console.say(STATUSES[result.status])
    if result.headline is not None:
        console.line()
        console.line(
            f"{console.words(outline.headline.label)}: {written(outline.headline, result.headline)} "
            f"{outline.headline.unit}{result.provisional.say(console.lang, '')}"
        )
        if result.location_based is not None and not math.isclose(result.location_based, result.headline):
            figure = f"{written(outline.headline, result.location_based)} {outline.headline.unit}"
            console.say(_("With electricity at the grid's factor (location-based): {figure}", figure=figure))
        for section in outline.sections:
            if any(result.figure(line) is not None for line in section.lines):
                _section(result, section, console)
    for crosstab in outline.crosstabs:
        console.line()
        console.line(console.words(crosstab.title))
        lines = [
            [console.words(label), *(written(cell, float(result.evaluation.numbers(cell)[0])) for cell in cells)]
            for label, cells in crosstab.lines
        ]
        console.table([["", *map(console.words, crosstab.headings)], *lines], "<" + ">" * len(crosstab.headings))
    for listing in outline.listings:
        _listing(result, listing, console)
    if result.problems:
        console.line()
        console.findings(result.problems)


def _section(result: Result, section: Section, console: Console) -> None:
    total = None if section.total is None else result.figure(section.total)
    rows = []
    for line in (*section.lines, *([] if section.total is None else [section.total])):
        value = result.figure(line)
        share = rounded(value / total, 1, percent=True) if value is not None and total is not None and total > 0 else ""
        rows.append([console.words(line.label), written(line, value), line.unit, share])
    console.line()
    console.line(console.words(section.title))
    console.table(rows, "<><>")


def _listing(result: Result, listing: Listing, console: Console) -> None:
    evaluation, table = result.evaluation, listing.order.table
    assert isinstance(table, Rows)
    # The rows of a group share a number, and make one line.
    first_rows: dict[float, int] = {}
    for row, number in enumerate(evaluation.numbers(listing.order).tolist()):
        if number > 0:
            first_rows.setdefault(number, row)
    rows = list(first_rows.values())[: console.most(_MOST_LINES)]
    failed = evaluation.numbers(table.failed).tolist()

    def cells(column: Column) -> list[str]:
        if column.kind == "text":
            texts = evaluation.texts(column).tolist()
            return [texts[row] or "" for row in rows]
        assert isinstance(column, Computed)
        numbers = evaluation.numbers(column).tolist()
        return [
            DASH
            if math.isnan(numbers[row]) or (column.gate is not None and failed[row])
            else written(column, numbers[row])
            for row in rows
        ]

    columns = {column: cells(column) for column in listing.columns}
    if all(cell == DASH for column in columns if column.kind != "text" for cell in columns[column]):
        return
    console.line()
    console.line(console.words(listing.title))
    headings = [[column.label[lang] for column in columns] for lang in ([console.lang] if console.lang else LANGS)]
    console.table(
        [*headings, [column.unit for column in columns], *zip(*columns.values(), strict=True)],
        "".join("<" if column.kind == "text" else ">" for column in columns),
    )
    if len(rows) < len(first_rows):
        console.say(_("There are {n} more (--json lists them)."), indent="  ", n=len(first_rows) - len(rows))
