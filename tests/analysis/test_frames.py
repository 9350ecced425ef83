import io

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import cfp_xl
from tests.studies import EXAMPLES, document, expected, study_of
from tools.benchmark.county import county

SETTINGS = {"year": 2025, "mature_trees": "stock_change"}


def frames_of(example):
    """As pandas types them on reading a file, but for ids such as 001."""
    tables = {id: rows for id, rows in document(example).items() if isinstance(rows, list)}
    return {
        id: pd.read_csv(io.StringIO(pd.DataFrame(rows).to_csv(index=False)), dtype={"id": str, "plot": str})
        for id, rows in tables.items()
    }


def errors(result):
    return [
        (finding.table, finding.row, finding.column, finding.code)
        for finding in result.problems
        if finding.severity == "error"
    ]


@pytest.mark.parametrize("example", EXAMPLES)
@pytest.mark.parametrize(
    "typed", [lambda f: f, pd.DataFrame.convert_dtypes, lambda f: f.astype(object), lambda f: f.astype("category")]
)
def test_the_cases_from_frames_of_any_dtype(example, typed):
    study = document(example)
    frames = {id: typed(frame) for id, frame in frames_of(example).items()}
    result = cfp_xl.from_frames(study["standard"], study["study"], **frames).calculate()
    found, wanted = result.results.dropna().to_dict(), expected(example)["results"]
    assert {id: found.get(id) for id in wanted} == approx(wanted)


def test_a_county_is_its_orchards_one_by_one():
    frames = county(300)
    together = cfp_xl.from_frames("citrus", SETTINGS, **frames).calculate().rows["orchards"]
    for id in frames["orchards"]["id"][::37]:
        own = {table: frame[frame.iloc[:, 0] == id] for table, frame in frames.items()}
        rows = {table: [row.dropna().to_dict() for _, row in frame.iterrows()] for table, frame in own.items()}
        alone = study_of({"standard": "citrus", "study": SETTINGS, **rows}).calculate().rows["orchards"]
        assert together.loc[id].to_dict() == approx(alone.loc[id].to_dict(), nan_ok=True)


def test_faults_in_a_county_cost_only_their_own_orchards():
    frames = county(300)
    frames["orchards"].loc[7, "area"] = np.inf
    frames["fertiliser"].loc[3, "unit"] = " "
    frames["energy"] = frames["energy"].astype({"amount": object})
    frames["energy"].loc[[4, 5], "amount"] = [1, True]
    result = cfp_xl.from_frames("citrus", SETTINGS, **frames).calculate()
    assert errors(result) == [
        ("orchards", 8, "area", "not_a_number"),
        ("fertiliser", 4, "unit", "required"),
        ("energy", 6, "amount", "not_a_number"),
    ]
    unrated = result.rows["orchards"].index[result.rows["orchards"]["rating"].isna()]
    assert set(unrated) == {"GY000007", frames["fertiliser"]["orchard"][3], frames["energy"]["orchard"][5]}


def test_ids_that_differ_in_case_are_duplicates_and_no_match():
    frames = county(300)
    frames["orchards"].loc[1, "id"] = "gy000000"
    found = errors(cfp_xl.from_frames("citrus", SETTINGS, **frames).calculate())
    assert found[:2] == [("orchards", 1, "id", "duplicate"), ("orchards", 2, "id", "duplicate")]
    assert {code for *_, code in found[2:]} == {"unknown_reference"}


def test_numeric_ids_dates_blank_rows_and_any_index():
    frames = frames_of("citrus")
    for frame in frames.values():
        frame.isetitem(0, frame.iloc[:, 0].str[-1].astype(int))
    frames["fertiliser"]["date"] = pd.to_datetime(["2025-03-01", *[None] * 6])
    frames["energy"] = frames["energy"].reindex([7, 99, 6, 5, 4, 3, 2, 1, 0])
    before = {id: frame.copy() for id, frame in frames.items()}
    result = cfp_xl.from_frames("citrus", SETTINGS | {"province": np.nan, "gwp": None}, **frames).calculate()
    assert result.headline == approx(expected("citrus")["results"]["per_ha"])
    assert list(result.rows["orchards"].index) == ["1", "2", "3", "4"]
    assert "not_a_date" not in set(result.findings["code"])
    assert all(frame.equals(before[id]) for id, frame in frames.items())


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_a_study_from_frames_can_be_saved(tmp_path, suffix):
    cfp_xl.save(cfp_xl.from_frames("citrus", SETTINGS, **frames_of("citrus")), path := tmp_path / f"c{suffix}", rows=1)
    assert cfp_xl.load(path).calculate().results.to_dict() == approx(expected("citrus")["results"])


@pytest.mark.parametrize(
    ("tables", "named"),
    [
        ({"trees": pd.DataFrame()}, "trees"),
        ({"energy": pd.DataFrame({"litres": [1]})}, "litres"),
        ({"energy": pd.DataFrame([[1, 2]], columns=["amount", "amount"])}, "amount"),
        ({"energy": [{"amount": 1}]}, "DataFrame"),
    ],
)
def test_what_has_no_place_is_refused(tables, named):
    with pytest.raises(cfp_xl.UnusableError, match=named):
        cfp_xl.from_frames("citrus", SETTINGS, **tables)
