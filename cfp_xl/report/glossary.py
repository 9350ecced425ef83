"""Items and units that were typed in Chinese, as an English reader needs them."""

from __future__ import annotations

import re
from functools import cached_property

from cfp_xl.blocks.factors import UNITS
from cfp_xl.locale.text import Lang, Text
from cfp_xl.model import keys
from cfp_xl.study.study import Study

_CHINESE = re.compile("[\u4e00-\u9fff]")


class Glossary:
    def __init__(self, study: Study, lang: Lang) -> None:
        self._study, self._lang = study, lang

    def item(self, name: str) -> str:
        """An English reader gets the library's English name before the Chinese one that was typed."""
        english = self._english.get(keys.NAME(name)) if self._lang == "en" and _CHINESE.search(name) else None
        return f"{english} ({name})" if english else name

    @cached_property
    def _english(self) -> dict[str, str]:
        offers = (column.offers for table in self._study.standard.tables for column in table.inputs)
        offered = (offer for some in offers if isinstance(some, tuple) for offer in some if isinstance(offer, Text))
        tables = [data for table, data in self._study.factors.tables.items() if table is not UNITS]
        # An alias may be one member of a row's class, whose English name is then not its own.
        named = {
            keys.NAME(str(row[data.table.name.id])): str(row[data.table.en.id]) for data in tables for row in data.rows
        }
        return named | {keys.NAME(text.zh): text.en for text in offered}

    def unit(self, unit: str) -> str:
        if self._lang == "zh" or not _CHINESE.search(unit):
            return unit
        units = self._study.factors.tables[UNITS]

        def english(part: str) -> str:
            row = units.find(part) if _CHINESE.search(part) else None
            name = part if row is None else str(row[UNITS.name.id])
            if name.startswith("万"):
                return f"× 10⁴ {english(name[1:])}"
            return str(row[UNITS.en.id]) if row is not None and _CHINESE.search(name) else name

        first, *pers = map(english, unit.split("/"))
        return "/".join((first, *(f"({per[2:]})" if per.startswith("× ") else per for per in pers)))
