import csv
import io
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

import cfp_xl
from cfp_xl import cli
from tests import studies

LEDGERS = Path(__file__).parent / "ledgers"
IN_BASE = {"斤": 0.5, "kg": 1, "t": 1e3, "g": 1e-3, "万斤": 5e3, "万t": 1e7, "m³": 1e3, "mL": 1e-3, "L": 1, "kWh": 1}
IN_BASE |= {"万kWh": 1e4, "MWh": 1e3, "Nm³": 1, "Nm3": 1, "10^4 Nm3": 1e4, "万Nm³": 1e4, "亩": 1 / 15, "hm²": 1}
PLOTS = [
    {
        "id": id,
        "crop": "茶",
        "system": "perennial",
        "area": area,
        "area_unit": "亩",
        "harvest": kg,
        "harvest_unit": "kg",
    }
    for id, area, kg in (("东坡", 32, 14400), ("西坞", 18.5, 7770), ("后山", 45, 19800), ("新垦", 12, 0))
]
STUDIES = {
    "agrifood": {"study": {"year": 2025, "province": "浙江", "raw_kg": 41970, "product_kg": 9500}, "plots": PLOTS},
    "citrus": {"study": {"year": 2025, "mature_trees": "stock_change"}},
    "polypropylene": {"study": {"year": 2025, "allocation": "mass"}},
}


@dataclass
class Outcome:
    status: int
    json: dict
    path: Path

    def _cells(self, severity):
        found = [finding for finding in self.json["findings"] if finding["severity"] == severity and finding["cell"]]
        return {finding["cell"].rpartition("!")[2] for finding in found}

    @property
    def queried(self):
        return self._cells("error")

    @property
    def warned(self):
        return self._cells("warning")

    @property
    def asked(self):
        """The cells of the queries and of the open questions."""
        return {question["cell"].rpartition("!")[2] for question in self.json["questions"]}

    @property
    def imported(self):
        return {account["item"]: account["imported"] for account in self.json["reconciliation"] if account["imported"]}

    def query_sheet(self, name):
        return list(openpyxl.load_workbook(self.json["queries"])[name].iter_rows(min_row=5, values_only=True))

    @cached_property
    def study(self):
        return cfp_xl.load(self.path)

    def rows(self, table, *columns):
        study = self.study
        rows = study.rows(next(one for one in study.standard.tables if one.id == table))
        return [tuple(row.get(id) for id in columns) for row in rows] if columns else rows


_PARSER = cache(cli.top_parser)


@pytest.fixture
def imports(run, tmp_path, monkeypatch):
    """A ledger, as a path or as the lines of a CSV, into a standard's small study or into a file."""
    count = iter(range(1000))
    monkeypatch.setattr(cli, "top_parser", _PARSER)

    def imported(ledger, into="agrifood", *more, name=None, suffix=".yaml", **changes):
        number = next(count)
        if isinstance(ledger, str):
            text, ledger = ledger, tmp_path / (name or f"ledger{number}.csv")
            ledger.write_text(text, encoding="utf-8")
        if isinstance(into, str):
            into = studies.write({"standard": into, **STUDIES[into], **changes}, tmp_path / f"study{number}.yaml")
        output = tmp_path / f"out{number}{suffix}"
        ran = run("import", ledger, "--into", into, "-o", output, "--json", *more)
        return Outcome(ran.status, ran.json, output)

    return imported


def xlsx(path, finish=None, **sheets):
    """Each sheet is the lines of a CSV, whose plain numbers become numbers."""
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True, "strings_to_formulas": False}) as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(csv.reader(io.StringIO(text))):
                sheet.write_row(row, 0, cells)
        if finish:
            finish(book)
    return path


def answered(outcome, answers):
    """Fill in an outcome's query workbook. An answer is by its cell, and may come with its detail."""
    path = outcome if isinstance(outcome, Path) else outcome.json["queries"]
    book = openpyxl.load_workbook(path)
    for row in (row for sheet in book if sheet.max_column > 7 for row in sheet.iter_rows(min_row=5)):
        if (answer := answers.get(row[1].value.rpartition("!")[2])) is not None:
            # A cell may have several questions, and an answer from a drop-down goes to those that offer it.
            chosen = str(answer[0] if isinstance(answer, tuple) else answer)
            offering = [
                other
                for other in row[0].parent.iter_rows(min_row=5)
                if other[1].value == row[1].value and f'"{chosen}' in other[9].value
            ]
            if offering and row not in offering:
                continue
            row[6].value, row[7].value = answer if isinstance(answer, tuple) else (answer, None)
    book.save(path)
    return path
