import copy
import random

import pytest

from cfp_xl.audit.diff import diff
from tests import random_studies, studies


def between(example, change):
    old = studies.document(example)
    new = copy.deepcopy(old)
    change(new)
    return diff(studies.study_of(old), studies.study_of(new))


def test_order_language_and_form_are_no_change(workbook, run, tmp_path):
    document = studies.document("tea")
    for rows in document.values():
        if isinstance(rows, list):
            random.Random(1).shuffle(rows)
    document["study"]["grid"] = "provincial_2022"
    ran = run("diff", workbook("tea", lang="en"), studies.write(document, tmp_path / "a.yaml"), "--json")
    assert (ran.status, ran.json["changes"]) == (0, [])


def test_data_factor_and_method_stand_apart():
    def change(new):
        new["packaging"].reverse()
        new["packaging"][2]["amount"] = 700
        new["own_factors"][0]["value"] = 0.3
        new["study"]["as_printed"] = ["eq17"]

    found = between("tea", change)
    assert [(one.kind, one.table.id, list(one.cells)) for one in found.changes] == [
        ("data", "packaging", ["amount"]),
        ("factor", "own_factors", ["value"]),
        ("method", "study", ["as_printed_eq17"]),
    ]
    assert [one.effect for one in found.changes] == pytest.approx(
        [100 * 0.14 / 15000, 1950 * 0.1 / 1500, 3.71567435911 - 3.01300769244]
    )


def test_a_row_that_needs_its_new_factor():
    def change(new):
        new["packaging"].append({"name": "铁罐", "amount": 150, "unit": "kg"})
        new["own_factors"].append({"name": "铁罐", "value": 2, "unit": "kgCO2e/kg", "source": "test"})
        del new["packaging"][3]

    assert {(one.action, one.kind): one.effect for one in between("tea", change).changes} == pytest.approx(
        {("added", "data"): 0.02, ("removed", "data"): -15 * 2.77 / 15000, ("added", "factor"): 0}
    )


def rename(document, old, new):
    for rows in document.values():
        for row in rows if isinstance(rows, list) else ():
            row.update({key: new for key, value in row.items() if value == old})


def test_a_renamed_plot_is_one_change_and_its_rows_keep_their_own():
    def change(new):
        rename(new, "东坡", "西坡")
        new["field_energy"][0]["amount"] = 2500

    found = between("tea", change).changes
    assert [(one.table.id, list(one.cells), one.joint) for one in found] == [
        ("plots", ["id"], False),
        ("field_energy", ["amount"], False),
    ]
    # 1,000 kWh more at Zhejiang's factor, over 15,000 kg of tea.
    assert [one.effect for one in found] == pytest.approx([0, 1000 * 0.5153 / 15000])
    assert found[1].words.zh.endswith("1500 → 2500")
    assert "amount" not in found[1].words.zh


def test_an_orchard_that_is_renamed_and_corrected_keeps_its_grades():
    def change(new):
        rename(new, "GY2", "南山")
        new["orchards"][1]["trees_end"] = 500

    found = between("citrus", change)
    assert [list(one.cells) for one in found.changes] == [["id", "trees_end"]]
    assert found.grades["南山"] == (1, 4)


def test_a_resave_in_libreoffice_is_no_change(workbook, office, run, tmp_path):
    saved = office.save(workbook("citrus"), tmp_path / "a.xlsx", [("sort", "ci.energy.amount", True)])
    assert run("diff", studies.EXAMPLES["citrus"], saved, "--json").json["changes"] == []


def test_a_changed_grade_is_called_out(run, tmp_path):
    document = studies.document("citrus")
    document["study"]["mature_trees"] = "none"
    ran = run("diff", studies.EXAMPLES["citrus"], studies.write(document, tmp_path / "a.yaml"), "--lang", "en")
    assert "Grade changed: all 2 → 4" in ran.out
    assert "Grade changed: GY2 1 → 4" in ran.out
    assert "GY1" not in ran.out


@pytest.mark.parametrize("standard", random_studies.MAKERS)
def test_the_effects_sum_to_the_whole_between_any_two_studies(standard):
    old, new = (studies.study_of(random_studies.document(standard, seed)) for seed in (1, 2))
    found = diff(old, new)
    assert sum(one.effect for one in found.changes) == pytest.approx(found.new.headline - found.old.headline, rel=1e-9)


def test_errors_and_other_standards(run, tmp_path):
    document = studies.document("tea")
    document["packaging"][0]["amount"] = None
    ran = run("diff", studies.EXAMPLES["tea"], studies.write(document, tmp_path / "a.yaml"), "--json")
    assert (ran.status, ran.json["new"], [one["effect"] for one in ran.json["changes"]]) == (1, None, [None])
    assert run("diff", studies.EXAMPLES["tea"], studies.EXAMPLES["citrus"]).status == 2
