"""The pages of `docs/` that are generated from the declarations, in English and in Chinese."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from cfp_xl import standards
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.equation import Equation
from cfp_xl.model.standard import DEPARTURE_KINDS, SWITCHES, Standard
from cfp_xl.model.words import with_symbols

PAGES = ("functions", "columns", "departures")
_GENERATED = "<!-- Made by `python -m tools.build` from the declarations. Edit those, not this page. -->"
_FUNCTIONS = Text(
    """
它们可用于 cfp-xl 的 `.xlsm`，[安装加载项](install.zh.md)后可用于任何工作簿，在 Python 中是 `cfp_xl.udf`。

- 比例用小数：46% 是 0.46。`[x=…]` 可以省略。
- 参数都是数时得到一个数。形状相同的区域得到一个区域；公式带 Σ 时得到它们的和。单个的数会重复使用。
- 在每个区域中都空白的行，求和时跳过，结果是区域时留空。
- 其他空白、文字、TRUE 或 FALSE、超出范围的值、形状不同，或没有可求和的行，都得到 `#VALUE!`。
  参数中的错误值会传下去。在 Python 中则引发指明参数的 `ValueError`。
- `=CFP_EXPLAIN("N2O_DIRECT", …同样的参数)` 说明调用为什么失败，或显示代入数字后的公式。
""",
    """
They work in a `.xlsm` of ours, in any workbook once the [add-in is installed](install.md),
and from Python as `cfp_xl.udf`.

- A ratio is a fraction: 46% is 0.46. `[x=…]` is optional.
- Numbers give a number. Ranges of one shape give a range, or their sum where the equation has a Σ.
  A single number is repeated.
- A row that is blank in every range is skipped in a sum, and stays blank in a range.
- Any other blank, text, TRUE or FALSE, a value out of range, unequal shapes, or a sum of nothing gives `#VALUE!`.
  An error in an argument is passed on. In Python each raises a `ValueError` that names the argument.
- `=CFP_EXPLAIN("N2O_DIRECT", …the same arguments)` says why a call fails, or shows it with its numbers put in.
""",
)
_COLUMNS = Text(
    "[研究](study.md)的全部输入：它们在 YAML 中的名称，和在工作簿中的名称。",
    "Every input of a [study](study.md), by its id in YAML and its label in a workbook.",
)
_DEPARTURES = Text(
    """
标准中在单位、算术或物理上不可能成立之处，予以更正。只是可疑的，保留并提醒。
带编号的更正可以关闭：在“研究”表选择，或把编号列在 `as_printed` 之下。
每个工作簿的“偏离”表说明哪些涉及该研究，以及每项更正对结果的影响。

我们的柑橘和聚丙烯文本是不清晰的扫描件，农食产品和柑橘文本是草案。
""",
    """
What is impossible in a standard, in its units, arithmetic or physics, is corrected.
What is only doubtful is kept, with a warning.
A correction with an id can be turned off, on the Study sheet or by listing the id under `as_printed`.
Each workbook's Departures sheet says which of these touch its study, and what each correction does to the result.

