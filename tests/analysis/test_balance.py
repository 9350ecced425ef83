"""A plant's flows are drawn so that its carbon balance holds."""

import json

import pytest

from cfp_xl.cli import main
from tests import studies


def test_the_process_emissions_stay_near_their_own_size(capsys):
    assert main(["uncertainty", str(studies.EXAMPLES["pp-plant"]), "--draws", "4000", "--seed", "1", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    process, nominal = answer["results"]["process"], studies.expected("pp-plant")["results"]["process"]
    assert process["mean"] == pytest.approx(nominal, rel=0.03)
    assert (process["low"], process["high"]) == pytest.approx((nominal / 2, nominal * 1.5), rel=0.1)
    assert "negative_balance" not in {finding["code"] for finding in answer["findings"]}
