"""Adding rows to a study that has some already, and writing it."""

from pathlib import Path

from tests.ledger.small import HEAD, UREA, amounts


def test_the_origin_names_the_file_the_cell_and_the_raw_text(imports):
    ((origin,),) = imports(HEAD + "3.5,东坡,尿 素,46%,９２５斤\n", name="台账.csv").rows("fertiliser", "origin")
    assert origin.startswith("台账.csv: E2: 3.5 ¦ 东坡 ¦ 尿 素 ¦ 46% ¦ ９２５斤 #=")


def test_plots_that_the_study_has_are_filled_in_and_not_changed(imports):
    outcome = imports("地块,面积(亩),产量(斤)\n东坡,30,100\n", plots=[{"id": "东坡", "area": 32, "area_unit": "亩"}])
    assert outcome.rows("plots", "id", "area", "harvest", "harvest_unit") == [("东坡", 32, 100, "斤")]
    assert "B2" in outcome.warned


def test_a_copy_or_a_longer_version_adds_only_what_is_new(imports):
    first = imports(UREA + UREA.splitlines()[-1])
    assert first.json["added"] == {"fertiliser": 3}
    longer = UREA + UREA.splitlines()[-1] + "\n2025-05-01,后山,尿素,46%,7\n"
    assert imports(longer, first.path).json["added"] == {"fertiliser": 1}
    assert imports(longer, first.path, "--as-new").json["added"] == {"fertiliser": 4}


def test_another_ledger_of_the_same_name_is_added(imports):
    first = imports(UREA, name="台账.csv")
    later = imports(UREA.replace("-0", "-1").replace("-13", "-10").replace("-14", "-11"), first.path, name="台账.csv")
    assert (later.json["added"], later.json["removed"]) == ({"fertiliser": 2}, 0)


def test_an_answer_typed_into_the_study_survives_another_import(imports):
    text = UREA + "2025-05-01,后山,尿素,46%,适量\n"
    first = imports(text, name="台账.csv")
    first.path.write_text(first.path.read_text("utf-8").replace("amount: '? 适量'", "amount: 60, unit: kg"), "utf-8")
    assert amounts(imports(text, first.path, name="台账.csv"))[2:] == [(60, "kg")]


def test_nothing_is_replaced_without_force(run, imports, tmp_path):
    first = imports(HEAD + "2025-03-01,东坡,尿素,46%,适量\n", name="l.csv")
    study = first.path.rename(tmp_path / "study.yaml")
    call = ("import", tmp_path / "l.csv", "--into", study, "-o")
    assert (run(*call, first.path).status, first.path.exists()) == (2, False)
    assert run(*call, study, "--force").status == 2
    shown = run(*call, first.path, "--force", "--lang", "en")
    assert shown.status == 1 and "E2" in shown.out and "1 queries" in shown.out


def test_a_failed_import_leaves_nothing_behind(imports, tmp_path, monkeypatch):
    replace = Path.replace

    def locked(draft, path):
        if path.name == "out0.yaml":
            raise PermissionError(13, "open in Excel")
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", locked)
    (earlier := tmp_path / "out0-queries.xlsx").write_bytes(b"answered")
    outcome = imports(HEAD + "2025-03-01,东坡,丰收宝,,适量\n", "agrifood", "--force")
    assert (outcome.status, earlier.read_bytes()) == (2, b"answered")
    assert {path.name for path in tmp_path.iterdir()} == {"ledger0.csv", "study0.yaml", earlier.name}


def test_rows_whose_amounts_are_blank_are_filled_unless_they_differ(imports):
    blanks = [{"plot": plot, "name": "尿素", "unit": "斤", "n": n} for plot, n in (("东坡", 0.46), ("西坞", 0.44))]
    rows = imports(UREA, fertiliser=blanks).rows("fertiliser", "amount", "unit", "n")
    assert rows == [(100.5, "kg", 0.46), (None, "斤", 0.44), (1200, "kg", 0.46)]
