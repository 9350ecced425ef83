"""A standard is built by a function, and hands out its extensions only when they are asked for."""

import subprocess
import sys
from importlib import import_module

import pytest

from cfp_xl import standards
from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.report.deliverables import Deliverables


def declared(standard):
    tables = [standard.totals, *standard.input_tables]
    columns = [(repr(column), column.label) for table in tables for column in table.columns]
    return columns, [(check.number, check.code, check.message) for check in standard.common.scope.checks]


@pytest.mark.parametrize("id", standards.IDS)
def test_a_second_build_declares_the_same_and_shares_no_table(id):
    cached = standards.find(id)
    before = declared(cached)
    fresh = import_module(f"cfp_xl.standards.{id}").build()
    assert declared(fresh) == before == declared(cached)
    assert not set(fresh.input_tables) & set(cached.input_tables)
    assert standards.find(id) is cached
    assert fresh.extension(Deliverables).gross.table is fresh.totals
    assert fresh.extension(UncertaintyPlan).stages[0].table is fresh.totals
    assert fresh.extension(Deliverables) is fresh.extension(Deliverables)


def test_building_imports_neither_the_report_nor_the_analysis():
    script = "import sys; from cfp_xl import standards; standards.all_standards(); print(*sys.modules)"
    imported = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "cfp_xl.standards.citrus" in imported
    assert not [name for name in imported if name.startswith(("cfp_xl.report", "cfp_xl.analysis"))]
