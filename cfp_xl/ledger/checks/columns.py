"""Every filled column, heading, title and footnote that was neither read nor is known to be harmless."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import contents, dates, items, numbers, units
from cfp_xl.ledger.cells.text import Doubt, spaced, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.stage import Reading
from cfp_xl.ledger.mapping import FARMS, LEAVE_OUT, METER, MONTHS, SUBTRACT, USE
from cfp_xl.ledger.notices import (
    ACTIONS,
    DETAIL,
    OPEN,
    QUERY,
    ROWS,
    WARNING,
    Log,
    Option,
    confirming,
    of_row,
    of_sheet,
    option,
)
from cfp_xl.ledger.tables.headings import AMOUNTS, IGNORE, NUMBERS, UNKNOWN, WORDS, Column, hinted_item, role_of
from cfp_xl.ledger.tables.stage import ROLE_ANSWERS, role_options
from cfp_xl.ledger.tables.table import NOTE, PART, TITLE, TOTAL, Table
from cfp_xl.locale.text import Text, _

# Roles that only describe a row, or whose values are checked one by one.
_DESCRIPTIVE = {IGNORE, "stock", "supplier", "voucher", "serial", "owner", "date", "day", "row_year", "town", "variety"}
_DESCRIPTIVE |= {"planted", "age", "stage", "propagation", "machine", "harvest_date", "system", "gross", "tare"}
_DESCRIPTIVE |= {"movement", "status", "category", "department", "use", "note", "method", "crop", "season", "item"}
_NOT_READ = _("This column is not recognised, and its figures are not counted. What does it hold?")
_IN_A_TITLE = _(
    "A title or a footnote says “{text}”, which may change the amounts. Every row is counted. Do they count?"
)
_IN_A_HEADING = _("This heading also says “{text}”, which may change its amounts. They are counted. Do they count?")
_OF_WHICH = _(
    "This “of which” may be outside the boundary, yet it is part of a total that is counted. Should it be subtracted?"
)
_ALL_ROWS = {
    **{action: ACTIONS[action] for action in (USE, SUBTRACT, LEAVE_OUT)},
    DETAIL: Text.of("乘以… | Multiply by…"),
}


def _may_count(table: Table, column: Column) -> bool:
    """Whether there is a sign that a column of figures is an amount, or that the amounts need it."""
    if table.shape == METER or column.role not in (UNKNOWN, "burnt", "multiplier", "times", *AMOUNTS):
        return False
    if table.shape != FARMS and table.shape != MONTHS and "item" in table.roles:
        # A rate may be waiting for its area or its total.
        return column.role == "multiplier" or not {"amount", "area", "received"} & set(table.roles)
    if len(table.roles.get("month", ())) >= 12 and column.role == UNKNOWN:
        return False
    # Among items or months, it may be one more of them.
    is_fact = (
        column.unit.measure in ("area", units.SHARE, units.LENGTH)
        if column.unit
        else WORDS["of_facts"].fullmatch(column.odd_unit)
    )
    return not is_fact and column.role != "times"


def _is_idle(table: Table, column: Column) -> bool:
    """A count of 1 throughout, a total, the bearing area, or a product's pure nutrient."""
    if column.role in ("times", "multiplier"):
        return all(numbers.plain(tidy(raw).strip("次遍")) == 1 for raw in table.texts(column))
    if "amount" in table.roles and vocabulary.patterns("row")["running"].search(column.heading):
        return True
    if column.role in ("total", "subtotal"):
        return bool({"also", "use_of", "harvest"} & set(table.roles))
    words = WORDS["part_of_the_area"] if column.role == "area" else contents.PURE if "item" in table.roles else None
    return bool(words and words.search(column.heading))


def _may_multiply(column: Column, figures: Iterable[float]) -> bool:
    return not (column.unit or WORDS["whole"].search(column.heading)) and all(0 < figure <= 100 for figure in figures)


