"""Every filled column, heading, title and footnote that was neither read nor is known to be harmless."""

import re
from collections.abc import Collection, Iterator

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, contents, dates, items, numbers, spaced, tidy, units
from cfp_xl.ledger.cells.headings import AMOUNTS, IGNORE, NUMBERS, UNKNOWN, WORDS, hinted_item, role_of
from cfp_xl.ledger.common import Context, Log, Reading, Table
from cfp_xl.ledger.common.table import NOTE, PART, TITLE
from cfp_xl.ledger.mapping import FARMS, METER, MONTHS, PURCHASES, USE
from cfp_xl.ledger.questions import OPEN, QUERY
from cfp_xl.locale.text import _

_REMARK = vocabulary.patterns("remark")
# Any of these makes sense of what stands above a heading, or in its brackets.
_READERS = (role_of, items.kind_by_category, items.kind_by_name, dates.months, units.unit)


def _may_count(table: Table, column: Column) -> bool:
    """Whether there is a sign that a column of figures is an amount, or that the amounts need it."""
    if table.shape == METER or column.role not in (UNKNOWN, "burnt", "multiplier", "times", *AMOUNTS):
        return False
    if table.shape == PURCHASES and table.has("item"):
        # A rate may be waiting for its area or its total.
        return column.role == "multiplier" or not table.has("amount|area|received")
    if column.role == "times" or (len(table.of_role("month")) >= 12 and column.role == UNKNOWN):
        return False
    # Among items or months, it may be one more of them, unless it only states a fact.
    if column.unit:
        return column.unit.measure not in ("area", units.SHARE, units.LENGTH)
    return not WORDS["of_facts"].fullmatch(column.odd_unit)


def _is_idle(table: Table, column: Column) -> bool:
    """A count of 1 throughout, a total, the bearing area, a product's pure nutrient, or the unit of its neighbour."""
    if column.role in ("times", "multiplier"):
        return all(numbers.plain(tidy(raw).strip("次遍")) == 1 for raw in table.texts(column))
    if column.role == "unit":
        is_beside = table.columns[column.at - 1].role in NUMBERS and not table.has("item")
        return column is table.first["unit"] or table.first["unit"].mapped or is_beside
    if table.has("amount date") and vocabulary.patterns("row")["running"].search(column.heading):
        return True
    if column.role in ("total", "subtotal"):
        return table.has("also|use_of|harvest")
    is_pure = table.has("item") and contents.PURE.search(column.heading)
    is_idle_area = column.says("part_of_the_area") or table.has("use_of date -item -harvest")
    return is_idle_area if column.role == "area" else bool(is_pure)


def _ask_figures(context: Context, table: Table, column: Column, log: Log) -> None:
    is_among_items = table.shape != FARMS and table.has("use_of -item")
    question = "unread_among_items" if is_among_items else "unread_figures"
    level, rows = (QUERY, []) if _may_count(table, column) else (OPEN, table.rows)
    notice = log.say(question, table, column, level=level, rows=rows, plant=not context.land)
    figures = {line.row: number for line in table.lines if (number := line.number(column)) is not None}
    may_multiply = not (column.unit or column.says("whole")) and all(0 < size <= 100 for size in figures.values())
    if level is OPEN and may_multiply:
        notice.factors = figures
    else:
        notice.effect = _("Its figures add up to {total}.", total=format(sum(figures.values()), ",.10g"))


def _is_outside(text: str) -> bool:
    return bool(_REMARK["alarm"].search(text) or _REMARK["outgoing"].search(text))


def unread(context: Context, reading: Reading, explained: Collection[int], log: Log) -> None:
    """`explained` are the columns of which something has been said already."""
    table, land = reading.table, context.scheme.land
    places = [*{id(own.places): own.places for own in reading.entries}.values(), *(own.places for own in reading.farms)]
    read = {*explained, *(column.at for found in places for column in found.values() if column)}
    known = {*vocabulary.GROUPS["descriptive"], *context.scheme.roles, *(land.roles if land and reading.farms else ())}
    for column in table.columns:
        is_part = column.role == IGNORE and not column.mapped and "其中" in column.heading
        is_part = is_part and any(numbers.plain(raw) != 0 for raw in table.texts(column))
        if is_part and (_is_outside(column.heading) or column.says("other_supply") or table.has("item amount")):
            log.say("column_outside", table, column)
        elif column.at in read or column.role in known or not table.texts(column) or _is_idle(table, column):
            continue
        elif table.has_figures(column):
            _ask_figures(context, table, column, log)
        elif column.role != UNKNOWN:
            log.say("unread_words", table, column, rows=table.rows, plant=not land)
    for at in table.sheet.hidden_columns.intersection(table.used):
        log.say("hidden_column", table, table.columns[at])