Our copies of the citrus and polypropylene texts are poor scans, and the agri-food and citrus texts are drafts.
""",
)
_NEEDS = {Need.REQUIRED: "是 | yes", Need.UNLESS_NONE: "用量不为 0 时 | unless the amount is 0"}


def file_name(page: str, lang: Lang) -> str:
    return f"{page}.zh.md" if lang == "zh" else f"{page}.md"


@dataclass(frozen=True)
class Reference:
    lang: Lang

    def page(self, name: str) -> bytes:
        title, introduction, body = {
            "functions": ("工作表函数 | Worksheet functions", _FUNCTIONS, self._functions),
            "columns": ("表和列 | Tables and columns", _COLUMNS, self._columns),
            "departures": ("偏离标准之处 | Departures from the standards", _DEPARTURES, self._departures),
        }[name]
        twin = f"[English]({file_name(name, 'en')})" if self.lang == "zh" else f"[中文]({file_name(name, 'zh')})"
        top = (f"# {self._say(title)}", _GENERATED, twin, introduction[self.lang].strip())
        return ("\n\n".join(top) + "\n\n" + "\n".join(body()).rstrip() + "\n").encode("utf-8")

    def _say(self, words: str | Text, **values: object) -> str:
        return Text.of(words, **values)[self.lang] if values else Text.of(words)[self.lang]

    def _both(self, label: Text) -> str:
        """A label, which a reader may meet in a workbook of either language."""
        return label.both(self.lang, " · ")

    def _table(self, headings: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
        headings = [self._say(heading) for heading in headings]
        for row in (headings, ["---"] * len(headings), *rows):
            yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
        yield ""

    def _heading(self, standard: Standard) -> str:
        return f"## {standard.title[self.lang]}\n"

    def _functions(self) -> Iterator[str]:
        for standard in standards.all_standards().values():
            yield self._heading(standard)
            for equation in standard.equations:
                yield from self._equation(equation)
        yield self._say("## 辅助函数 | ## Aids") + "\n"
        yield self._say("供您自己的工作表使用。 | For your own sheets.") + "\n"
        for helper in Catalogue.of(standards.REGISTRY).helpers:
            yield f"### {helper.name}\n\n{helper.help[self.lang]}\n\n```\n{helper.call_form}\n```\n"
            if helper.parameters:
                rows = ((f"`{parameter.name}`", parameter.help[self.lang]) for parameter in helper.parameters)
                yield from self._table(("参数 | Argument", "含义 | Meaning"), rows)

    def _equation(self, equation: Equation) -> Iterator[str]:
        yield f"### {equation.name}\n"
        title = self._both(equation.title) + (f" ({equation.unit})" if equation.unit else "")
        words = "{title}。式 {n}，条款 {clause}。 | {title}. Eq {n}, clause {clause}."
        yield self._say(words, title=title, n=equation.number, clause=equation.clause) + "\n"
        call = Catalogue.of(standards.REGISTRY).functions[equation.name].call_form
        yield f"```\n{call}\n{with_symbols(equation)}\n```\n"
        if equation.printed:
            words = "原文是 `{form}`：见[偏离]({page})。 | The standard prints `{form}`: see [departures]({page})."
            yield self._say(words, form=equation.printed, page=file_name("departures", self.lang)) + "\n"
        quantities = ((argument.name, argument.quantity) for argument in equation.arguments)
        rows = (
            (f"`{name}`", quantity.symbol, quantity.label[self.lang], quantity.unit, quantity.domain.text[self.lang])
            for name, quantity in quantities
        )
        headings = ("参数 | Argument", "符号 | Symbol", "含义 | Meaning", "单位 | Unit", "取值范围 | Allowed")
        yield from self._table(headings, rows)

    def _inputs(self, columns: Iterable[Input]) -> Iterator[str]:
        headings = ("名称 | Id", "含义 | Label", "单位 | Unit", "必填 | Required", "内容 | Holds")
        yield from self._table(headings, map(self._input, columns))

    def _input(self, column: Input) -> tuple[str, ...]:
        holds = ", ".join(f"`{option.id}`" for option in column.options)
        holds = column.domain.text[self.lang] if column.holds == "number" else holds
        holds = self._say("日期 | a date") if column.holds == "date" else holds
        notes = (
            holds and self._say("{holds}。 | {holds}.", holds=holds[0].upper() + holds[1:]),
            "" if column.default is None else self._say("缺省 `{value}`。 | Default `{value}`.", value=column.default),
            column.hint[self.lang] if column.hint else "",
        )
        need = self._say(_NEEDS[column.need]) if column.need in _NEEDS else ""
        return f"`{column.id}`", self._both(column.label), column.unit, need, " ".join(filter(None, notes))

    def _columns(self) -> Iterator[str]:
        every = list(standards.all_standards().values())
        tables = [table for standard in every for table in standard.tables if not table.is_aside]
        everywhere = set.intersection(*({column.id for column in table.inputs} for table in tables))
        yield self._say("## 每行都有的列 | ## On every row") + "\n"
        yield from self._inputs(column for column in tables[0].inputs if column.id in everywhere)
        for standard in every:
            yield self._heading(standard)
            switches = ", ".join(f"`{id}`" for id in standard.common.switches) or self._say("无 | nothing")
            words = "`standard: {id}`。`{key}` 可以列出：{switches}。 | `standard: {id}`. `{key}` may list: {switches}."
            yield self._say(words, id=standard.id, key=SWITCHES, switches=switches) + "\n"
            for table in standard.input_tables:
                yield f"### `{table.id}`: {self._both(table.title)}\n"
                own = (column for column in table.inputs if table.single or column.id not in everywhere)
                yield from self._inputs(column for column in own if not column.id.startswith(SWITCHES))
            yield self._say("### 结果 | ### Results") + "\n"
            rows = ((f"`{column.id}`", self._both(column.label), column.unit) for column in standard.outline.results)
            yield from self._table(("名称 | Id", "含义 | Meaning", "单位 | Unit"), rows)

    def _departures(self) -> Iterator[str]:
        headings = ("类别 | Kind", "位置 | Where", "原文 | As printed", "所用 | As used", "理由 | Why")
        for standard in standards.all_standards().values():
            yield self._heading(standard)
            rows = (
                (
                    DEPARTURE_KINDS[departure.kind][self.lang]
                    + (f"<br>`{departure.switch}`" if departure.switch else ""),
                    *(
                        words[self.lang]
                        for words in (departure.where, departure.printed, departure.used, departure.why)
                    ),
                )
                for departure in standard.departures
            )
            yield from self._table(headings, rows)
