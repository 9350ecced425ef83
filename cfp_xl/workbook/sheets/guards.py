"""The formulas that notice when an edit has left some input unread, so that no stale headline is shown.

Excel 2010 cannot ask whether a cell holds a formula. So each row echoes its texts and a sum of all the study's inputs.
A row that was pasted as values, or inserted without formulas, stops echoing as soon as anything changes.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import LEVELS, PER_LEVEL, Computed, Input, Level
from cfp_xl.model.expr import Const, Match
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import is_constant, literal, name_of
from cfp_xl.model.rows import Rows
from cfp_xl.workbook import names
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.layout import slot

# Below the largest table, and far above the foot of the sheet, to which some engines cannot afford to look.
_LAST_ROW = 60_000
# Graver than any check's number.
DAMAGED = Level.ERROR.numbers[1] - 1
_OUTSIDE = _(
    "This lies outside the table, and is not counted. "
    "Cut it into an empty row of the table (insert one and copy the row above, if need be), or delete it."
)
_DEAD = _(
    "This row lacks its formulas: it was inserted, or pasted as values. "
    "Copy the row above over it, whole, and enter its data again."
)
_MISSING = _(
    "A column of this table has been deleted. Press Ctrl+Z to bring it back. A column that is not used may be hidden."
)


def _echoed(table: Rows) -> list[Input]:
    """The texts that a result may rest on. The numbers are in the study's sum."""
    remarks = [*table.roles.remarks, *([table.roles.data_type.input] if table.roles.data_type else [])]
    texts = (column for column in table.inputs if column.kind == "text" and column not in remarks)
    return [column for column in texts if column.key is not None or column.options or column.is_unit]


def _ends(table: Rows) -> tuple[str, str]:
    return table.inputs[0].id, table.inputs[-1].id


def _sum_name(part: Part) -> str:
    return part.plan.references.short_name("input_sum")


def echo(part: Part, table: Rows) -> str:
    references = part.plan.references
    texts = "".join(f"&{references.this_row(table, column.id)}" for column in _echoed(table))
    return f'{_sum_name(part)}&"|"{texts}'


def of_table(part: Part, table: Rows) -> dict[str, tuple[Text, str]]:
    """By name, with their labels."""
    references, book = part.plan.references, part.book
    outside, dead, missing = (names.part(table, kind) for kind in names.DAMAGES)
    silent_rows = names.part(table, names.SILENT)
    gravest, first, last = names.part(table, names.GRAVEST), name_of(table.inputs[0]), name_of(table.inputs[-1])
    inputs, numbers = references.body(table, *_ends(table)), references.whole(table.problem)
    sheet = f"${slot(f'column {first}')}${slot(f'row {first}')}:${slot(f'column {last}')}${_LAST_ROW}"
    everything = references.part(table, "#All", *_ends(table))
    texts = "".join(f"&{references.whole(column)}" for column in _echoed(table))
    silent = f'({references.body(table, names.ECHO)}<>{_sum_name(part)}&"|"{texts})'
    used = references.whole(table.used)
    matters = f'({inputs}<>"")+({used}=1)'
    # 1, or an error once the first or the last column is gone: LibreOffice then stretches the range over the next.
    ends = f"COLUMNS({first})*COLUMNS({last})"
    corner = f"ROW(INDEX({first},1))*{PER_LEVEL}+COLUMN(INDEX({first},1))"

    def said(cell: str, message: Text) -> str:
        return f"{literal(LEVELS[Level.ERROR][book.lang] + ' ')}&{cell}&{literal(' ' + message[book.lang])}"

    # A row with an error value fails by itself, and then hides nothing.
    invalid = f"COUNTIFS({used},1,{references.whole(table.valid)},0)"
    unless_failing = f"IF({invalid}>0,0,ROW(INDEX({first},2)))"
    last_silent = f"SUMPRODUCT(MAX({silent}*({matters}>0)*ROW({used})))"
    last_stray = f'IFERROR(SUMPRODUCT(MAX(({sheet}<>"")*(ROW({sheet})*{PER_LEVEL}+COLUMN({sheet})))),{corner})'
    outside_text, dead_text, missing_text = (f"{name}_text" for name in (outside, dead, missing))
    place = f"ADDRESS(INT({outside}/{PER_LEVEL}),MOD({outside},{PER_LEVEL}),4)"
    row_of_gravest = f"INDEX({references.body(table, names.STATUS)},MATCH({gravest},{numbers},0))"
    found = {
        outside: ("表外的数据 | Data outside", f"IFERROR(IF(COUNTA({sheet})>COUNTA({everything}),{last_stray},0),0)"),
        silent_rows: ("未回显的行 | Rows that do not echo", f"IFERROR(SUMPRODUCT(--{silent}),1)"),
        dead: (
            "缺公式的行 | Row without formulas",
            f"IFERROR(IF({silent_rows}=0,0,{last_silent}),{unless_failing})",
        ),
        missing: ("缺列 | Column missing", f"IFERROR(IF(COLUMNS({inputs})*{ends}<{len(table.inputs)},1,0),1)"),
        outside_text: ("提示 | Message", f'IF({outside}=0,"",{said(place, _OUTSIDE)})'),
        dead_text: ("提示 | Message", f'IF({dead}=0,"",{said(f"ADDRESS({dead},COLUMN(INDEX({first},1)),4)", _DEAD)})'),
        missing_text: ("提示 | Message", f'IF({missing}=0,"",{said("ADDRESS(ROW()+2,1,4)", _MISSING)})'),
        gravest: (
            "最严重的提示号 | Gravest message",
            f"IFERROR(IF({name_of(table.stray)}>0,{DAMAGED},MAX({numbers})),{DAMAGED})",
        ),
        names.part(table, names.GRAVEST_TEXT): (
            "提示 | Message",
            f"IF({missing}>0,{missing_text},IF({outside}>0,{outside_text},IF({dead}>0,{dead_text},"
            f'IF({gravest}=0,"",IFERROR({row_of_gravest},{book.quote(_DEAD)})))))',
        ),
        names.part(table, names.SUM): ("输入之和 | Sum of the inputs", _sum(part, table)),
    }
    return {name: (Text.of(label), formula) for name, (label, formula) in found.items()}


