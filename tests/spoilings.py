"""Every way of spoiling one number of a study, and whether the study then raises a doubt."""

from dataclasses import dataclass

from cfp_xl.model.columns import Level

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


def is_doubted(study, headline, spoiling):
    """None where the spoiling is an error, or moves the headline by less than a tenth."""
    result = spoiling.applied_to(study).calculate()
    moved = result.evaluation.numbers(study.standard.outline.headline)[0] / headline - 1
    if not abs(moved) >= MATERIAL:
        return None
    return any(finding.level is Level.DRAFT for finding in result.doubts)
