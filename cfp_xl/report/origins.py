"""Cite a library factor by where it really comes from. A workbook names only the tab that holds it."""

from __future__ import annotations

from cfp_xl.blocks import factors
from cfp_xl.library import folder
from cfp_xl.library.tables import words
from cfp_xl.locale.text import Text, _
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.study.study import Study

# What a standard's table reprints, where its factor file gives only the standard.
_REPRINTED = {
    factors.FUELS: _("Default values of GB/T 32151.10—2015"),
    factors.GRID_2012: _("Mean emission factor of the East China regional grid, 2012"),
    factors.FOOTPRINT_2023: _("Ministry of Ecology and Environment, carbon footprint factors of electricity, 2023"),
}
_AFTER = Text("，引自", ", after ")
_NO_NUMBER = "none"


def citation(study: Study, table: FactorTable) -> Text:
    """A table that is borrowed from another standard is cited by its own source alone."""
    about = study.factors.tables[table].about
    source, number, is_own = words(about["source"]), about["table"], table.id.startswith(study.standard.id)
    origin: Text | None = Text(source.zh.partition(_AFTER.zh)[2].strip(), source.en.partition(_AFTER.en)[2])
    # An organisation's own library may have another source.
    if table in _REPRINTED and about["source"] == folder.installed(table).about["source"]:
        origin = _REPRINTED[table]
    if origin is not None and origin.zh and origin.en:
        year = about["year"] if about["year"].isdecimal() else ""
        zh, en = (
            f"{text}{comma}{year}" if year not in text else text
            for text, comma in ((origin.zh, "，"), (origin.en, ", "))
        )
        origin = Text(zh, en[0].upper() + en[1:])
        return (
            Text.of("{it}（本标准表 {n}） | {it} (the standard's table {n})", it=origin, n=number) if is_own else origin
        )
    if number != _NO_NUMBER:
        return Text.of("{source}，表 {n} | {source}, table {n}", source=source, n=number)
    return (
        source
        if is_own
        else Text.of("{source}：{title} | {source}: {title}", source=source, title=words(about["title"]))
    )


def table_named(study: Study, label: str) -> tuple[FactorTable, str] | None:
    """The table whose tab a row's source names, and whatever follows that name."""
    titles = [(title, table) for table in study.factors.tables for title in (table.title.zh, table.title.en)]
    found = [(title, table) for title, table in titles if label.startswith(title)]
    title, table = max(found, key=lambda pair: len(pair[0]), default=("", None))
    return None if table is None else (table, label.removeprefix(title))
