"""What a row says of the plot or the orchard itself, beyond its area and harvest."""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Sequence
from functools import cached_property

from cfp_xl.ledger import dates, numbers, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job, Line, Measured, misfit, unknown
from cfp_xl.ledger.sheet import Doubt, Percent, pattern, tidy
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.standards.agrifood.factors import CROPS, USUAL
from cfp_xl.standards.citrus import factors as citrus

# What ledgers say for a study's choices.
_SPELLINGS = {
    "full": r"全耕|(?:传统|常规|全园)?(?:翻耕|深[耕翻])|清耕|[常传][规统]耕作|conventional(?: tillage)?|full tillage",
    "reduced": r"少耕(?:\(.*\))?|浅[耕翻]|(?:reduced|min(?:imum)?)[- ]till(?:age)?",
    "none": r"不耕|no[- ]?till(?:age)?|zero tillage",
    "low": r"低投入|较低",
    "medium": r"中等|中投入",
    "high": r"高[ ,(]*(?:无|不施)粪肥\)?|high[ ,(]*(?:without|no) manure\)?",
    "high_manure": r"高[ ,(]*[有含施]粪肥\)?|high[ ,(]*with manure\)?",
    "juvenile": r"幼[龄树年]期?",
    "early_bearing": r"初[果产]期?|初结果期",
    "full_bearing": r"盛[果产]期?",
    "senescent": r"衰老|衰退期",
}
_YEAR = pattern(r"((?:19|20)\d\d)(?:\.0+)? ?(?:年.{0,4}|[-/.]\d\d?(?:[-/.]\d\d?)?)?")
_AGE = pattern(r"(?:树龄)?(\d{1,3}) ?(年生|龄|岁|years? old|yrs? old|年|years?|yrs?)?")
_SPACING = pattern(r"(\d+(?:\.\d+)?) ?(?:m|米)? ?[x×*] ?(\d+(?:\.\d+)?) ?(?:m|米)?")
_ALL = pattern(r"全[部量](?:还田|交售)?|all")
_SQUARE_METRES = 10_000
_WIDEST_SPACING = 15


def limit(job: Job, table: FactorTable, name: str) -> float:
    return float((job.factors(table).find(name) or {})["value"] or 0)


class Details:
    def __init__(self, job: Job, block: Block) -> None:
        self.job, self.block, self.first = job, block, block.first
        table = next(table for table in job.study.standard.tables if table.id == job.land)
        self.inputs: dict[str, Input] = {column.id: column for column in table.inputs}
        self.places: dict[str, Column | None] = {
            id: self.first.get(id) for id in self.inputs if id in self.first and id not in ("note", "area", "harvest")
        }
        self.defaults = job.map.defaults.get(table.id, {})

    def choice(self, line: Line, id: str, column: Column | None) -> Cell:
        text = tidy(line.label(column)) or tidy(self.block.fixed.get(id))
        options = self.inputs[id].options
        if column is None and not text:
            return None
        found = self.inputs[id].option(text) if text else None
        spelled = (one for one in options if one.id in _SPELLINGS and pattern(_SPELLINGS[one.id]).fullmatch(text))
        if found := found or next(spelled, None):
            return found.id
        listed = Text("、".join(one.label.zh for one in options), ", ".join(one.label.en for one in options))
        return line.ask(column, Doubt.of("unknown_choice", _("Choose from: {listed}."), listed=listed))

    def share(self, line: Line, column: Column) -> float | str:
        if _ALL.fullmatch(tidy(line.raw(column))):
            return 1.0
        read = line.read(column)
        if isinstance(read, Doubt):
            return line.ask(column, read)
        own = isinstance(raw := line.raw(column), Percent) or "%" in tidy(raw)
        if not 0 <= read.number <= 100 or (read.unit and read.unit.measure != units.SHARE):
            return line.ask(column, numbers.NOT_A_QUANTITY)
        if own or read.number > 1 or read.number == 0:
            return units.rounded(read.number / 100)
        if column.unit is None and column.at in self._fractions:
            return read.number
        message = _("Is this {number}% or {percent}%?")
        return line.ask(
            column, Doubt.of("percent", message, number=f"{read.number:g}", percent=f"{read.number * 100:g}")
        )

    @cached_property
    def _fractions(self) -> set[int]:
        """The columns with nothing above 1."""

        def is_small(column: Column) -> bool:
            reads = (numbers.quantity(self.block.sheet.at(row, column.at), self.block.mark) for row in self.block.rows)
            return all(isinstance(read, Doubt) or read.unit or read.number <= 1 for read in reads)

        return {column.at for column in self.block.columns if is_small(column)}


