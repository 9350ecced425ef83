"""Our evaluator, the .xlsm's formulas in formualizer, and the .xlsx in LibreOffice all give the same numbers."""

import pytest

import cfp_xl
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import inputs
from tests import random_studies, studies
from tests.engines.agreement import disagreements
from tests.engines.formualizer_engine import Formualizer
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


def saved(study, path, lang="zh"):
    cfp_xl.save(study, path, lang=lang, rows=2)
    return path


def published(path, study, value):
    """The results as an engine has them, read through the workbook's names."""
    file, outline = located(path), study.standard.outline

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
    def test_formualizer(self, example, tmp_path):
        study = case(example, {})
        path = saved(study, tmp_path / "study.xlsm")
        engine, file = Formualizer(path), located(path)
        assert_gives(published(path, study, engine.value), studies.expected(example))
        assert disagreements(path, engine.value) == []
        assert engine.calls

        for entries, results in variants(example, "zh"):
            for name, value in entries.items():
                engine.enter(*cell(file, name), value)
            engine.recalculate()
            assert_figures({name: engine.value(*cell(file, name)) for name in results}, results)

    def test_libreoffice(self, example, tmp_path, office):
        study = case(example, {})
        path = saved(study, tmp_path / "study.xlsx", "en")
        changes, file = list(variants(example, "en")), located(path)
        rounds = [[("set", name, 0, value) for name, value in entries.items()] for entries, _results in changes]
        values, *after_each = office.try_out(path, [], *rounds)
        assert_gives(published(path, study, values), studies.expected(example))
        assert disagreements(path, values) == []
        for values, (_entries, results) in zip(after_each, changes, strict=True):
            assert_figures({name: values(*cell(file, name)) for name in results}, results)


def random_cases():
    for standard in random_studies.MAKERS:
        for seed in range(4):
            yield pytest.param(random_studies.document(standard, seed), True, id=f"{standard}-{seed}")
        for seed in range(6):
            yield pytest.param(random_studies.spoiled(standard, seed), False, id=f"{standard}-spoiled-{seed}")


@pytest.mark.parametrize(("document", "sound"), list(random_cases()))
class TestRandomStudies:
    def test_formualizer(self, document, sound, tmp_path):
        study = studies.study_of(document)
        path = saved(study, tmp_path / "study.xlsm", "en")
        assert disagreements(path, Formualizer(path).value) == []
        assert not sound or study.calculate().headline is not None

    def test_libreoffice(self, document, sound, tmp_path, office):
        path = saved(studies.study_of(document), tmp_path / "study.xlsx")
        assert disagreements(path, *office.try_out(path, [])) == []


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
    assert_gives(published(macro, study, Formualizer(macro).value), expected)
    assert_gives(published(native, study, *office.try_out(native, [])), expected)


def test_the_comparison_sees_a_wrong_stored_value(workbook):
    path = workbook("pp-plant", ".xlsm")
    engine, place = Formualizer(path), located(path).place("pp.totals.footprint")
    wrong = (place.sheet, place.first, place.column)
    assert (
        len(disagreements(path, lambda *cell: engine.value(*cell) * 1.000001 if cell == wrong else engine.value(*cell)))
        == 1
    )
