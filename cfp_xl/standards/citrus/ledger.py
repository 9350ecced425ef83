"""How a ledger's orchards and entries become rows of a citrus study."""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Iterator, Sequence

from cfp_xl.ledger import questions
from cfp_xl.ledger.cells import Column, Quantity, dates, items, numbers, pattern, tidy, units
from cfp_xl.ledger.common import Context, Farm, Line, Log, Table, amounts, unknown
from cfp_xl.ledger.common.context import LedgerScheme
from cfp_xl.ledger.questions import Question
from cfp_xl.ledger.rows.draft import Draft, Record, record_of
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.standards.citrus import factors as citrus
from cfp_xl.standards.ledger_parts import field
from cfp_xl.standards.ledger_parts.land import LandReader
from cfp_xl.study.study import Study

_ASKED = questions.beside(__file__)
_YEAR = pattern(r"((?:19|20)\d\d)(?:\.0+)? ?(?:年.{0,4}|[-/.]\d\d?(?:[-/.]\d\d?)?)?")
_AGE = pattern(r"(?:树龄)?(\d{1,3}) ?(年生|龄|岁|years? old|yrs? old|年|years?|yrs?)?")
_SPACING = pattern(r"(\d+(?:\.\d+)?) ?(?:m|米)? ?[x×*] ?(\d+(?:\.\d+)?) ?(?:m|米)?")
_SQUARE_METRES = 10_000
_WIDEST_SPACING = 15


def _limit(study: Study, name: str) -> float:
    return float((study.factors.tables[citrus.LIMITS].find(name) or {})["value"] or 0)


