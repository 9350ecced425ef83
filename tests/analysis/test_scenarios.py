from statistics import NormalDist

import pytest
from pytest import approx

from tests.analysis.plants import Z, analysed, plant
from tests.studies import document, expected


def tea(*lines):
    return document("tea") | {"scenarios": [{"scenario": "s", **line} for line in lines]}


def test_the_same_draws_make_a_small_saving_certain():
    cut = [{"scenario": "1% less", "where": "a", "times": 0.99}]
    (scenario,) = analysed(plant(("a", 100, 0.3, 2, 0.3), ("b", 5, 0.3, 2, 0.3), scenarios=cut)).scenarios
    assert scenario.probability_lower == 1
    assert (scenario.headline.nominal, scenario.difference.nominal) == approx((208, -2))


def test_a_switch_between_uncertain_factors_is_lower_by_the_normal_tail():
    switch = [{"scenario": "b for a", "where": "a", "value": "b"}]
    changed = plant(("a", 1, 0.2, 10, 0.1), ("b", 0, 0, 9.5, 0.1), scenarios=switch)
    (scenario,) = analysed(changed, 100_000).scenarios
    assert scenario.probability_lower == approx(NormalDist(-0.5, (1 + 0.95**2) ** 0.5 / Z).cdf(0), abs=0.005)


def test_dropping_a_row_leaves_the_other_rows_their_draws():
    drop = [{"scenario": "no a", "where": "a", "times": 0}]
    (scenario,) = analysed(plant(("a", 1, 0.1, 1, 0), ("b", 1000, 0.3, 1, 0), scenarios=drop)).scenarios
    assert (scenario.difference.low, scenario.difference.high) == approx((-1.1, -0.9), abs=0.01)


def test_no_change_is_never_lower():
    (scenario,) = analysed(tea({"where": "尿素", "times": 1})).scenarios
    assert (scenario.probability_lower, scenario.difference.sd) == (0, 0)


def sun(changed):
    for row in (changed["field_energy"][0], *changed["machines"][1:]):
        row["energy"] = "光伏发电"


def thrift(changed):
    changed["machines"][1]["power_kw"], changed["machines"][2]["amount"] = 1.5, 0.57


BY_HAND = [
    ([{"where": "Urea", "times": 0.8}], lambda d: d["fertiliser"][0].update(amount=28)),
    (
        [{"table": "施肥", "where": "肥料类型=尿素；地块=东坡", "value": 20}],
        lambda d: d["fertiliser"][0].update(amount=20),
    ),
    ([{"where": "电", "value": "solar PV"}], sun),
    ([{"table": "machines", "where": "electricity; stage=加工", "times": 0.5}], thrift),
    (
        [{"table": "Study", "column": "Grid", "value": "footprint_2024"}],
        lambda d: d["study"].update(grid="footprint_2024"),
    ),
    ([{"table": "plots", "times": 1.1}], lambda d: d["plots"][0].update(harvest=990)),
    ([{"where": "菜籽饼", "times": 2}], lambda d: d["fertiliser"][3].update(amount=520)),
    ([{"table": "own_factors", "where": "菜籽饼", "times": 2}], lambda d: d["own_factors"][0].update(value=0.4)),
    (
        [{"where": "柴油", "value": "汽油"}, {"where": "柴油", "times": 2}],
        lambda d: d["field_energy"][2].update(energy="汽油", amount=340),
    ),
]


@pytest.fixture(scope="module")
def scenarios_by_hand():
    return analysed(
        tea(*({"scenario": f"s{case}", **line} for case, (lines, _edit) in enumerate(BY_HAND) for line in lines))
    ).scenarios


@pytest.mark.parametrize("case", range(len(BY_HAND)))
def test_a_scenario_is_the_study_edited_by_hand(scenarios_by_hand, case):
    scenario, edited = scenarios_by_hand[case], document("tea")
    BY_HAND[case][1](edited)
    assert scenario.faults == ()
    assert vars(scenario.headline) == approx(vars(analysed(edited).headline))
    assert scenario.difference.nominal != 0


FAULTY = [
    ({"where": "尿素"}, "times"),
    ({"where": "尿素", "times": 0.8, "value": 3}, "times"),
    ({"where": "尿素", "times": "-20%"}, "times"),
    ({"where": "尿素", "times": -0.2}, "times"),
    ({"where": "尿素", "value": "80%"}, "value"),
    ({"where": "guano", "times": 0.8}, "where"),
    ({"where": "plot=西坡", "times": 0.8}, "where"),
    ({"times": 0.8}, "table"),
    ({"table": "compost", "times": 0.8}, "table"),
    ({"table": "materials", "times": 0.8}, "table"),
    ({"table": "study", "times": 0.8}, "column"),
    ({"table": "soil", "value": 15}, "column"),
    ({"table": "fertiliser", "column": "colour", "times": 0.8}, "column"),
    ({"table": "fertiliser", "column": "n", "times": 0.8}, "times"),
    ({"table": "fertiliser", "value": 10}, "value"),
    ({"where": "尿素", "value": "guano"}, "scenario"),
    ({"where": "复合肥", "column": "n", "times": 10}, "scenario"),
    ({"where": "尿素", "times": {"error": "#N/A"}}, "times"),
]


def test_each_faulty_scenario_is_named_and_spoils_nothing_else():
    lines = ({"scenario": f"s{row}", **line} for row, (line, _column) in enumerate(FAULTY, 1))
    analysis = analysed(tea(*lines, {"scenario": "sound", "where": "尿素", "times": 0.5}))
    assert analysis.result.headline == approx(expected("tea")["results"]["footprint"])
    assert analysis.result.errors == []
    *faulty, sound = analysis.scenarios
    assert [scenario.headline for scenario in faulty] == [None] * len(FAULTY) and sound.probability_lower == 1
    assert {(fault.severity, fault.table, fault.row, fault.column) for fault in analysis.problems} == {
        ("error", "scenarios", row, column) for row, (_line, column) in enumerate(FAULTY, 1)
    }


def test_a_word_in_two_columns_must_be_told_apart():
    changed = tea({"where": "柴油", "times": 0.5})
    changed["field_energy"][1]["machine"] = "柴油"
    (scenario,) = analysed(changed).scenarios
    assert "more than one column" in scenario.faults[0].text.en


@pytest.mark.parametrize("second", [{}, {"scenario": None, "where": "柴油"}], ids=["repeated", "unnamed"])
def test_a_doubtful_second_row_withholds_the_scenario(second):
    line = {"where": "尿素", "times": 0.8}
    (scenario,) = analysed(tea(line, line | second)).scenarios
    assert scenario.headline is None and scenario.faults[0].row == 2


def test_a_scenario_that_only_renames_a_machine_warns():
    assert [finding.code for finding in analysed(tea({"where": "烘干机", "value": "9000 kWh"})).problems] == [
        "idle_scenario"
    ]


def test_a_stray_semicolon_does_not_pick_every_row():
    (scenario,) = analysed(tea({"where": "；", "times": 0.5})).scenarios
    assert scenario.faults and scenario.headline is None