class Plots(Details):
    @cached_property
    def _crop(self) -> str | None:
        """The one crop that the harvest's headings name."""
        words = " ".join(column.heading for column in self.block.roles.get("harvest", ()))
        words = pattern(r"稻谷|paddy").sub("水稻", words)
        usual = self.job.factors(USUAL)
        named = {
            str(row["name"])
            for row in usual.rows
            if any(pattern(rf"\b{one}\b" if one.isascii() else one).search(words) for one in usual.spellings(row))
        }
        return named.pop() if len(named) == 1 and "crop" not in self.defaults else None

    def read(self, line: Line, cells: dict[str, Cell], hectares: float | None) -> dict[str, Cell]:
        crop = cells["crop"] = line.text("crop", fills=True) or self._crop
        cells["system"] = self.choice(line, "system", self.first.get("system"))
        usual = self.job.factors(USUAL).find(crop or "") or {}
        # Rice has several systems, which differ in their methane.
        if cells["system"] is None and "system" not in self.defaults and usual.get("en") not in (None, "rice"):
            is_annual = self.job.factors(CROPS).find(str(usual["name"]))
            cells["system"] = "upland" if is_annual else "perennial" if usual["en"] == "tea" else None
        if crop and "crop" not in self.first and crop == self._crop:
            message = _("The crop is taken from the headings as “{crop}”.")
            self.job.warn_once(self.block, self.first.get("harvest"), "derived", Text.of(message, crop=crop))
        return cells | {
            id: self.share(line, self.first[id]) for id in ("straw_returned", "delivered") if id in self.first
        }


