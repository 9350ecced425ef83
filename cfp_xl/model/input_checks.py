"""The checks that follow from an input's declaration."""

from __future__ import annotations

from collections.abc import Iterator

from cfp_xl.locale.text import Text
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Input, Level, Need
from cfp_xl.model.expr import FALSE, Expr, Probe, apply, when

# The serials of 1950 and 2100: a bare 2025 or 20250301 must not pass for a date.
EARLIEST_DATE, LATEST_DATE = 18264, 73415
_TINY = 0.01


def is_date(column: Input) -> Expr:
    return when(column.is_number, (column >= EARLIEST_DATE) & (column <= LATEST_DATE), FALSE)


def input_checks(column: Input, chosen: Expr | None, none: Expr | None) -> Iterator[tuple[Level, Expr, str, Text]]:
    yield (
        Level.ERROR,
        Probe("error", column),
        "error_value",
        Text.of(
            "单元格是错误值（导入时待查的日期或编号显示为 #N/A），或是没有计算结果的公式。请填写正确的值，或重算后保存。"
            " | The cell holds an error (a date or an id that was queried on import shows #N/A), or a formula with no stored value."
            " Type the right value, or recalculate and save."
        ),
    )
    if column.need is not Need.OPTIONAL:
        missing = column.blank & ~none if column.need is Need.UNLESS_NONE and none is not None else column.blank
        message = "必填，不能空白。请填写。 | This is required, and blank. Fill it in."
        yield Level.ERROR, missing, "required", Text.of(message)
    if column.holds == "number":
        message = (
            "不是数值（文字、以文本形式存储的数字或带单位都不行）。请只输入{domain}。"
            " | This is not a number: text, a number stored as text or one with its unit will not do. Enter {domain}."
        )
        yield Level.ERROR, column.given & ~column.is_number, "not_a_number", Text.of(message, domain=column.domain.text)
        if (outside := column.domain.outside(column)) is not None:
            text = Text.of(
                "超出范围。请输入{domain}。 | This is out of range. Enter {domain}.", domain=column.domain.text
            )
            yield Level.ERROR, column.is_number & outside, "out_of_range", text
    if column.percent and not column.unit and not column.may_be_tiny:
        message = (
            "不超过 1%。在百分比单元格里输入 0.9 得到的是 0.9%，请核对。"
            " | This is 1% or less. Typing 0.9 into a percentage cell gives 0.9%, so check it."
        )
        yield Level.WARNING, column.is_number & (column > 0) & (column <= _TINY), "unlikely", Text.of(message)
    if column.holds == "date":
        # No result depends on a date, so a bad one only warns.
        message = (
            "无法识别为日期。请按 2025-03-01 的格式输入。 | This does not read as a date. Enter it like 2025-03-01."
        )
        yield Level.WARNING, column.given & ~is_date(column), "not_a_date", Text.of(message)
    if chosen is not None:
        listed = Text(
            "、".join(f"{option.label.zh}（{option.id}）" for option in column.options),
            ", ".join(option.id for option in column.options),
        )
        text = Text.of(
            "不是可选项（全角字母、换行也会如此）。请选择：{listed}。 | This is not one of the choices, perhaps for a full-width letter or a line break. Choose from: {listed}.",
            listed=listed,
        )
        yield Level.ERROR, apply(ops.IS_ERROR, chosen), "unknown_choice", text
