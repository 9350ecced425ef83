"""`doctor --excel`, against a stand-in for the object model that is sound or has one fault."""

import shutil
from dataclasses import replace
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import pytest
from openpyxl.utils.cell import coordinate_to_tuple

import cfp_xl
from cfp_xl import standards
from cfp_xl.desktop import probes, trial
from cfp_xl.model.registry import Registry
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook.package import pack, unpack
from tests.desktop.machines import put
from tests.desktop.vba import Excel, Python
from tests.engines.formualizer_engine import Formualizer
from tests.workbooks import located

EXAMPLE = "pp-annex-c"


class Spreadsheet:
    """It calculates with formualizer and the VBA interpreter."""

    Name, Version, Path, Visible = "Not Excel", "0", "", False

    def __init__(self, fault=None):
        self.fault, self.has_quit, self.books = fault, False, []
        self.Workbooks = SimpleNamespace(Open=self._open, Add=self._add, Count=0)
        self.Calculate = self.CalculateFull = self.Goto = lambda *cells: None

    def Quit(self):
        self.has_quit = True

    def _open(self, path):
        if self.fault == "refuses":
            raise OSError("Open method of Workbooks class failed")
        if path.endswith(".xlam"):
            self.vba = Excel(path, Python())
            return None
        self.books.append(Book(Path(path), self.fault))
        return self.books[-1]

    def _add(self):
        spreadsheet = self

        class Cell:
            Value2 = property(lambda cell: spreadsheet.vba.excel.evaluate(cell.Formula[1:]))

        sheet = SimpleNamespace(Cells=lambda row, column: Cell())
        return SimpleNamespace(Worksheets=lambda index: sheet, Close=lambda saves: None)


class Sheets(list):
    def __call__(self, name):
        return SimpleNamespace(Range=lambda address: self.book.input_cell(name, address))


class Book:
    def __init__(self, path, fault):
        self.path, self.fault, self.typed, self.is_open = path, fault, {}, True
        parts = unpack(path.read_bytes())
        sheets = [name.rpartition("/")[2] for name in parts if name.startswith("xl/worksheets/sheet")]
        tables = [parts.get(f"xl/worksheets/_rels/{name}.rels", b"").count(b"/tables/") for name in sheets]
        kept = tables[1:] if fault == "repairs" else tables
        self.Worksheets = Sheets(SimpleNamespace(ListObjects=SimpleNamespace(Count=count)) for count in kept)
        self.Worksheets.book = self

    def Close(self, saves):
        assert not saves
        self.is_open = False

    def SaveCopyAs(self, path):
        if self.typed:
            study = cfp_xl.load(self.path)
            table = study.standard.tables[0]
            rows = pd.concat([study.data[table], study.data[table][:1]], ignore_index=True)
            assert len(self.typed) == study.data[table].iloc[0].notna().sum()
            cfp_xl.save(replace(study, data={**study.data, table: rows}), path, rows=14)
            self.path = self.path if self.fault == "ignores the row" else Path(path)
        elif self.fault == "rewrites formulas":
            parts = unpack(self.path.read_bytes())
            Path(path).write_bytes(pack({name: part.replace(b"</f>", b"+0</f>", 1) for name, part in parts.items()}))
        else:
            shutil.copyfile(self.path, path)

    def Names(self, name):
        file = opened(self.path)
        at = file.place(name)
        stored = getattr(file.named(name), "value", None)
        value = (
            stored if self.fault == "calculates nothing" else calculated(self.path).value(at.sheet, at.first, at.column)
        )
        sheet = SimpleNamespace(Name=at.sheet)
        cell = SimpleNamespace(Value2=value, Worksheet=sheet, Address="$B$2", ShowPrecedents=lambda: None)
        precedent = cell if self.fault == "traces nothing" else SimpleNamespace(Worksheet=sheet, Address="$B$1")
        cell.NavigateArrow = lambda *which: precedent
        return SimpleNamespace(RefersToRange=cell)

    def input_cell(self, sheet, address):
        row, column = coordinate_to_tuple(address)
        value = getattr(opened(self.path).cells(sheet).at(row - 1, column - 1), "value", None)
        worksheet = SimpleNamespace(Name=sheet, Cells=self._cell)
        return SimpleNamespace(Value2=value, Column=column, Worksheet=worksheet, ListObject=self)

    # The book stands for its Table too.
    Range = SimpleNamespace(Row=5, Rows=SimpleNamespace(Count=11))

    @property
    def ListRows(self):
        return SimpleNamespace(Count=10 + (bool(self.typed) and self.fault != "does not grow"))

    def _cell(self, row, column):
        assert row == 16
        return self.typed.setdefault(column, SimpleNamespace())