class Orchards(LandReader):
    _PAIRED = ("diameter", "girth", "trees", "density", "tillage", "input", "cover")
    ROLES = (*_PAIRED, "burnt", "years", "practice_changed")

    def __init__(self, context: Context, table: Table, log: Log) -> None:
        super().__init__(context, table, log)
        self.year = table.year or context.year
        self.pairs = {role: self._pair(table.roles.get(role, ())) for role in self._PAIRED}
        self.trunks = self.pairs["diameter"] or self.pairs["girth"]
        self.counts = self.pairs["trees"] or self.pairs["density"]
        for when, word in (("start", "before"), ("end", "now")):
            self.places |= {
                f"diameter_{when}": self.trunks.get(when),
                f"trees_{when}": self.counts.get(when, self.counts.get("end")),
            }
            self.places |= {f"{role}_{word}": self.pairs[role].get(when) for role in ("tillage", "input")}
        self.places["burnt_dry_kg"] = self.first.get("burnt")

    @staticmethod
    def _pair(columns: Sequence[Column]) -> dict[str, Column]:
        """The opening and the closing column. One that stands alone and says neither is the closing one."""
        dated = sorted((column for column in columns if column.year), key=lambda column: column.year or 0)
        if len({column.year for column in dated}) > 1:
            return {"start": dated[-2], "end": dated[-1]}
        unsaid = "start" if any(column.when == "end" for column in columns) else "end"
        return {column.when or unsaid: column for column in reversed(columns)}

    def details(self, farm: Farm, cells: dict[str, Cell]) -> Iterator[Record]:
        first, line, hectares = self.first, farm.line, farm.hectares
        cells |= {"town": line.text("town") or line.section, "variety": line.text("variety")}
        cells["planted"] = planted = self._year(line, first.get("planted") or first.get("age"))
        cells["stage"] = self.choice(line, "stage", first.get("stage")) or self._stage(line, planted)
        cells["practice_changed"] = self._year(line, first.get("practice_changed"))
        cells["years"] = years = self._years(line)
        cells["burnt_dry_kg"] = self._burnt(line, hectares)
        cells |= self._diameters(line, years if isinstance(years, float) else 1)
        cells |= {f"trees_{when}": self._trees(line, column, hectares) for when, column in self.counts.items()}
        if list(self.counts) == ["end"] and "trees_start" not in self.defaults:
            cells["trees_start"] = cells["trees_end"]
            self.log.say(_ASKED["one_count"], self.table, self.counts["end"])
        for role in ("tillage", "input"):
            for when, column in self.pairs[role].items():
                id = f"{role}_{'before' if when == 'start' else 'now'}"
                cells[id] = self.choice(line, id, column)
        return self._cover(line, cells)

    def _year(self, line: Line, column: Column | None) -> Cell:
        raw = line.label(column)
        text = tidy(raw)
        if column is None or not text.strip("-/") or numbers.ZERO.fullmatch(text) or text in ("未改变", "未变", "不变"):
            return None
        if isinstance(raw, dt.date) and column.role != "age":
            return float(raw.year)
        if (found := _YEAR.fullmatch(text)) and column.role != "age":
            return float(found[1])
        age = _AGE.fullmatch(text)
        # Under 定植年份, 12年 may be 2012.
        is_age = age and (
            column.role == "age" or (column.role == "planted" and (age[2] not in (None, "年") or "龄" in text))
        )
        if age and is_age and self.year:
            return float(self.year - int(age[1]))
        return self.log.ask(_ASKED["which_year"], line, column)

    def _stage(self, line: Line, planted: Cell) -> Cell:
        """By Annex D, where a stage includes its upper edge."""
        year = self.context.year or self.year
        if not isinstance(planted, float) or not year or "stage" in self.defaults:
            return None
        how, age = line.text("propagation"), year - planted
        kinds = [
            kind for kind, words in (("grafted", "嫁接|graft"), ("seedling", "实生|seed")) if pattern(words).search(how)
        ]
        stages = [
            next(
                str(row["en"])
                for row in self.context.study.factors.tables[citrus.STAGES].rows
                if age <= float(row[f"{kind}_to"] or age)
            )
            for kind in kinds or ("grafted", "seedling")
        ]
        column = self.first.get("planted") or self.first.get("age")
        self.log.say(_ASKED["stage_from_age"], self.table, column)
        reading = self.context.study.standard.study.input_of("mature_trees")
        chosen = reading.option(as_text(self.context.study.value(reading)))
        if len({stage in ("full_bearing", "senescent") for stage in stages}) > 1 and not (
            chosen and chosen.id == "stock_change"
        ):
            if (place := self.first.get("propagation")) and line.label(place) is not None:
                return self.log.ask(_ASKED["propagation_of_row"], line, place)
            self.log.say(_ASKED["propagation"], line, place or column)
            return unknown(line.raw(column))
        return stages[0]

    def _years(self, line: Line) -> Cell:
        if column := self.first.get("years"):
            read = line.read(column)
            return self.log.ask(read, line, column) if isinstance(read, Question) else read.number
        start, end = self.trunks.get("start"), self.trunks.get("end")
        if start and end and start.year and end.year and start.year < end.year:
            return float(end.year - start.year)
        if start and end and pattern("年初|上年|去年|last year").search(start.heading):
            return 1.0
        if (
            not (start and end and len(set(dates.YEAR.findall(" ".join(self.table.titles)))) == 1)
            or "years" in self.defaults
        ):
            return None
        self.log.say(_ASKED["one_year_apart"], self.table, start)
        return 1.0

    def _burnt(self, line: Line, hectares: float | None) -> Cell:
        if (column := self.first.get("burnt")) is None:
            return None
        if isinstance(read := amounts.measure(self.log, line, column, "mass", unit=line.unit_of(column)), str):
            return read
        if read.number and column.says("fresh") and not (column.mapped and column.unit and column.unit.times != 1):
            return self.log.ask(_ASKED["fresh_mass"], line, column)
        return self._whole(line, column, read, hectares)

    def _whole(self, line: Line, column: Column, read: Quantity, hectares: float | None) -> Cell:
        if not (read.number and read.unit and read.unit.per):
            return units.rounded(read.base)
        if hectares is None and "area" not in line.first:
            self.log.say(_ASKED["rate_without_area"], line, column)
        return unknown(line.raw(column)) if hectares is None else units.rounded(read.base * hectares)

    def _trees(self, line: Line, column: Column, hectares: float | None) -> Cell:
        spacing = _SPACING.fullmatch(tidy(line.raw(column)))
        if spacing and all(0 < float(side) <= _WIDEST_SPACING for side in spacing.groups()):
            each = _SQUARE_METRES / float(spacing[1]) / float(spacing[2])
            self.log.say(_ASKED["trees_from_spacing"], line, column, n=f"{each * units.named('亩').base:.1f}")
            return self._whole(line, column, Quantity(each, units.named("株/hm²")), hectares)
        is_count = not column.unit and (column.role == "trees" or column.per)
        read = amounts.measure(self.log, line, column, units.COUNT, unit=units.named("株") if is_count else None)
        if isinstance(read, Quantity) and column.role == "density" and read.unit and not read.unit.per:
            return amounts.ask_misfit(self.log, line, column, read.unit)
        return read if isinstance(read, str) else self._whole(line, column, read, hectares)

    def _diameters(self, line: Line, years: float) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for when, column in self.trunks.items():
            read = amounts.measure(self.log, line, column, units.LENGTH)
            cells[f"diameter_{when}"] = (
                read if isinstance(read, str) else units.rounded(read.base / (math.pi if column.role == "girth" else 1))
            )
        start, end = cells.get("diameter_start"), cells.get("diameter_end")
        if not (isinstance(start, float) and isinstance(end, float) and start):
            return cells
        if 0 <= end - start <= _limit(self.context.study, "diameter_growth") * years:
            return cells
        question = _ASKED["shrinking" if end < start else "fast_growth"].about(start=f"{start:.4g}", end=f"{end:.4g}")
        return cells | {"diameter_end": self.log.doubt(question, line, self.trunks["end"]) or end}

    def _cover(self, line: Line, cells: dict[str, Cell]) -> Iterator[Record]:
        """A share alone gives no carbon. It becomes a row where the mapping has the rest, or where it is queried."""
        columns = self.pairs["cover"]
        shares = {when: self.share(line, column) for when, column in columns.items()}
        if not any(shares.values()):
            return
        if "ground_cover" in self.context.map.defaults or any(isinstance(share, str) for share in shares.values()):
            row: dict[str, Cell] = {self.context.link: cells["id"], "kind": "cover", "data_type": "ledger"}
            row |= {f"share_{when}": share for when, share in shares.items()}
            places = {f"share_{when}": column for when, column in columns.items()}
            yield record_of(self.context, "ground_cover", row, line, columns.get("end"), places)
            return
        self.log.say(_ASKED["cover_without_biomass"], self.table, next(iter(columns.values())))
        said = (
            f"{columns[when].heading} {share * 100:g}" for when, share in shares.items() if isinstance(share, float)
        )
        cells["note"] = "; ".join(filter(None, (as_text(cells["note"]), *said)))


def _add(draft: Draft) -> None:
    if draft.item.kind in ("pesticide", "material", "packaging"):
        draft.leave_out()
    elif draft.item.kind in items.ENERGIES:
        field.check_energy(draft)
        field.own(draft)
        draft.add("energy", energy=draft.name, operation=draft.line.text("use"))
    else:
        field.add_fertiliser(draft)


SCHEME = LedgerScheme(
    _add,
    ("synthetic", "organic", *items.ENERGIES),
    Orchards.land("orchards", "orchard", lambda study: 1000 * _limit(study, "yield")),
)
