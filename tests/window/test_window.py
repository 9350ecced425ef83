"""What the window does around the jobs."""

import os
import shutil
import subprocess
import sys

import pytest

import cfp_xl
from cfp_xl.commands.jobs.outcome import Outcome, Progress
from cfp_xl.commands.jobs.recorder import Recorder
from cfp_xl.commands.jobs.request import Request
from cfp_xl.desktop import documents
from cfp_xl.locale.text import Text
from cfp_xl.workbook.jobs import JOBS
from tests import studies


@pytest.fixture
def study(tmp_path):
    return shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml")


@pytest.fixture(autouse=True)
def quick_watch(open_window, monkeypatch):
    monkeypatch.setattr("cfp_xl.window.app.WATCH_MS", 20)


def test_without_a_study_only_the_jobs_that_need_none_can_be_pressed(user):
    assert user.button("Report").instate(["disabled"]) and user.button("Batch summary").instate(["!disabled"])
    user.picks.append("")
    user.click("Choose study")
    user.click("Report")
    button = user.button("New study")
    # A double-click.
    user.root.after(0, button.invoke)
    button.invoke()
    user.click("Cancel")
    assert "No study is chosen" in user.sees() and not user.launched


def test_findings_are_listed_with_their_cells_and_errors_first(user, tmp_path):
    document = studies.document("pp-annex-c")
    document["materials"][0]["amount"] = typed = "{[exit] $x\\"
    cfp_xl.save(studies.study_of(document), path := tmp_path / "plant.xlsx", lang="en", rows=1)
    problems = cfp_xl.load(path).calculate().problems
    error = next(problem for problem in problems if problem.typed == typed)
    shown = user.choose(path)
    assert "Needs your attention" in shown and "Product carbon footprint:" not in shown
    assert user.findings()[0] == ["Error", error.place.en, error.text.en] and len(user.findings()) == len(problems)
    assert error.message.en in shown

    tree = user.page.findings.tree
    for click in ("<ButtonPress-1>", "<ButtonRelease-1>") * 2:
        tree.event_generate(click, x=20, y=tree.bbox("0")[1] + 5)
    user.wait(lambda: "Name Box" in user.sees())
    assert user.root.clipboard_get() == error.cell
    user.click("Copy text")
    assert error.text.en in user.root.clipboard_get()
    assert "nothing is written" in user.do("Report") and not user.launched


def test_a_file_that_is_no_study_is_refused_and_not_remembered(user, tmp_path):
    (ledger := tmp_path / "台账.csv").write_text("a,b", "utf-8")
    for path, words in ((ledger, "must end in"), (tmp_path / "gone.xlsx", "There is no")):
        assert words in user.choose(path) and user.app.study is None and user.app.preferences.recent == []


def test_the_language_and_recent_files_are_remembered(open_window, study, tmp_path):
    (settings := tmp_path / "settings" / "window.json").parent.mkdir()
    settings.write_bytes(b"\xff{")
    user = open_window()
    user.choose(study)
    assert "产品碳足迹" in user.do("中文")
    again = open_window(None)
    assert "最近的文件" in again.sees()
    assert "3.01" in again.do(study.name)
    again.app.frame.recent.tk.call(again.app.frame.recent["postcommand"])
    assert again.app.frame.recent.entrycget(0, "label").startswith(study.name)


def test_a_job_shows_progress_leaves_the_window_free_and_can_be_cancelled(user, tmp_path, worker):
    (folder := tmp_path / "各户").mkdir()
    for number in range(400):
        shutil.copyfile(studies.EXAMPLES["tea"], folder / f"{number}.yaml")
    user.picks.append(str(folder))
    user.click("Batch summary")
    user.wait(lambda: "/400]" in user.sees())
    assert 0 < user.page.bar["value"] < 100 and user.button("New study").instate(["disabled"])
    process = worker._process
    assert "Cancelled" in user.do("Cancel")
    user.wait(lambda: not process.is_alive())
    assert {path.suffix for path in folder.iterdir()} == {".yaml"} and not user.launched

    user.picks.append(str(folder))
    user.click("Batch summary")
    user.wait(lambda: worker.request is not None)
    worker._process.kill()
    assert "stopped unexpectedly" in user.outcome()
    assert "3.01" in user.choose(folder / "1.yaml")


