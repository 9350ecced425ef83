"""A ledger's dates and the period that they cover."""

import datetime as dt

from tests.ledger.conftest import xlsx
from tests.ledger.small import HEAD, MONTHS, amounts


def test_only_the_study_s_year_is_imported(imports, tmp_path):
    sheets = {f"{year}年": f"{MONTHS}\n电,MWh{f',{each}' * 12}\n" for year, each in ((2024, 1), (2025, 2))}
    assert amounts(imports(xlsx(tmp_path / "l.xlsx", **sheets), "polypropylene"), "utilities") == [(24, "MWh")]


def test_dates_in_either_order_only_warn(imports):
    outcome = imports(HEAD + "01/02/2025,东坡,尿素,46%,1\n13/02/2025,东坡,尿素,46%,2\n")
    assert outcome.status == 0 and outcome.warned <= {"A2", "E2", "E3"}
    assert outcome.rows("fertiliser", "date") == [(dt.date(2025, 2, 1),), (dt.date(2025, 2, 13),)]


def test_a_ledger_sorted_by_plot_starts_its_year_again(imports):
    rows = [("3月1日", "东坡"), ("11月1日", "东坡"), ("2月1日", "西坞"), ("12月1日", "后山"), ("2月1日", "后山")]
    assert imports(HEAD + "".join(f"{day},{plot},尿素,46%,50\n" for day, plot in rows)).queried == {"A5"}


def test_the_day_of_an_export_is_not_the_ledger_s_year(imports):
    outcome = imports("Exported: 2026-01-08 09:00\n2026年1月8日\n" + HEAD + "3月1日,东坡,尿素\0,46%,50\n")
    assert outcome.rows("fertiliser", "date", "name") == [(dt.date(2025, 3, 1), "尿素")]


def test_one_date_shows_that_a_column_has_the_month_first(imports):
    outcome = imports(HEAD + "11/08/2024,东坡,尿素,46%,1\n02/18/2025,东坡,尿素,46%,2\n")
    assert outcome.rows("fertiliser", "date") == [(dt.date(2024, 11, 8),), (dt.date(2025, 2, 18),)]


def test_a_farm_s_ledger_of_two_whole_years_is_queried(imports):
    assert imports(HEAD + "2024-03-01,东坡,尿素,46%,1\n2025-11-01,东坡,尿素,46%,2\n").queried == {"A1"}


def test_months_down_the_rows_are_missed_and_told_apart(imports):
    outcome = imports("月份,丙烯(t)\n1月,100\n2月,100\n", "polypropylene")
    assert "months_missing" in {one["code"] for one in outcome.json["findings"]}
    assert "identical_rows" not in set(outcome.study.calculate().findings.code)
