"""Our evaluator, the .xlsm's formulas in formualizer, and the .xlsx in LibreOffice all give the same numbers."""

import pytest

import cfp_xl
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import inputs
from tests import random_studies, studies
from tests.engines.agreement import disagreements
from tests.engines.formualizer_engine import Formualizer
from tests.engines.typing_in import Blank, as_edits
from tests.workbooks import located


def cases():
    for example in studies.EXAMPLES:
        expected = studies.expected(example)
        yield pytest.param(example, {}, expected, id=example)
        for variant in expected["variants"]:
            headline = {key: value for key, value in variant.items() if key != "study"}
            yield pytest.param(example, variant["study"], {"results": headline}, id=f"{example}-{variant['study']}")


def case(example, changes):
    document = studies.document(example)
    document["study"] |= changes
    return studies.study_of(document)


def saved(study, path):
    cfp_xl.save(study, path, rows=2)
    return path


def published(file, study, value):
    """The results as an engine has them, read through the workbook's names."""
    outline = study.standard.outline

    def cell(column, row=0):
        span = file.place(name_of(column))
        found = value(span.sheet, span.first + row, span.column)
        return None if found == DASH else found

    rows = {
        one.id: {
            cell(one.key, row): {column.id: cell(column, row) for column in one.columns}
            for row in range(1, len(study.rows(one.key.table)) + 1)
            if one.only is None or cell(one.columns[0], row) is not None
        }
        for one in outline.rows
    }
    return {"results": {column.id: cell(column) for column in outline.results}, "rows": rows}


def assert_figures(found, expected):
    for key, value in expected.items():
        assert found[key] == (None if value is None else pytest.approx(value, rel=1e-9)), key


def assert_gives(found, expected):
    assert_figures(found["results"], expected["results"])
    for table, rows in expected.get("rows", {}).items():
        assert list(found["rows"][table]) == list(rows)
        for id, row in rows.items():
            assert_figures(found["rows"][table][id], row)


@pytest.mark.parametrize(("example", "changes", "expected"), list(cases()))
def test_evaluator(example, changes, expected):
    assert_gives(case(example, changes).calculate().as_json(), expected)


def variants(example, lang):
    """Each variant as a user would choose it on Study, undoing the one before, and the results that it should give."""
    base = inputs.as_listed(case(example, {}), lang)
    form, totals, entered = base.standard.study, base.standard.totals, base
    for variant in studies.expected(example)["variants"]:
        study = inputs.as_listed(case(example, variant["study"]), lang)
        changed = (column for column in form.inputs if study.value(column) != entered.value(column))
        results = {name_of(column): variant[column.id] for column in totals.computed if column.id in variant}
        assert len(results) == len(variant) - 1
        yield {name_of(column): study.value(column) for column in changed}, results
        entered = study


def cell(file, name):
    return (span := file.place(name)).sheet, span.first, span.column


@pytest.mark.parametrize("example", studies.EXAMPLES)
class TestCases:
    def test_formualizer(self, example, workbook):
        study = case(example, {})
        path = workbook(example, ".xlsm")
        engine, file = Formualizer(path), located(path)
        assert_gives(published(file, study, engine.value), studies.expected(example))
        assert disagreements(file, engine.value) == []
        assert engine.calls

        for entries, results in variants(example, "zh"):
            for name, value in entries.items():
                engine.enter(*cell(file, name), value)
            engine.recalculate()
            assert_figures({name: engine.value(*cell(file, name)) for name in results}, results)

    def test_libreoffice(self, example, workbook, office):
        study = case(example, {})
        path = workbook(example, ".xlsx", "en")
        changes, file = list(variants(example, "en")), located(path)
        rounds = [[("set", name, 0, value) for name, value in entries.items()] for entries, _results in changes]
        values, *after_each = office.try_out(path, [], *rounds)
        assert_gives(published(file, study, values), studies.expected(example))
        assert disagreements(file, values) == []
        for values, (_entries, results) in zip(after_each, changes, strict=True):
            assert_figures({name: values(*cell(file, name)) for name in results}, results)


def random_cases(standard):
    """Four sound studies, then six spoiled ones."""
    sound = [studies.study_of(random_studies.document(standard, seed)) for seed in range(4)]
    assert None not in [study.calculate().headline for study in sound]
    return sound + [studies.study_of(random_studies.spoiled(standard, seed)) for seed in range(6)]


def assert_agrees(blank, study, entries, value):
    assert blank.disagreements(entries, value) == []
    if (result := study.calculate()).headline is not None:
        assert_figures(published(blank.file, study, value)["results"], result.as_json()["results"])


@pytest.mark.parametrize("standard", random_studies.MAKERS)
class TestRandomStudies:
    def test_formualizer(self, standard, tmp_path):
        blank = Blank(cases := random_cases(standard), tmp_path / "blank.xlsm", "en")
        engine, entered = Formualizer(blank.path), {}
        for study in cases:
            for place, value in blank.cells(entries := blank.entries(study)):
                if entered.get(place) != value:
                    engine.enter(*place, value)
                    entered[place] = value
            engine.recalculate()
            assert_agrees(blank, study, entries, engine.value)

    def test_libreoffice(self, standard, tmp_path, office):
        blank = Blank(cases := random_cases(standard), tmp_path / "blank.xlsx", "zh")
        entries = [blank.entries(study) for study in cases]
        values = office.try_out(blank.path, *map(as_edits, entries, [{}, *entries]))
        for each in zip(cases, entries, values, strict=True):
            assert_agrees(blank, *each)


def on_the_edges():
    """Orchards of 1 hm² whose soil takes up exactly their N2O, and 4, 2 or 0 t more. The last is just over."""
    n2o = 0.00196 * 44 / 28 * 273
    fixed = {
        "stage": "juvenile",
        "area": 15,
        "area_unit": "亩",
        "harvest": 0,
        "harvest_unit": "t",
        "burnt_dry_kg": 0,
        "years": 1,
        "trees_start": 0,
        "trees_end": 0,
    }
    orchards = [
        {"id": f"E{n}", **fixed, "soc_start": 40, "soc_end": 40 + (n2o - edge) * 12 / 44}
        for n, edge in enumerate((-4, -2, 0, 1e-8))
    ]
    return studies.study_of({"standard": "citrus", "study": {"year": 2025}, "orchards": orchards})


def test_a_result_on_an_edge_takes_the_better_grade(tmp_path, office):
    study, expected = (
        on_the_edges(),
        {"results": {}, "rows": {"orchards": {f"E{n}": {"rating": n + 1} for n in range(4)}}},
    )
    assert_gives(study.calculate().as_json(), expected)
    macro, native = saved(study, tmp_path / "edges.xlsm"), saved(study, tmp_path / "edges.xlsx")
    assert_gives(published(located(macro), study, Formualizer(macro).value), expected)
    assert_gives(published(located(native), study, *office.try_out(native, [])), expected)


def test_the_comparison_sees_a_wrong_stored_value(workbook):
    path = workbook("pp-plant", ".xlsm")
    engine, file = Formualizer(path), located(path)
    place = file.place("pp.totals.footprint")
    wrong = (place.sheet, place.first, place.column)
    assert (
        len(disagreements(file, lambda *cell: engine.value(*cell) * 1.000001 if cell == wrong else engine.value(*cell)))
        == 1
    )