def unread(context: Context, reading: Reading, explained: Collection[int], log: Log) -> None:
    """`explained` are the columns of which something has been said already."""
    table = reading.table
    places = {id(entry.places): entry.places for entry in reading.entries}
    places |= {id(farm.places): farm.places for farm in reading.farms[:1]}
    read = {column.at for found in places.values() for column in found.values() if column}
    # Beside what was issued, receipts matter only for what the plant makes.
    is_of_use = table.shape == MONTHS and not any(entry.item.kind in items.OUTPUTS for entry in reading.entries)
    land_roles = context.scheme.land.reader.ROLES if context.scheme.land and reading.farms else ()
    for column in table.roles.get(IGNORE, ()):
        if "其中" in column.heading and _is_outside(column.heading) and not column.mapped and table.texts(column):
            log.ask_column(
                table, column, Doubt.of("void", _OF_WHICH), *role_options(table, column.at, ("returned",)), level=OPEN
            )
    for column in table.columns:
        is_unit = column.role == "unit" and (
            column is table.first["unit"]
            or (table.columns[column.at - 1].role in NUMBERS and "item" not in table.first)
        )
        if (
            column.at in read
            or column.at in explained
            or column.role in (*_DESCRIPTIVE, *land_roles)
            or is_unit
            or not table.texts(column)
        ):
            continue
        has_figures = table.has_figures(column)
        if (
            (column.role == UNKNOWN and not has_figures)
            or _is_idle(table, column)
            or (column.role == "received" and is_of_use)
        ):
            continue
        roles = [role for role in ROLE_ANSWERS if role not in ("item", "owner", "unit", "date") or not has_figures]
        # Among items that have a column each, there is no one amount for it to be or to change.
        roles = [
            role
            for role in roles
            if role in ("use_of", "area", "harvest", "month")
            or "use_of" not in table.roles
            or "item" in table.roles
            or table.shape == FARMS
            or not has_figures
        ]
        level = QUERY if has_figures and _may_count(table, column) else OPEN
        doubt = Doubt.of(
            "unknown_column", _NOT_READ if has_figures else _("This column is not read. What does it hold?")
        )
        notice = log.ask_column(table, column, doubt, *role_options(table, column.at, roles), level=level)
        figures = {
            line.row: number
            for line in table.lines
            if (number := numbers.plain(line.raw(column), table.mark)) is not None
        }
        notice.rows = [] if level is QUERY else [line.row for line in table.lines]
        total = _("Its figures add up to {total}.", total=f"{sum(figures.values()):,.10g}")
        notice.effect = (
            None if not has_figures else figures if level is OPEN and _may_multiply(column, figures.values()) else total
        )
    for at in table.sheet.hidden_columns.intersection(table.used):
        message = _("The column “{heading}” is hidden, and is counted.")
        log.warn_once(table, table.columns[at], "hidden", message, heading=table.columns[at].heading)
    for row in sorted(table.sheet.hidden_rows.intersection(table.rows))[:1]:
        log.say(WARNING, table, row, 0, Doubt.of("hidden", _("This row is hidden, and is counted.")))
    _stray_cells(table, log)


def _is_outside(text: str) -> bool:
    words = vocabulary.patterns("remark")
    return bool(words["alarm"].search(text) or words["outgoing"].search(text))


def _stray_cells(table: Table, log: Log) -> None:
    sheet, width = table.sheet, len(table.columns)
    for line in table.lines:
        cells = sheet.rows[line.row]
        at = (
            next((at for at in range(width, len(cells)) if cells[at] is not None), None) if len(cells) > width else None
        )
        if at is None or (line.row, at) in sheet.confirmed or line.row in sheet.actions:
            continue
        message = _(
            "This row has more cells than there are headings, and may have shifted, as by a comma in a number. "
            "Check its columns."
        )
        notice = log.say(QUERY if sheet.separator else OPEN, table, line.row, at, Doubt.of("ragged", message))
        notice.rows, notice.typed = (
            [line.row],
            option("实际用量是… | The amount used is…", of_row(line), f"amount {DETAIL}"),
        )
        notice.options = [
            confirming(table, line.row, at),
            option(ACTIONS[LEAVE_OUT], of_row(line), LEAVE_OUT),
            notice.typed,
        ]
    for row, kind in table.breaks.items():
        at = next(at for at, cell in enumerate(sheet.rows[row]) if cell is not None)
        if kind == NOTE and any(
            numbers.plain(sheet.at(row, column.at)) for column in table.columns if column.role in AMOUNTS
        ):
            doubt = Doubt.of(
                "left_out", _("This row looks like a mean, an example or the columns' numbers, and is not counted.")
            )
            log.say(WARNING, table, row, at, doubt).options = [option(ACTIONS[USE], (ROWS, sheet.address(row, 0)), USE)]
        elif kind == PART and _is_outside(spaced(sheet.rows[row])) and (row, at) not in sheet.confirmed:
            doubt = Doubt.of("void", _OF_WHICH)
            subtracting = option(ACTIONS[SUBTRACT], (ROWS, sheet.address(row, 0)), SUBTRACT)
            log.say(OPEN, table, row, at, doubt).options = [confirming(table, row, at), subtracting]
        elif kind not in (TOTAL, PART, NOTE):
            log.say(
                WARNING,
                table,
                row,
                at,
                Doubt.of("left_out", _("This row has no amount, and is taken as a title or a remark.")),
            )


