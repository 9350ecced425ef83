from __future__ import annotations

from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from cfp_xl.blocks.background_factors import BACKGROUND, KINDS
from cfp_xl.blocks.extra_factors import CROP_CLASS, CROP_NAMES, GWP_AR6, PADDY_IPCC
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import folder
from cfp_xl.library.search import Closeness, Hit, search
from cfp_xl.library.tables import ABOUT, FactorData, words
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.expr import Const, Match
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.standard import Standard
from cfp_xl.standards import REGISTRY
from cfp_xl.study.nearest import nearest

NAME = "factors"
HELP = _("search the whole factor library, in Chinese or English")

_MOST_SHOWN = 20
# These have a line of their own, or are there only for the search.
_NOT_DETAILS = {"name", "en", "aliases", "value", "unit", "per", "fits", "caution", "doubt", "note"}
_FACTS = {"region": BACKGROUND.region.label, "year": ABOUT["year"], "source": ABOUT["source"]}


def declare(parser: Parser) -> None:
    parser.add_argument(
        "words",
        nargs="+",
        metavar="WORD",
        help=_("a name, an alias, an id or a part of one, or a table such as B8"),
    )
    parser.add_argument("--all", action="store_true", help=_("show every match, and not only the closest"))
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    query = " ".join(options.words).strip()
    if not query:
        raise UnusableError("bad_call", _("Give a word to search for."))
    standards = list(REGISTRY.all().values())
    tables = [folder.installed(table) for table in all_tables(standards)]
    hits = search(query, tables, ((kind, label.zh) for kind, label in KINDS.items()))
    uses = _Uses.of(standards)
    # A worked example's figures and the default ranges must not come before the factors that apply.
    references = {table for standard in standards for table in standard.references} - {BACKGROUND, *uses.sheets}
    hits.sort(key=lambda hit: hit.data.table in references or hit.data.table.id.startswith("uncertainty_"))
    near = (
        [] if hits else nearest(query, (name for data in tables for row in data.rows for name in data.spellings(row)))
    )
    if options.json:
        found = [_as_json(hit, uses, options.lang) for hit in hits]
        console.json({"query": query, "version": folder.installed_version(), "factors": found, "nearest": near})
        return 0
    shown = hits if options.all else hits[: console.most(_MOST_SHOWN)]
    noted: set[FactorTable] = set()
    for hit in shown:
        _show(hit, uses, console, with_note=hit.data.table not in noted)
        noted.add(hit.data.table)
    if len(shown) < len(hits):
        console.say(_("There are {n} more (--all lists them)."), n=len(hits) - len(shown))
    if not hits:
        console.say(
            _("The library has no “{query}”. Try a shorter word, or enter a value and its source on Own factors."),
            query=query,
        )
    if near:
        console.say(_("Similar names: {names}."), names=", ".join(near))
    return 0


def all_tables(standards: Iterable[Standard]) -> list[FactorTable]:
    """Every table of the library: the standards' own first, and the default ranges of uncertainty last."""
    from cfp_xl.analysis import defaults

    more = (BACKGROUND, GWP_AR6, PADDY_IPCC, CROP_NAMES, defaults.DATA, defaults.FACTORS)
    read = (table for standard in standards for table in standard.factor_tables if table not in more)
    return list(dict.fromkeys((*read, *more)))


@dataclass(frozen=True)
class _Uses:
    """`sheets` has, for each factor table, the input tables of each standard that look a name up in it."""

    sheets: Mapping[FactorTable, Mapping[str, list[Text]]]
    in_workbooks: set[FactorTable]

    @staticmethod
    def of(standards: list[Standard]) -> _Uses:
        sheets: dict[FactorTable, dict[str, list[Text]]] = defaultdict(lambda: defaultdict(list))
        for standard in standards:
            for sheet in (standard.study, *standard.tables):
                nodes = (node for column in sheet.computed for node in column.expr.walk())
                matches = (node for node in nodes if isinstance(node, Match) and not isinstance(node.key, Const))
                for table in {match.keys.table for match in matches}:
                    # Own factors look a name up only to learn its aliases.
                    if isinstance(table, FactorTable) and sheet.roles.source is None:
                        sheets[table][standard.id].append(sheet.title)
        return _Uses(sheets, {table for standard in standards for table in standard.factor_tables})

    def advice(self, hit: Hit) -> Text:
        table, row = hit.data.table, hit.row
        if table is BACKGROUND:
            message = _("Add a row to Own factors with your item's name, and {id} as its library.")
            return Text.of(message, id=hit.data.spellings(row)[-1])
        if table is CROP_NAMES:
            message = _("As a plot's crop, it takes the parameters of “{name}” in table B4.")
            return Text.of(message, name=row[CROP_CLASS.id])
        if sheets := self.sheets.get(table):
            zh, en = (
                "; ".join(f"{id}: {', '.join(title[lang] for title in titles)}" for id, titles in sheets.items())
                for lang in ("zh", "en")
            )
            return Text.of(_("It is looked up by name on these sheets ({sheets})."), sheets=Text(zh, en))
        return _("There is nothing to enter: the formulas take it themselves, or it is for look-up only.")

    def formula(self, hit: Hit) -> str | None:
        table = hit.data.table
        if table not in self.in_workbooks or not (
            figures := [column.id for column in table.figures if hit.row[column.id] is not None]
        ):
            return None
        field = "" if "value" in figures else f',"{figures[0]}"'
        return f'=CFP_FACTOR("{table.id}","{hit.row["name"]}"{field})'


