"""The pages of `docs/` that are generated from the declarations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from cfp_xl import standards
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.equation import Equation
from cfp_xl.model.standard import DEPARTURE_KINDS, SWITCHES, Standard
from cfp_xl.model.words import with_symbols

_GENERATED = "<!-- Made by `python -m tools.build` from the declarations. Edit those, not this page. -->"


def _both(text: Text) -> str:
    return text.both("en", "<br>")


def _table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    headings = list(headings)
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def _page(title: str, introduction: str, body: Iterable[str]) -> str:
    return "\n".join((f"# {title}", "", _GENERATED, "", introduction.strip(), "", *body)).rstrip() + "\n"


def _heading(standard: Standard) -> str:
    return f"## {standard.title.both('en', ' · ')}\n"


def _equation(equation: Equation) -> Iterator[str]:
    yield f"### {equation.name}\n"
    unit = f", in {equation.unit}" if equation.unit else ""
    yield f"{equation.title.both('en', ' · ')}{unit}. Eq {equation.number}, clause {equation.clause}.\n"
    yield f"```\n{Catalogue.of(standards.REGISTRY).functions[equation.name].call_form}\n{with_symbols(equation)}\n```\n"
    if equation.printed:
        yield f"The standard prints `{equation.printed}`: see [departures](departures.md).\n"
    rows = (
        (
            f"`{argument.name}`",
            argument.quantity.symbol,
            argument.quantity.label.both("en", " · "),
            argument.quantity.unit,
            argument.quantity.domain.text.en,
        )
        for argument in equation.arguments
    )
    yield from _table(("Argument", "Symbol", "Meaning", "Unit", "Allowed"), rows)


def functions() -> str:
    introduction = """
They work in a `.xlsm` of ours, in any workbook once the [add-in is installed](install.md),
and from Python as `cfp_xl.udf`.

- A ratio is a fraction: 46% is 0.46. `[x=…]` is optional.
- Numbers give a number. Ranges of one shape give a range, or their sum where the equation has a Σ.
  A single number is repeated.
- A row that is blank in every range is skipped in a sum, and stays blank in a range.
- Any other blank, text, TRUE or FALSE, a value out of range, unequal shapes, or a sum of nothing gives `#VALUE!`.
  An error in an argument is passed on. In Python each raises a `ValueError` that names the argument.
- `=CFP_EXPLAIN("N2O_DIRECT", …the same arguments)` says why a call fails, or shows it with its numbers put in.
"""

    def body() -> Iterator[str]:
        for standard in standards.all_standards().values():
            yield _heading(standard)
            for equation in standard.equations:
                yield from _equation(equation)
        yield "## Aids · 辅助函数\n\nFor your own sheets. No result of the template depends on them.\n"
        for helper in Catalogue.of(standards.REGISTRY).helpers:
            yield f"### {helper.name}\n\n{helper.help.both('en', ' · ')}.\n\n```\n{helper.call_form}\n```\n"
            if helper.parameters:
                yield from _table(
                    ("Argument", "Meaning"),
                    ((f"`{parameter.name}`", _both(parameter.help)) for parameter in helper.parameters),
                )

    return _page("Worksheet functions · 工作表函数", introduction, body())


def _column(column: Input) -> tuple[str, ...]:
    need = {Need.REQUIRED: "yes", Need.UNLESS_NONE: "unless the amount is 0", Need.OPTIONAL: ""}[column.need]
    holds = ", ".join(f"`{option.id}`" for option in column.options) or (
        column.domain.text.en if column.holds == "number" else "a date" * (column.holds == "date")
    )
    default = "" if column.default is None else f"Default `{column.default}`."
    return (
        f"`{column.id}`",
        column.label.both("en", " · "),
        column.unit,
        need,
        " ".join(
            filter(None, (holds and f"{holds[0].upper()}{holds[1:]}.", default, column.hint.en if column.hint else ""))
        ),
    )


def columns() -> str:
    every = list(standards.all_standards().values())
    tables = [table for standard in every for table in standard.tables if table.id != "scenarios"]
    on_every_row = [
        column
        for column in tables[0].inputs
        if all(column.id in [column.id for column in table.inputs] for table in tables)
    ]
    headings = ("Id", "Heading", "Unit", "Required", "Holds")

    def body() -> Iterator[str]:
        yield "## On every row\n"
        yield from _table(headings, map(_column, on_every_row))
        for standard in every:
            yield _heading(standard)
            switches = ", ".join(f"`{id}`" for id in standard.common.switches) or "nothing"
            yield f"`standard: {standard.id}`. `{SWITCHES}` may list: {switches}.\n"
            for table in standard.input_tables:
                yield f"### `{table.id}`: {table.title.both('en', ' · ')}\n"
                own = (
                    column
                    for column in table.inputs
                    if not column.id.startswith(SWITCHES)
                    and (table.single or column.id not in [other.id for other in on_every_row])
                )
                yield from _table(headings, map(_column, own))
            yield "### Results\n"
            yield from _table(
                ("Id", "Meaning", "Unit"),
                (
                    (f"`{column.id}`", column.label.both("en", " · "), column.unit)
                    for column in standard.outline.results
                ),
            )

    return _page(
        "Tables and columns · 表和列",
        "Every input of a [study](study.md), by its id in YAML and its heading in a workbook.",
        body(),
    )


def departures() -> str:
    introduction = """
What is impossible in a standard, in its units, arithmetic or physics, is corrected.
What is only doubtful is kept, with a warning.
A correction with an id can be turned off, on the Study sheet or by listing the id under `as_printed`.
Each workbook's Departures sheet says which of these touch its study, and what each correction does to the result.

Our copies of the citrus and polypropylene texts are poor scans, and the agri-food and citrus texts are drafts.
"""

    def body() -> Iterator[str]:
        for standard in standards.all_standards().values():
            yield _heading(standard)
            rows = (
                (
                    _both(DEPARTURE_KINDS[departure.kind]) + (f"<br>`{departure.switch}`" if departure.switch else ""),
                    *map(_both, (departure.where, departure.printed, departure.used, departure.why)),
                )
                for departure in standard.departures
            )
            yield from _table(("Kind", "Where", "As printed", "As used", "Why"), rows)

    return _page("Departures from the standards · 偏离", introduction, body())
