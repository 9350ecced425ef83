"""Uncertainty, sensitivity and scenarios, on a study's own model. See docs/uncertainty.md.

    analysis = analyse(cfp_xl.load("tea.xlsx"), draws=10_000, seed=1)

Each part is worked out when it is first asked for. The same study, draws and seed always give the same figures.
Labels are `Text`s, as in `label["zh"]`, and a `cell` is `Sheet!C7`, or None in YAML.

headline       an `Interval` (`nominal`, `mean`, `median`, `low`, `high`, `sd`), or None where `problems` prevent it
stages         an `Interval` for each stage, by its column, which has `id`, `label` and `unit`
intervals      the same for every total
sensitivity    `Driver`s by `share` of the variance, largest first: `label`, `cell`, `value`, `low`, `high`, `basis`
               (a key of `BASES`), and the headline `at_low` and `at_high`
tornado        the same by `swing`
assumed_share  the share of the variance that rests on ranges that are our assumption; see also `shares_by_basis`
methods        a `Method` for each other choice, sink left out and erratum: `label`, `headline`, `effect`, `lacks`
scenarios      `Scenario`s: `name`, `changes`, `headline`, `difference`, `probability_lower`; or else `faults`
grade, grades  the probability of each grade: for the whole study, and as a frame with a row for each orchard
held           the labels of the figures that are treated as exact because they have no range
problems       `Finding`s, errors first
draws, seed, defaults_version

`export.draws_frame(analysis)` gives the draws, `as_json` the JSON, and `listings` the tables in words.
"""

from cfp_xl.analysis.analysis import Analysis, Progress, Scenario
from cfp_xl.analysis.defaults import BASES
from cfp_xl.analysis.methods import Method
from cfp_xl.analysis.sensitivity import Driver
from cfp_xl.analysis.simulation import Interval
from cfp_xl.model.draws import DRAWS, SEED
from cfp_xl.study.study import Study

__all__ = ["BASES", "DRAWS", "SEED", "Analysis", "Driver", "Interval", "Method", "Scenario", "analyse"]


def analyse(study: Study, draws: int = DRAWS, seed: int = SEED, progress: Progress | None = None) -> Analysis:
    return Analysis(study, draws, seed, progress)