class Orchards(Details):
    def __init__(self, job: Job, block: Block) -> None:
        super().__init__(job, block)
        self.year = block.year or job.year
        self.pairs = {
            role: self._pair(block.roles.get(role, ()))
            for role in ("diameter", "girth", "trees", "density", "tillage", "input", "cover")
        }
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

    def read(self, line: Line, cells: dict[str, Cell], hectares: float | None) -> dict[str, Cell]:
        first = self.first
        cells |= {"town": line.text("town", fills=True) or line.section, "variety": line.text("variety")}
        cells["planted"] = planted = self._year(line, first.get("planted") or first.get("age"))
        cells["stage"] = self.choice(line, "stage", first.get("stage")) or self._stage(line, planted)
        cells["practice_changed"] = self._year(line, first.get("practice_changed"))
        cells["years"] = years = self._years(line)
        cells["burnt_dry_kg"] = self._burnt(line, hectares)
        cells |= self._diameters(line, years if isinstance(years, float) else 1)
        cells |= {f"trees_{when}": self._trees(line, column, hectares) for when, column in self.counts.items()}
        if list(self.counts) == ["end"] and "trees_start" not in self.defaults:
            cells["trees_start"] = cells["trees_end"]
            message = _("There is one count of trees, which is taken for both dates.")
            self.job.warn_once(self.block, self.counts["end"], "derived", Text.of(message))
        for role in ("tillage", "input"):
            for when, column in self.pairs[role].items():
                id = f"{role}_{'before' if when == 'start' else 'now'}"
                cells[id] = self.choice(line, id, column)
        self._cover(line, cells)
        return cells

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
        return line.ask(column, Doubt.of("year", _("Which year is this? Give all four digits.")))

    def _stage(self, line: Line, planted: Cell) -> Cell:
        """By Annex D, where a stage includes its upper edge."""
        year = self.job.year or self.year
        if not isinstance(planted, float) or not year or "stage" in self.defaults:
            return None
        how, age = line.text("propagation"), year - planted
        kinds = [
            kind for kind, words in (("grafted", "嫁接|graft"), ("seedling", "实生|seed")) if pattern(words).search(how)
        ]
        stages = [
            next(
                str(row["en"]) for row in self.job.factors(citrus.STAGES).rows if age <= float(row[f"{kind}_to"] or age)
            )
            for kind in kinds or ("grafted", "seedling")
        ]
        column = self.first.get("planted") or self.first.get("age")
        message = _("The growth stage is taken from the trees' age, by Annex D.")
        self.job.warn_once(self.block, column, "derived", Text.of(message))
        reading = next(one for one in self.job.study.standard.study.inputs if one.id == "mature_trees")
        chosen = reading.option(as_text(self.job.study.value(reading)))
        if len({stage in ("full_bearing", "senescent") for stage in stages}) > 1 and not (
            chosen and chosen.id == "stock_change"
        ):
            message = _("Are the trees grafted or seedlings? At this age that decides whether they are mature.")
            return line.ask(self.first.get("propagation") or column, Doubt.of("stage", message))
        return stages[0]

    def _years(self, line: Line) -> Cell:
        if column := self.first.get("years"):
            read = line.read(column)
            return line.ask(column, read) if isinstance(read, Doubt) else read.number
        start, end = self.trunks.get("start"), self.trunks.get("end")
        if start and end and start.year and end.year and start.year < end.year:
            return float(end.year - start.year)
        if start and end and pattern("年初|上年|去年|last year").search(start.heading):
            return 1.0
        if (
            not (start and end and len(set(dates.YEAR.findall(" ".join(self.block.titles)))) == 1)
            or "years" in self.defaults
        ):
            return None
        message = _("The opening and the close are taken as those of the title's year, one year apart.")
        self.job.warn_once(self.block, start, "derived", Text.of(message))
        return 1.0

    def _burnt(self, line: Line, hectares: float | None) -> Cell:
        if (column := self.first.get("burnt")) is None:
            return None
        if isinstance(read := line.measure(column, "mass", unit=line.unit_of(column)), str):
            return read
        if read.number and pattern("[鲜湿]|fresh|wet").search(column.heading):
            return line.ask(column, Doubt.of("unit", _("This is fresh mass. What is the dry mass?")))
        return self._whole(line, column, read, hectares)

    @staticmethod
    def _whole(line: Line, column: Column, read: Measured, hectares: float | None) -> Cell:
        if not (read.number and read.unit and read.unit.per):
            return units.rounded(read.base)
        if hectares is None and "area" not in line.first:
            line.ask(
                column,
                Doubt.of(
                    "blank",
                    _("This is a rate, and there is no area. What is it?"),
                ),
            )
        return unknown(line.raw(column)) if hectares is None else units.rounded(read.base * hectares)

    def _trees(self, line: Line, column: Column, hectares: float | None) -> Cell:
        spacing = _SPACING.fullmatch(tidy(line.raw(column)))
        if spacing and all(0 < float(side) <= _WIDEST_SPACING for side in spacing.groups()):
            each = _SQUARE_METRES / float(spacing[1]) / float(spacing[2])
            line.warn(
                column,
                "derived",
                _("The trees are worked out from their spacing: {n} on each 亩."),
                n=f"{each * units.named('亩').base:.1f}",
            )
            return self._whole(line, column, Measured(each, units.named("株/hm²")), hectares)
        is_count = not column.unit and (column.role == "trees" or column.per)
        read = line.measure(column, units.COUNT, unit=units.named("株") if is_count else None)
        if isinstance(read, Measured) and column.role == "density" and read.unit and not read.unit.per:
            return line.ask(column, misfit(read.unit))
        return read if isinstance(read, str) else self._whole(line, column, read, hectares)

    def _diameters(self, line: Line, years: float) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for when, column in self.trunks.items():
            read = line.measure(column, units.LENGTH)
            cells[f"diameter_{when}"] = (
                read if isinstance(read, str) else units.rounded(read.base / (math.pi if column.role == "girth" else 1))
            )
        start, end = cells.get("diameter_start"), cells.get("diameter_end")
        if not (isinstance(start, float) and isinstance(end, float) and start):
            return cells
        if end < start:
            message = _(
                "It is {end} at the close and {start} at the opening, and trees do not shrink. "
                "Were some felled, or is it a slip?"
            )
        elif end - start > limit(self.job, citrus.LIMITS, "diameter_growth") * years:
            message = _("From {start} to {end} is faster than trees grow. Is it the girth?")
        else:
            return cells
        doubt = Doubt.of("magnitude", message, start=f"{start:.4g}", end=f"{end:.4g}")
        return cells | {"diameter_end": line.ask(self.trunks["end"], doubt)}

    def _cover(self, line: Line, cells: dict[str, Cell]) -> None:
        """A share alone gives no carbon. It becomes a row where the mapping has the rest, or where it is queried."""
        columns = self.pairs["cover"]
        shares = {when: self.share(line, column) for when, column in columns.items()}
        if not any(shares.values()):
            return
        if "ground_cover" in self.job.map.defaults or any(isinstance(share, str) for share in shares.values()):
            row: dict[str, Cell] = {self.job.link: cells["id"], "kind": "cover", "data_type": "ledger"}
            row |= {f"share_{when}": share for when, share in shares.items()}
            line.add("ground_cover", row, columns.get("end"), {f"share_{when}": one for when, one in columns.items()})
            return
        message = _(
            "There is a share of ground cover but no biomass, so its carbon is not counted, and the share goes in the "
            "note. To count it, give perennial, biomass_start, biomass_end, moisture and carbon for ground_cover "
            "under defaults in the mapping file."
        )
        self.job.warn_once(self.block, next(iter(columns.values())), "left_out", Text.of(message))
        said = (
            f"{columns[when].heading} {share * 100:g}" for when, share in shares.items() if isinstance(share, float)
        )
        cells["note"] = "; ".join(filter(None, (as_text(cells["note"]), *said)))