def _unit(hit: Hit) -> str | None:
    """The unit of a row's `value`. None where the table's heading lists several and the row names none."""
    table, row = hit.data.table, hit.row
    if row.get("value") is None:
        return None
    if "unit" in row:
        return str(row["unit"] or "") or None
    unit = table.input_of("value").unit
    if row.get("per"):
        return f"{unit}/{row['per']}"
    heading = hit.data.about["unit"]
    return unit or (None if "," in heading or ";" in heading else heading)


def _source(data: FactorData) -> Text:
    source, number = words(data.about["source"]), data.about["table"]
    return (
        source
        if number == "none"
        else Text.of("{source}，表 {number} | {source}, table {number}", source=source, number=number)
    )


def _facts(hit: Hit) -> dict[str, Text | None]:
    """A row's own region, year and source where it has them, and otherwise its table's."""
    own = {id: words(str(hit.row[id])) if hit.row.get(id) else None for id in _FACTS}
    return own | {"year": own["year"] or words(hit.data.about["year"]), "source": own["source"] or _source(hit.data)}


def _cautions(hit: Hit) -> list[Text]:
    return [words(str(text)) for id in ("caution", "doubt", "note") if (text := hit.row.get(id))]


def _details(hit: Hit) -> Iterator[tuple[Text, Text]]:
    """The row's other columns, each with its label and unit."""
    table, row = hit.data.table, hit.row
    if aliases := hit.data.spellings(row)[2:]:
        yield table.aliases.label, words(", ".join(aliases))
    if row.get("value") is not None and "unit" not in row and _unit(hit) is None:
        yield Text.of("本表的单位 | The table's units"), words(hit.data.about["unit"])
    for column in table.inputs:
        if (cell := row[column.id]) is None or column.id in _FACTS:
            continue
        if isinstance(cell, float) and column.id != "value":
            yield column.label, words(f"{cell:.10g} {column.unit}".strip())
        elif column.id not in _NOT_DETAILS or (column.id == "per" and row.get("value") is None):
            yield column.label, (KINDS.get(str(cell)) if table is BACKGROUND else None) or words(str(cell))


def _show(hit: Hit, uses: _Uses, console: Console, *, with_note: bool) -> None:
    """`with_note` adds what the table says of all its rows."""
    row, value = hit.row, hit.row.get("value")
    figure = "" if value is None else f"{value:.10g} {_unit(hit) or ''}"
    names = " / ".join(dict.fromkeys((str(row["name"]), str(row["en"]))))
    console.line(f"{names}  {figure}".rstrip() + f"  [{hit.data.table.id}]")
    lines = [
        *((_FACTS[id], fact) for id, fact in _facts(hit).items() if fact),
        *_details(hit),
        *((BACKGROUND.caution.label, caution) for caution in _cautions(hit)),
        (Text.of("用法 | Use"), uses.advice(hit)),
        *([(Text.of("公式 | Formula"), words(formula))] if (formula := uses.formula(hit)) else []),
    ]
    if with_note and (note := hit.data.about.get("note")):
        lines.append((Text.of("本表说明 | Table's note"), words(note)))
    console.table([(console.words(label), text.say(console.lang)) for label, text in lines], "<<")
    console.line()


def _as_json(hit: Hit, uses: _Uses, lang: Lang | None) -> dict[str, object]:
    data, row = hit.data, hit.row
    aliases = data.spellings(row)[2:]
    return {
        "table": data.table.id,
        "id": aliases[-1] if data.table is BACKGROUND else None,
        "name": row["name"],
        "en": row["en"],
        "aliases": aliases,
        "exact": hit.closeness is Closeness.SAME_NAME,
        "value": row.get("value"),
        "unit": _unit(hit),
        **{id: fact and fact.say(lang) for id, fact in _facts(hit).items()},
        "caution": "; ".join(caution.say(lang) for caution in _cautions(hit)) or None,
        "table_note": words(data.about["note"]).say(lang) if "note" in data.about else None,
        "use": uses.advice(hit).say(lang),
        "formula": uses.formula(hit),
        "columns": {id: cell for id, cell in row.items() if cell is not None},
    }