def _finds_a_factor(column: Computed) -> bool:
    matches = (node for node in column.expr.walk() if isinstance(node, Match) and not isinstance(node.key, Const))
    return column.role == "index" and any(isinstance(match.keys.table, FactorTable) for match in matches)


def _sum(part: Part, table: Rows) -> str:
    """It moves with any number, any name that is looked up, and most choices. Sorting leaves it alone."""
    references = part.plan.references
    runs = (list(run) for is_number, run in groupby(table.inputs, lambda column: column.holds == "number") if is_number)
    numbers = [references.body(table, run[0].id, run[-1].id) for run in runs]
    rows = [references.whole(column) for column in part.plan.columns[table] if _finds_a_factor(column)]
    choices = (column for column in _echoed(table) if column.options)
    counts = "".join(
        f"+COUNTIFS({references.whole(column)},{literal(column.options[0].label[part.book.lang])})"
        for column in list(choices)[:2]
    )
    return f"IFERROR(SUM({','.join((*numbers, *rows)) or 0}){counts},0)"


def of_study(part: Part) -> Iterator[tuple[str, Text, str]]:
    """The sums over the whole study, with their names and labels."""
    standard, references = part.standard, part.plan.references
    settings = (
        references.name(column)
        for column in part.plan.columns[standard.study]
        if not column.id.startswith("_") and column is not standard.study.failures and _is_setting(column)
    )
    own = names.part(standard.study, names.SUM)
    entries = names.part(standard.study, names.ENTRIES)
    yield own, Text.of("“研究”表的输入之和 | Sum of Study's inputs"), f"IFERROR(SUM({entries},{','.join(settings)}),0)"
    # A scenario changes no result.
    sums = [own, *(names.part(table, names.SUM) for table in standard.tables if not table.is_aside)]
    whole = f"ABS({'+'.join(sums)})"
    yield (
        _sum_name(part),
        Text.of("全部输入之和，取整 | Sum of all inputs, as a whole number"),
        f"ROUND(MOD({whole},10000000)*100000+0.13,0)",
    )
    headline = references.name(standard.outline.headline)
    stamp = f"1000*LN(1+{whole})+IFERROR(1000*ATAN({headline}),0)"
    yield names.of_standard(standard, names.STAMP), Text.of("输入的指纹 | Stamp of the inputs"), stamp


def _is_setting(column: Computed) -> bool:
    return column.kind != "text" and not is_constant(column.expr)
