"""What the verification record asks a verifier to check."""

from cfp_xl.audit import vouching
from cfp_xl.study.origin import Origin, code
from tests import studies


def tables(document):
    study = studies.study_of(document)
    return list(vouching.tables(study, study.calculate(), 1, 3).values())


def test_every_cell_that_was_typed_over_an_imported_one_is_listed_with_the_ledgers_text():
    tea = studies.document("tea")
    study = studies.study_of(tea)
    table = next(table for table in study.standard.tables if table.id == "fertiliser")
    for number, (row, cells) in enumerate(zip(tea["fertiliser"], study.rows(table), strict=True), 2):
        codes = "".join(code(table.input_of(id), cell) for id, cell in cells.items())
        row |= {"origin": str(Origin("台账.csv", f"D{number}", row["amount"], codes)), "data_type": "ledger"}
    assert tables(tea)[0] == []

    tea["fertiliser"][0]["amount"], tea["fertiliser"][3]["unit"] = 17.5, "斤/hm²"
    typed_over, largest, *_others = tables(tea)
    assert [line[0] for line in typed_over] == ["fertiliser[1].amount", "fertiliser[4].unit"]
    assert (typed_over[0][2], typed_over[0][5].en) == ("17.5 kg/亩", "台账.csv: D2: 35 (changed since)")
    ledger_cells = {line[0]: line[5] for line in largest}
    assert (ledger_cells["fertiliser[1]"], ledger_cells["fertiliser[2]"]) == (typed_over[0][5], "台账.csv: D3")


def test_harvests_and_figures_that_replace_a_default_are_listed():
    tea = studies.document("tea")
    tea["plots"][0] |= {"delivered": 0.1, "ef_direct": 0.005}
    typed = {line[0]: line[2] for line in tables(tea)[-1]}
    assert typed["plots[1].harvest"] == "900 斤/亩"
    assert (typed["plots[1].delivered"], typed["plots[1].ef_direct"]) == ("10%", "0.005 kg N2O-N/kg N")
    assert "plots[1].area" not in typed