def _doubted_titles(context: Context, table: Table) -> Iterator[str]:
    """A title is only searched for signs. A footnote is a remark on every row, so all its words must be known."""
    last = table.rows[-1] if table.rows else 0
    below = [kind for row, kind in table.breaks.items() if row > last and kind not in (TOTAL, PART, NOTE)]
    for text in dict.fromkeys((table.sheet.name, *table.titles, *table.footers)):
        said = vocabulary.patterns("remark")["waived"].sub("", text)
        is_remark = TITLE["footnote"].fullmatch(text) or (text in below and not TITLE["signature"].match(text))
        rest = contents.without_contents(re.sub(r"^[^:(]{0,8}[:(]|\d\.(?=\D)", " ", said))
        said = re.sub("倍率|互感器", "", said) if "multiplier" in table.roles else said
        if TITLE["alarm"].search(said) or (
            is_remark and not items.is_known(rest, context.plots) and not TITLE["rates"].search(text)
        ):
            yield text


def said_of_all(context: Context, reading: Reading, log: Log) -> dict[Column | None, str]:
    """What titles and headings leave in doubt. It gives the actions answered, for a column or for the whole table."""
    table, answers = reading.table, dict[Column | None, str | None]()
    for text in _doubted_titles(context, table):
        answer = log.ask_table(
            table,
            None,
            Doubt.of("unknown_value", _IN_A_TITLE, text=text[:80]),
            dates.YEAR.sub("#", text[:80]),
            _ALL_ROWS,
            OPEN,
        )
        answers[None] = answers.get(None) if answer in (None, USE) else answer
    counted = {entry.column: entry for entry in reading.entries if entry.number}
    has_rates = (
        any(column.per for column in table.columns)
        or "rate" in table.roles
        or any(entry.written and entry.written.per for entry in counted.values())
    )
    for column in counted:
        asides = [
            text
            for text in column.aside
            if not (
                role_of(text)
                or items.kind_by_category(text)
                or items.kind_by_name(text)
                or dates.months(text)
                or units.unit(text)
            )
        ]
        if unknown := [
            text
            for text in asides
            if not (
                items.is_known(contents.without_contents(re.sub(r"20\d\d年?度?", "", text)), context.plots)
                or table.season
            )
        ]:
            answers[column] = log.ask_table(
                table, column, Doubt.of("unknown_value", _IN_A_HEADING, text=unknown[0]), column.name, _ALL_ROWS, OPEN
            )
        if (
            context.land
            and not has_rates
            and TITLE["rates"].search(table.notes)
            and not (
                WORDS["whole"].search(column.heading)
                or table.answer(f"{column.name} as totals")
                or (column.mapped and column.unit)
            )
        ):
            doubt = Doubt.of(
                "unit", _("The title or a footnote speaks of rates, and this column is read as totals. Which is it?")
            )
            notice = log.say(QUERY, table, table.heading_cell(column.at), column.at, doubt)
            written, path = counted[column].written, of_sheet(table, "columns", column.name, "unit")
            rates = [f"{written.unit.name}/{area}" for area in ("亩", "hm²")] if written and written.unit else []
            notice.options = [
                option("是总量 | They are totals", of_sheet(table, "answers", f"{column.name} as totals"), USE),
                *(option(Text(rate, rate), path, rate) for rate in rates),
            ]
    return {place: answer if answer in ACTIONS else f"× {answer}" for place, answer in answers.items() if answer}


def costs_without_amounts(context: Context, readings: Collection[Reading], log: Log) -> None:
    """The cost or the monthly mean of a fuel, of power or of fertiliser shows a use, whose amount may be nowhere."""
    costs = [
        (reading.table, column, name, kind)
        for reading in readings
        if reading.table.shape != MONTHS and "item" not in reading.table.roles
        for column in reading.table.roles.get(IGNORE, ())
        if not column.mapped and (name := hinted_item(column.heading))
        if (kind := items.kind_by_name(name)) in (*items.ENERGIES, *items.FERTILISERS)
        and reading.table.has_figures(column)
    ]
    rows = (row for id in (context.tables if costs else ()) for row in context.rows(id) if "amount" in row)
    names = {tidy(row.get("energy") or row.get("name")) for row in rows}
    names |= {entry.item.study_name for reading in readings if costs for entry in reading.entries}
    kinds = set(map(items.kind_by_name, names))
    for table, column, name, kind in costs:
        listed = items.listed(name) if kind == "fuel" else None
        if not (
            listed[0] in names if listed else kinds & set(items.FERTILISERS if kind in items.FERTILISERS else (kind,))
        ):
            message = _(
                "“{item}” has a cost or a monthly mean, and no amount for the year, so it is not counted. "
                "What amount does 1 in this column stand for?"
            )
            path = of_sheet(table, "columns", column.name)
            changes = ((*path, "is"), "use_of"), ((*path, "item"), name), ((*path, "unit"), DETAIL)
            typed = Option(_("1 in this column is (such as 0.13 L)…"), changes)
            log.ask_column(table, column, Doubt.of("unknown_column", message, item=name), typed).typed = typed
