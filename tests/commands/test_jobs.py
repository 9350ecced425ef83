"""The command line that a button makes, and how the command's messages are worded for it."""

import re

import pytest

from cfp_xl.commands import modules, top_parser
from cfp_xl.commands.jobs.request import Request
from cfp_xl.commands.jobs.wording import for_buttons
from cfp_xl.locale import catalogue
from cfp_xl.locale.text import Text
from cfp_xl.workbook.jobs import JOBS

# Only what is typed at a prompt can bring these about.
_AT_A_PROMPT = (
    "--each writes", "--folder is", "--keep-layout cannot", "--name and --sku", "--sku writes", "--with-inputs needs",
    "--against FILE", "--map, --answers and --as-new are", "--help", "Nothing was written",
    # Installing.
    "Install.cmd", "is not cfp-xl's add-in", "Choose another folder with",
)  # fmt: skip


def test_every_command_has_a_job_and_every_jobs_command_parses(tmp_path):
    replies = {"choice": "--example=tea", "files": "a.xlsx"}
    for job in JOBS.values():
        answers = {question.word: [replies.get(question.kind, "20")] for question in job.questions}
        assert top_parser().parse_args(Request(job, "en", tmp_path, tmp_path, answers).arguments(tmp_path)).run
    served = {job.command.split()[0] for job in JOBS.values()}
    assert {module.NAME for module in modules()} - served == {"install", "window"}


def test_each_verification_record_draws_a_sample_that_the_files_author_cannot_know(tmp_path):
    request = Request(JOBS["record"], "en", tmp_path / "a.xlsx")
    assert len({top_parser().parse_args(request.arguments(tmp_path)).seed for _ in range(3)}) > 1


@pytest.mark.parametrize(
    ("job", "study", "written"),
    [
        ("import", "tea", "tea imported"),
        ("import", "tea imported", "tea imported (2)"),
        ("rows", "tea 已导入 (2)", "tea more rows (3)"),
        ("report", "tea imported (2)", "tea imported (2) report"),
        ("next", "县2025年 imported (2)", "县2026年"),
        ("next", "tea 20250301", "tea 20250301 next year"),
        ("next", "tea 2024-2025 new factors", "tea 2024-2025 next year"),
    ],
)
def test_a_new_files_name_says_which_version_it_is(tmp_path, job, study, written):
    assert Request(JOBS[job], "en", tmp_path / f"{study}.xlsx", tmp_path).target().stem == written


def test_a_button_stands_for_its_command_and_a_flag_goes_with_its_brackets():
    message = Text(
        "请运行 cfp-xl verify（加 --json）。见 a (2).xlsx",
        "See cfp-xl factors WORD (-o a.txt), in cfp-xl new.xlsx (2).",
    )
    assert for_buttons(message) == Text("请运行“核验”。见 a (2).xlsx", "See “Find a factor”, in cfp-xl new.xlsx (2).")


def test_no_message_that_a_button_can_show_names_a_flag_or_a_command():
    commands = "|".join(module.NAME for module in modules() if module.NAME != "window")
    typed = re.compile(rf"--[a-z]|(?<![a-z])-o\b|cfp-xl ({commands})(?![a-z])")
    messages = [
        Text(zh, en) for en, zh in catalogue.chinese().items() if not any(words in en for words in _AT_A_PROMPT)
    ]
    assert sum(bool(typed.search(message.en)) for message in messages) > 20
    assert [str(worded) for worded in map(for_buttons, messages) if typed.search(str(worded))] == []