def unread_rows(table: Table, log: Log) -> None:
    """Rows that are hidden or wider than their headings, and those that are not taken as data."""
    sheet, width = table.sheet, len(table.columns)
    for row in sorted(sheet.hidden_rows.intersection(table.rows))[:1]:
        log.say("hidden_row", table.line(row), table.columns[0])
    for line in (line for line in table.lines if len(sheet.rows[line.row]) > width and line.row not in sheet.actions):
        for at in [at for at in sheet.filled(line.row) if at >= width][:1]:
            log.doubt("ragged", table.line(line.row), Column(at, ""), level=QUERY if sheet.separator else OPEN)
    sections = table.sections
    for row, kind in table.breaks.items():
        line, start = table.line(row), Column(min(sheet.filled(row)), "")
        if kind == NOTE and any(map(line.number, table.of_role(*AMOUNTS))):
            log.say("aside_row", line, start)
        elif kind == PART and _is_outside(spaced(line.cells)):
            log.doubt("row_outside", line, start)
        elif row in sections:
            log.say("title_row", line, start)


def _doubted_titles(context: Context, table: Table) -> Iterator[str]:
    """A title is only searched for signs. A footnote is a remark on every row, so all its words must be known."""
    below = table.closing_lines
    for text in dict.fromkeys((table.sheet.name, *table.titles, *table.footers)):
        said = _REMARK["waived"].sub("", text)
        is_remark = TITLE["footnote"].fullmatch(text) or (text in below and not TITLE["signature"].match(text))
        rest = contents.without_contents(re.sub(r"^[^:(]{0,8}[:(]|\d\.(?=\D)", " ", said))
        is_unknown = is_remark and not items.is_known(rest, context.plots) and not TITLE["rates"].search(text)
        is_stock = TITLE["stock"].search(said) and not table.has("stock|received|movement")
        if (
            is_unknown
            or is_stock
            or TITLE["alarm"].search(re.sub("倍率|互感器", "", said) if table.has("multiplier") else said)
        ):
            yield text[:80]


def said_of_all(context: Context, reading: Reading, log: Log) -> Iterator[tuple[Column | None, str | None]]:
    """What titles and headings leave in doubt. It gives each answer's action, for a column or for the whole table."""
    table = reading.table
    titles = _doubted_titles(context, table)
    answers = [log.answer("in_a_title", table, text=text, yearless=dates.YEAR.sub("#", text)) for text in titles]
    yield from ((None, answer) for answer in dict.fromkeys(answers) if answer != USE)
    counted = {entry.column: entry for entry in reading.entries if entry.number}
    per = [own.per for own in (*table.of_role(*NUMBERS), *(entry.written for entry in counted.values())) if own]
    is_titled, is_sprayed = TITLE["rates"].search(table.notes), any(own.says("spray_rate") for own in table.columns)
    may_be_rates = context.land and (is_titled or is_sprayed) and not (any(per) or table.has("rate"))
    for column, entry in counted.items():
        for text in (text for text in column.aside if not (table.season or any(read(text) for read in _READERS))):
            if not items.is_known(contents.without_contents(re.sub(r"20\d\d年?度?", "", text)), context.plots):
                yield column, log.answer("in_a_heading", table, column, text=text)
                break
        if may_be_rates and not (column.says("whole") or (column.mapped and column.unit)):
            choices = [f"{entry.unit.name}/{area}" for area in ("亩", "hm²") if entry.unit]
            log.answer("rates_or_totals", table, column, choices=choices, level=QUERY if is_titled else OPEN)


def costs_without_amounts(context: Context, readings: Collection[Reading], log: Log) -> None:
    """The cost or the monthly mean of a fuel, of power or of fertiliser shows a use, whose amount may be nowhere."""
    tables = [reading.table for reading in readings if reading.table.shape != MONTHS and not reading.table.has("item")]
    costs = [(table, column) for table in tables for column in table.of_role(IGNORE) if not column.mapped]
    rows = (row for id in context.tables if costs for row in context.rows(id) if "amount" in row)
    names = {tidy(row.get("energy") or row.get("name")) for row in rows}
    names |= {entry.item.study_name for reading in readings if costs for entry in reading.entries}
    for table, column in costs:
        kind = items.kind_by_name(name) if (name := hinted_item(column.heading)) else None
        listed = items.listed(name) if kind == "fuel" else None
        kinds = items.FERTILISERS if kind in items.FERTILISERS else (kind,)
        is_counted = listed[0] in names if listed else any(items.kind_by_name(other) in kinds for other in names)
        if kind in (*items.ENERGIES, *items.FERTILISERS) and not is_counted and table.has_figures(column):
            log.say("cost_without_amount", table, column, item=name)