def test_the_uncertaintys_progress_is_heard(monkeypatch):
    from cfp_xl.commands import uncertainty

    monkeypatch.setattr(uncertainty.time, "monotonic", iter(range(0, 1000, 10)).__next__)
    heard, outcome = [], Outcome()
    console = Recorder(Request(JOBS["uncertainty"], "en"), outcome, heard.append)
    with console.listening():
        progress = uncertainty._Progress(console)
        for done in (1, 4):
            progress(Text("抽样", "Drawing"), done, 4)
    assert heard == [Progress("Drawing: 25%", 0.25)] and outcome.printed == []


def test_it_says_when_the_file_is_open_elsewhere_or_has_changed(user, study):
    user.choose(study)
    (lock := study.with_name(f"~${study.name}")).write_bytes(b"x")
    user.wait(lambda: "open elsewhere" in user.sees())
    lock.unlink()
    os.utime(study, (1e9, 1e9))
    user.wait(lambda: "out of date" in user.sees() and "open elsewhere" not in user.sees())
    assert "as saved on 2001-09" in user.do("Check")
    user.wait(lambda: "out of date" not in user.sees())
    study.unlink()
    user.wait(lambda: "moved or deleted" in user.sees())


def test_unsaved_changes_hold_a_job_until_the_user_decides(user, study, monkeypatch):
    monkeypatch.setattr(documents, "use_of", lambda path: documents.Use.UNSAVED)
    user.choose(study)
    user.wait(lambda: "unsaved changes" in user.sees())
    for button, written in (("Cancel", []), ("Continue", [study.with_name("tea trace.html")])):
        user.click("Trace the result")
        user.wait(lambda: user.dialog)
        assert "tea.yaml is open elsewhere with unsaved changes" in user.sees()
        user.do(button)
        assert user.launched == written == list(study.parent.glob("*.html"))


def test_a_fault_of_our_own_is_shown(user, study, monkeypatch, worker):
    user.choose(study)
    with monkeypatch.context() as patch:
        patch.setattr(documents, "launch", lambda path: 1 / 0)
        patch.setattr(worker, "stop", lambda: None)
        user.click("Open to edit")
    assert "ZeroDivisionError" in user.sees() and "3.01" in user.do("Check")


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_it_fits_a_small_screen_and_doubles_at_200_percent(open_window, study, lang):
    from tkinter import ttk

    sizes = []
    for dpi in (96, 192):
        user = open_window(lang, dpi)
        user.choose(study)
        root, tree = user.root, user.page.findings.tree
        for button in user.visible(ttk.Button):
            assert button.winfo_width() >= button.winfo_reqwidth(), button["text"]
            assert button.winfo_rooty() + button.winfo_reqheight() <= root.winfo_rooty() + root.winfo_height()
        assert tree.bbox("2")[3] >= user.app.theme.body.metrics("linespace")
        sizes.append((root.winfo_width(), root.winfo_height(), user.app.theme.body.metrics("linespace")))
    assert sizes[0][0] <= 1366 and sizes[0][1] <= 768 - 80
    assert sizes[1] == pytest.approx([2 * size for size in sizes[0]], rel=0.1)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a screen")
def test_without_a_screen_the_command_says_so():
    environment = {name: value for name, value in os.environ.items() if name != "DISPLAY"}
    ran = subprocess.run([sys.executable, "-m", "cfp_xl", "window"], env=environment, capture_output=True, check=False)
    assert ran.returncode == 2 and b"The window cannot be opened" in ran.stderr
