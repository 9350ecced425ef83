import copy
import random

import pytest

from cfp_xl.audit.diff import diff
from tests import random_studies, studies


def between(example, edit):
    old = studies.document(example)
    new = copy.deepcopy(old)
    edit(new)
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
    def edit(new):
        new["packaging"].reverse()
        new["packaging"][2]["amount"] = 700
        new["own_factors"][0]["value"] = 0.3
        new["study"]["as_printed"] = ["eq17"]

    found = between("tea", edit)
    assert [(change.kind, change.table.id, list(change.cells)) for change in found.changes] == [
        ("data", "packaging", ["amount"]),
        ("factor", "own_factors", ["value"]),
        ("method", "study", ["as_printed_eq17"]),
    ]
    assert [change.effect for change in found.changes] == pytest.approx(
        [100 * 0.14 / 15000, 1950 * 0.1 / 1500, 3.71567435911 - 3.01300769244]
    )


def test_a_row_that_needs_its_new_factor():
    def edit(new):
        new["packaging"].append({"name": "铁罐", "amount": 150, "unit": "kg"})
        new["own_factors"].append({"name": "铁罐", "value": 2, "unit": "kgCO2e/kg", "source": "test"})
        del new["packaging"][3]

    assert {(change.action, change.kind): change.effect for change in between("tea", edit).changes} == pytest.approx(
        {("added", "data"): 0.02, ("removed", "data"): -15 * 2.77 / 15000, ("added", "factor"): 0}
    )


def rename(document, old, new):
    for rows in document.values():
        for row in rows if isinstance(rows, list) else ():
            row.update({key: new for key, value in row.items() if value == old})


def test_a_renamed_plot_is_one_change_and_its_rows_keep_their_own():
    def edit(new):
        rename(new, "东坡", "西坡")
        new["field_energy"][0]["amount"] = 2500

    found = between("tea", edit).changes
    assert [(change.table.id, list(change.cells), change.joint) for change in found] == [
        ("plots", ["id"], False),
        ("field_energy", ["amount"], False),
    ]
    # 1,000 kWh more at Zhejiang's factor, over 15,000 kg of tea.
    assert [change.effect for change in found] == pytest.approx([0, 1000 * 0.5153 / 15000])
    assert found[1].words.zh.endswith("1500 → 2500")
    assert "amount" not in found[1].words.zh


def test_an_orchard_that_is_renamed_and_corrected_keeps_its_grades():
    def edit(new):
        rename(new, "GY2", "南山")
        new["orchards"][1]["trees_end"] = 500

    found = between("citrus", edit)
    assert [list(change.cells) for change in found.changes] == [["id", "trees_end"]]
    assert found.grades["南山"] == (1, 4)


def test_a_resave_in_libreoffice_is_no_change(resaved_citrus, run, tmp_path):
    document = studies.document("citrus")
    document["orchards"][1]["town"] = "12"
    assert run("diff", studies.write(document, tmp_path / "a.yaml"), resaved_citrus, "--json").json["changes"] == []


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
    assert sum(change.effect for change in found.changes) == pytest.approx(
        found.new.headline - found.old.headline, rel=1e-9
    )


def two_suppliers():
    plant = studies.document("pp-plant")
    plant["materials"][0] |= {"amount": 199000, "unit": "t"}
    plant["materials"].append({"name": "丙烯 B", "role": "feedstock", "amount": 100000, "unit": "t", "carbon": 0.8563})
    plant["own_factors"].append({"name": "丙烯 B", "value": 2, "unit": "tCO2e/t", "source": "test"})
    return plant


@pytest.mark.parametrize("more", [0, 1000])
def test_feed_that_moves_between_suppliers_leaves_the_carbon_balance_alone(more):
    old, new = two_suppliers(), two_suppliers()
    new["materials"][0]["amount"] -= 27000
    new["materials"][-1]["amount"] += 27000 + more
    found = diff(studies.study_of(old), studies.study_of(new))
    # Over 303,100 t of products. Only the feed that is added on balance is burnt.
    burnt = more * 0.8563 * 44 / 12
    expected = [-27000 * 1.45 / 303100, ((27000 + more) * 2 + burnt) / 303100]
    assert [change.effect for change in found.changes] == pytest.approx(expected)


@pytest.mark.parametrize("standard", random_studies.MAKERS)
def test_the_effects_do_not_depend_on_the_order_of_the_rows(standard):
    def effects(seed):
        documents = [random_studies.document(standard, number) for number in (3, 4)]
        for rows in (rows for document in documents for rows in document.values() if isinstance(rows, list)):
            random.Random(seed).shuffle(rows)
        return {change.words.en: change.effect for change in diff(*map(studies.study_of, documents)).changes}

    assert effects(1) == pytest.approx(effects(2), abs=1e-9)


def test_changes_that_act_together_share_their_joint_effect():
    def edit(new):
        new["packaging"][2]["amount"] = 2.4
        new["study"] |= {"raw_kg": 135000, "product_kg": 30000}

    carton = next(change for change in between("tea", edit).changes if change.table.id == "packaging")
    # 1,200 kg more at 7.10, over the old output and over the new.
    assert carton.effect == pytest.approx(1200 * 7.10 * (1 / 15000 + 1 / 30000) / 2)


def test_an_own_factor_that_replaces_the_librarys_is_the_cause():
    def edit(new):
        new["own_factors"].append({"name": "瓦楞纸箱", "value": 1.1, "unit": "kgCO2e/kg", "source": "test"})
        new["packaging"][0]["amount"] = 550

    effects = {change.kind: change.effect for change in between("tea", edit).changes}
    assert effects == pytest.approx({"data": 100 * 3.24 / 15000, "factor": 1200 * (1.1 - 7.10) / 15000})


def test_a_new_plot_carries_the_effect_of_its_rows():
    def edit(new):
        new["plots"].append(new["plots"][0] | {"id": "西坡", "area": 30})
        new["fertiliser"].append(new["fertiliser"][0] | {"plot": "西坡"})

    found = between("tea", edit)
    assert [(change.table.id, change.joint) for change in found.changes] == [("plots", False), ("fertiliser", True)]
    assert [change.effect for change in found.changes] == pytest.approx([found.new.headline - found.old.headline, 0])


def test_where_a_row_was_imported_from_is_no_change():
    assert between("tea", lambda new: new["packaging"][0].update(origin="2025.xlsx: A2: 450")).changes == []


def test_errors_and_other_standards(run, tmp_path):
    document = studies.document("tea")
    document["packaging"][0]["amount"] = None
    ran = run("diff", studies.EXAMPLES["tea"], studies.write(document, tmp_path / "a.yaml"), "--json")
    assert (ran.status, ran.json["new"], [change["effect"] for change in ran.json["changes"]]) == (1, None, [None])
    assert run("diff", studies.EXAMPLES["tea"], studies.EXAMPLES["citrus"]).status == 2
