"""What `calc` adds to a finding about an item, from the study's own factor tables."""

from __future__ import annotations

from collections.abc import Iterator

from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.extra_factors import CROP_CLASS, CROP_NAMES
from cfp_xl.blocks.factors import FUEL_FACTORS
from cfp_xl.library.tables import words
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import FIRST_ROW, Const
from cfp_xl.model.factor_table import FactorTable

_MOST_NAMED = 5


def _row(evaluation: Evaluation, table: FactorTable, name: str) -> int | None:
    number = evaluation.numbers(table.position(Const(table.style(name))))[0]
    return int(number) - FIRST_ROW if number > 0 else None


def _text(evaluation: Evaluation, column: Input, row: int) -> str:
    return evaluation.texts(column).tolist()[row] or ""


def fitting_rows(evaluation: Evaluation, item: str) -> Iterator[Text]:
    """The background factors that fit an item, the most typical first."""
    rows = BACKGROUND.fitting(evaluation, item)[:_MOST_NAMED]

    def described(row: int, name: Input) -> str:
        value, unit = evaluation.numbers(BACKGROUND.values)[row], _text(evaluation, BACKGROUND.unit, row)
        return f"{_text(evaluation, BACKGROUND.row_id, row)} ({_text(evaluation, name, row)}, {value:.4g} {unit})"

    if rows:
        listed = Text(
            "；".join(described(row, BACKGROUND.name) for row in rows),
            "; ".join(described(row, BACKGROUND.en) for row in rows),
        )
        yield _("These background factors fit it, for the Library column of Own factors: {listed}.", listed=listed)


def burning_alone(evaluation: Evaluation, fuel: str) -> Iterator[Text]:
    """The background library has none of these fuels, so the alternative is to leave making it out."""
    if (row := _row(evaluation, FUEL_FACTORS, fuel)) is not None:
        yield _(
            "The alternatives are a supplier's factor, or burning alone at {value} kgCO2e/{per}, without making it.",
            value=f"{evaluation.numbers(FUEL_FACTORS.values)[row]:g}",
            per=_text(evaluation, FUEL_FACTORS.per, row),
        )


def caution_of(evaluation: Evaluation, name: str) -> Iterator[Text]:
    if (row := _row(evaluation, BACKGROUND, name)) is not None:
        caution = words(_text(evaluation, BACKGROUND.caution, row))
        yield _("Caution: {caution}.", caution=caution)


def class_of(evaluation: Evaluation, crop: str) -> Iterator[Text]:
    if (row := _row(evaluation, CROP_NAMES, crop)) is not None:
        yield _("Its class is {name}.", name=_text(evaluation, CROP_CLASS, row))
        if doubt := _text(evaluation, CROP_NAMES.doubt, row):
            yield _("Caution: {caution}.", caution=words(doubt))