opened, calculated = cache(located), cache(Formualizer)


@pytest.fixture
def one_example(installed, monkeypatch):
    examples = {EXAMPLE: standards.examples()[EXAMPLE]}
    monkeypatch.setattr(Registry, "examples", lambda registry: examples)
    monkeypatch.chdir(installed.root)
    yield installed
    opened.cache_clear(), calculated.cache_clear()


def test_a_sound_excel_passes_every_probe_and_the_result_names_no_user(one_example, run, monkeypatch):
    excel = Spreadsheet()
    monkeypatch.setattr(trial, "start", lambda id: excel)
    monkeypatch.setattr(trial, "EXCEL", replace(trial.EXCEL, suffixes=(".xlsm",)))
    mine = put(one_example.root / "cfp-xl-doctor.txt", b"mine")
    ran = run("doctor", "--excel", "--json", "--lang", "en")
    found = [check["message"] for check in ran.json["checks"] if check["check"] == "trial"]
    assert ran.status == 0, found
    expected = ["Started", "repair", "agree", "verify", "Precedents", "grows", "repair", "repair", "agree"]
    assert all(word in message for word, message in zip(expected, found, strict=True))
    assert excel.has_quit and not any(book.is_open for book in excel.books)
    result = (one_example.root / "cfp-xl-doctor (2).txt").read_text("utf-8-sig")
    assert f"{EXAMPLE}.xlsm" in result and "%USERPROFILE%" in result and one_example.home.name not in result
    assert mine.read_bytes() == b"mine"


@pytest.mark.parametrize(
    ("fault", "probe", "words"),
    [
        ("repairs", probes.opens_without_repair, "was repaired"),
        ("calculates nothing", probes.recalculates, "differ from calc"),
        ("rewrites formulas", probes.saved_copy_verifies, "fails verify"),
        ("traces nothing", probes.traces_precedents, "leads nowhere"),
        ("does not grow", probes.table_grows, "did not grow"),
        ("ignores the row", probes.table_grows, "differ from calc"),
    ],
)
def test_each_probe_finds_its_fault(workbook, tmp_path, fault, probe, words):
    path = shutil.copyfile(workbook(EXAMPLE), tmp_path / "study.xlsx")
    with pytest.raises(probes.ProbeError) as raised:
        probe(Spreadsheet(fault), path, REGISTRY)
    assert words in raised.value.found.en


def test_wps_gets_only_the_macro_free_files_and_only_if_it_answers(one_example, run, monkeypatch):
    def start(id):
        if id not in answering:
            raise OSError("Invalid class string")
        return wps

    def tried():
        checks = run("doctor", "--excel", "--json", "--lang", "en").json["checks"]
        return [(check["state"], check["message"]) for check in checks if "trial" in check["check"]]

    one_example.have_only_wps()
    wps, answering = Spreadsheet("refuses"), []
    monkeypatch.setattr(trial, "start", start)
    monkeypatch.setattr("cfp_xl.commands.doctor._write_copies", lambda workbook: [])
    assert [state for state, message in tried()] == ["skipped"]

    answering.append("ET.Application")
    wps.Visible, wps.Workbooks.Count = True, 1
    assert "in use" in tried()[0][1] and not wps.has_quit

    wps.Visible = False
    [started, *probed] = tried()
    assert started[0] == "ok" and len(probed) == len(probes.OF_A_STUDY) and wps.has_quit
    assert all(state == "failed" and message.startswith(f"{EXAMPLE}.xlsx: WPS failed") for state, message in probed)


def test_wps_that_answers_as_excel_is_not_taken_for_it(monkeypatch):
    wps = Spreadsheet()
    wps.Path = r"C:\Kingsoft\WPS Office\12.1\office6"
    monkeypatch.setattr(trial, "start", lambda id: wps)
    [verdict] = trial.checks(trial.EXCEL, REGISTRY, list)
    assert verdict.state == "failed" and "WPS answers" in verdict.found.en
