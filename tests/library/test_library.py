import shutil
from pathlib import Path

import pytest

from cfp_xl import standards
from cfp_xl.blocks.factors import FUEL_FACTORS, FUELS, MORE_FUELS
from cfp_xl.commands.factors import all_tables
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import folder
from tests import studies

TABLES = all_tables(standards.all_standards().values())


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("agrifood_b9_fertilisers", "value: 7.48", "value: 7.4.8", r"row 2 \(尿素\)"),
        ("agrifood_b9_fertilisers", "value: 7.48", "value: -7.48", r"row 2 \(尿素\)"),
        ("agrifood_b9_fertilisers", "value: 7.48, ", "", r"row 2 \(尿素\): value is missing"),
        ("agrifood_b9_fertilisers", "value: 7.48", "valeu: 7.48", r"row 2 \(尿素\).*valeu"),
        ("agrifood_b9_fertilisers", "[二铵, DAP]", "[二铵, Urea]", r"row 8 \(磷酸二铵\).*row 2"),
        ("agrifood_b9_fertilisers", "per: kgK2O", "per: kgK", r"row 13 \(氯化钾\)"),
        ("agrifood_b3_indirect_n2o", "low: 0.002", "low: 0.02", "row 1 .*low ≤ value"),
        ("agrifood_b4_crops", "0.489", "48.9", r"row 1 \(水稻\)"),
        ("agrifood_b7_grid_2022", "unit: kg CO2/kWh", "unit: g CO2/kWh", "g CO2/kWh.*put the unit back"),
        ("agrifood_b1_gwp", "name: N2O", "name: NO2", "N2O.*missing"),
        ("agrifood_b1_gwp", "year: 2021\n", "", "year is missing"),
        ("agrifood_b1_gwp", "value: 273", "value: 273, value: 265", "line"),
    ],
)
def test_a_mistake_names_the_file_and_the_row(file, old, new, said, tmp_path):
    shutil.copy(folder.INSTALLED / "library.yaml", tmp_path)
    path = Path(shutil.copy(folder.INSTALLED / f"{file}.yaml", tmp_path))
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(UnusableError, match=f"{file}.yaml.*{said}"):
        folder.load([table for table in TABLES if table.id == file], tmp_path)


def test_every_table_says_where_it_is_from_in_both_languages():
    for table in TABLES:
        about = folder.installed(table).about
        assert " | " in about["title"], table
        assert " | " in about["source"], table
        assert not table.id.startswith("extra_") or "secondary copy" in about["note"]


def test_a_fuel_has_the_same_names_in_every_table():
    """Its density comes from one table and its heat from another."""
    dense = folder.installed(FUEL_FACTORS)
    for other in map(folder.installed, (FUELS, MORE_FUELS)):
        for row in other.rows:
            assert (same := dense.find(row["name"])) is None or dense.spellings(same) == other.spellings(row)


@pytest.mark.parametrize("example", ["rice", "tea", "citrus", "pp-plant"])
def test_each_functions_defaults_are_the_librarys(example):
    """In a study without options, a model passes what the function would have taken anyway."""
    study = studies.study_of(studies.document(example))
    evaluation, standard, compared = study.evaluate(), study.standard, 0
    for column in (column for table in (*standard.tables, standard.totals) for column in table.computed):
        for call in column.calls:
            for argument, passed in zip(call.equation.arguments, call.arguments, strict=True):
                if argument.default is not None and getattr(passed, "table", None) is standard.study:
                    assert evaluation.numbers(passed)[0] == pytest.approx(argument.default, rel=1e-14), argument.name
                    compared += 1
    assert compared >= 2
