"""Every way of spoiling one number of a study, and whether the study then raises a doubt."""

from dataclasses import dataclass

from cfp_xl.blocks.basics import Basics
from tests import studies

TIMES = (10, 0.1, 1000, 0.001, 0)
# The units that a user may pick in place of each.
NEIGHBOURS = {
    "g": ("kg",),
    "斤": ("kg", "万斤"),
    "kg": ("g", "斤", "t"),
    "t": ("kg", "万t"),
    "万斤": ("斤",),
    "万t": ("t",),
    "mL": ("L",),
    "L": ("mL",),
    "Nm³": ("万Nm³",),
    "万Nm³": ("Nm³",),
    "kWh": ("MWh", "万kWh"),
    "MWh": ("kWh", "万kWh"),
    "万kWh": ("kWh", "MWh"),
    "MJ": ("GJ",),
    "GJ": ("MJ",),
    "亩": ("hm²",),
    "hm²": ("亩",),
    "个": ("万个",),
    "万个": ("个",),
    "kgCO2e": ("tCO2e",),
    "tCO2e": ("kgCO2e",),
}
MATERIAL = 0.1


@dataclass(frozen=True)
class Spoiling:
    table: object
    row: int
    column: str
    value: object

    def applied_to(self, study):
        rows = study.rows(self.table)
        rows[self.row][self.column] = self.value
        return study.with_rows(self.table, rows)

    def __str__(self):
        return f"{self.table.id}[{self.row + 1}].{self.column} = {self.value}"


def _units_beside(unit):
    top, slash, per = unit.partition("/")
    yield from (other + slash + per for other in NEIGHBOURS.get(top, ()))
    yield from (top + slash + other for other in NEIGHBOURS.get(per, ()))


def spoilings(study):
    for table in study.standard.input_tables:
        for number, row in enumerate(study.rows(table)):
            for column in table.inputs:
                if column.holds == "number" and (value := row.get(column.id)):
                    yield from (Spoiling(table, number, column.id, value * times) for times in TIMES)
                    if column.unit_input is not None:
                        unit = column.unit_input.id
                        yield from (Spoiling(table, number, unit, other) for other in _units_beside(row.get(unit, "")))


def verdicts(study, tried):
    """Whether each is doubted, less those that are errors or move the headline by under a tenth."""
    headline, doubts = study.standard.outline.headline, Basics.of(study.standard).open_doubts
    sound = study.evaluate().numbers(headline)[0]
    for spoiling in tried:
        evaluation = spoiling.applied_to(study).evaluate()
        if abs(evaluation.numbers(headline)[0] / sound - 1) >= MATERIAL:
            yield spoiling, bool(evaluation.numbers(doubts)[0] > 0)


if __name__ == "__main__":
    for example in studies.EXAMPLES:
        study = studies.study_of(studies.document(example))
        if not study.calculate().doubts:
            found = dict(verdicts(study, spoilings(study)))
            missed = [str(spoiling) for spoiling, doubted in found.items() if not doubted]
            print(f"{example}: {len(found) - len(missed)} of {len(found)}", *missed, sep="\n  ")
