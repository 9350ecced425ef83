"""What xlwings serves to the buttons: each runs a job on a saved copy of the workbook. See `CfpActions.bas`.

Released workbooks call these functions by name. xlwings hands an empty text over as None.
"""

from __future__ import annotations

import functools
import secrets
import shutil
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import TypeVar, cast

import xlwings

from cfp_xl.commands.jobs import offers
from cfp_xl.commands.jobs.execute import execute
from cfp_xl.commands.jobs.outcome import Outcome
from cfp_xl.commands.jobs.request import Request
from cfp_xl.commands.jobs.worker import STOPPED, Worker
from cfp_xl.desktop import idle
from cfp_xl.desktop.language import system_language
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms
from cfp_xl.workbook.jobs import JOBS, Question
from cfp_xl.workbook.located import Located

_Function = TypeVar("_Function", bound=Callable[..., object])
_NO_QUESTION: list[str | float] = ["none", "", "", ""]


@dataclass
class _Started:
    """A job that has an `outcome` is over, and waits for the VBA to ask for it."""

    request: Request
    original: str
    folders: list[Path]
    worker: Worker | None = None
    outcome: Outcome | None = None


# The folders of copies that no job has taken yet, the jobs by their tickets, and a process for the next job.
_copies: list[Path] = []
_started: dict[str, _Started] = {}
_spare_workers: list[Worker] = []
idle.stay_while(lambda: _copies or _started)


def _served(function: _Function) -> _Function:
    @functools.wraps(function)
    def call(*arguments: object) -> object:
        idle.note_call()
        return function(*arguments)

    # xlwings would take each annotation for a converter.
    function.__annotations__ = call.__annotations__ = {}
    return cast(_Function, xlwings.func(call))


@_served
def greet() -> str:
    words = _("Python is answering: cfp-xl {version}. Everything has been recalculated.")
    return Text.of(words, version=VERSION).both("zh")


@_served
def needs_study(id: str) -> bool:
    return JOBS[id].needs_study


@_served
def place_copy(name: str) -> str:
    """Where Excel is to save the copy. It keeps the workbook's name, which a report may quote."""
    discard_copy()
    _copies.append(Path(tempfile.mkdtemp(prefix="cfp-xl-")))
    own = PureWindowsPath(name)
    return str(_copies[0] / (own.name if own.suffix else f"{own.name}.xlsx"))


@_served
def discard_copy() -> bool:
    _remove(_copies)
    return True


@_served
def question(
    id: str, copy: str | None, index: float = 0, original: str | None = None, documents: str | None = None
) -> list[str | float]:
    """Its kind, its prompt, what to offer and a file dialog's filter. None is asked about a file that is refused."""
    questions = JOBS[id].questions
    if index >= len(questions):
        return _NO_QUESTION
    asked = questions[int(index)]
    try:
        request = _request(id, copy, original, documents)
        prompt, offer = _prompt_and_offer(asked, request)
    except UnusableError:
        return _NO_QUESTION
    return [asked.kind, prompt, offer, _filter(asked)]


@_served
def start(
    id: str, copy: str | None, original: str | None, documents: str | None, sheet: str | None, replies: str | None
) -> str:
    """Start the job in another process, and return the ticket with which to `poll` it."""
    started = _Started(Request(JOBS[id], system_language(), Path(copy) if copy else None), original or "", _copies[:])
    _copies.clear()
    try:
        started.request = _answered(_request(id, copy, original, documents), sheet, (replies or "").split("\t"))
        started.worker = _spare_workers.pop() if _spare_workers else Worker()
        started.worker.start(started.request)
    except UnusableError as error:
        started.outcome = Outcome.of_refusal(error.code, error.text)
    ticket = f"job-{secrets.token_hex(4)}"
    _started[ticket] = started
    return ticket


@_served
def poll(ticket: str, seconds: float) -> list[str]:
    """Either "running" and a line for the status bar, or "done", what the job said and the workbooks to open."""
    if (started := _started.get(ticket)) is None:
        return ["done", STOPPED.both("zh"), ""]
    request, worker = started.request, started.worker
    outcome = started.outcome or (worker.poll(seconds) if worker else None)
    if outcome is None:
        doing = worker.progress.words if worker and worker.progress else "…"
        return ["running", f"cfp-xl · {request.job.label[request.lang]} · {doing}"[:200], ""]
    del _started[ticket]
    _remove(started.folders)
    if worker is not None and _spare_workers:
        worker.stop()
    elif worker is not None:
        _spare_workers.append(worker)
    return ["done", _report(request, started.original, outcome), "\n".join(_workbooks(outcome.written))]


@_served
def cancel(ticket: str | None) -> bool:
    """Without a ticket, every job, whichever workbook or add-in started it."""
    for key, started in _started.items():
        if ticket in (None, key) and started.outcome is None and started.worker is not None:
            started.outcome = started.worker.cancel()
    return True


@_served
def press(id: str, copy: str, original: str, documents: str, sheet: str, reply: object = None) -> list[str]:
    """A whole job in one call, for 0.1.0's workbooks: the workbook to open, if any, and what the job said."""
    request = Request(JOBS[id], system_language(), Path(copy))
    typed = str(int(reply)) if isinstance(reply, float) and reply.is_integer() else str(reply)
    try:
        request = _answered(_request(id, copy, original, documents), sheet, [typed])
        outcome = execute(request)
    except UnusableError as error:
        outcome = Outcome.of_refusal(error.code, error.text)
    finally:
        discard_copy()
    return ["".join(_workbooks(filter(None, [outcome.target]))), _report(request, original, outcome)]


def _request(id: str, copy: str | None, original: str | None, documents: str | None) -> Request:
    """New files go beside the workbook, or to Excel's own folder if it is unsaved or has only a OneDrive address."""
    is_on_disk = original is not None and Path(original).is_absolute()
    folder = Path(original or "").parent if is_on_disk else Path(documents or Path.home())
    if copy is None:
        return Request(JOBS[id], system_language(), None, folder)
    forms.suffix(Path(copy), forms.WORKBOOKS)
    return Request(JOBS[id], Located(Path(copy), REGISTRY).lang, Path(copy), folder)


def _answered(request: Request, sheet: str | None, replies: list[str]) -> Request:
    by_word = {
        asked.word: [_chosen(reply)] if asked.kind == "choice" else reply.split("\n")
        for asked, reply in zip(request.job.questions, replies, strict=False)
    }
    return replace(request, replies=by_word, sheet=sheet)


def _prompt_and_offer(asked: Question, request: Request) -> tuple[str, str | float]:
    prompt, lang = asked.prompt[request.lang], request.lang
    if asked.kind == "choice":
        lines = (f"{number}. {label[lang]}" for number, label in enumerate(offers.starts().values(), 1))
        return "\n".join((prompt, *lines)), ""
    if asked.kind == "number" and request.study is not None:
        return prompt, float(offers.rows(request.study))
    if asked.kind == "save":
        # Without a suffix, Excel adds that of the form that the user chooses.
        return prompt, str(request.suggested_target().with_suffix(""))
    # 0.1.0's macros take the filter from here.
    return prompt, _filter(asked)


def _filter(asked: Question) -> str:
    kinds = asked.patterns.split(";") if asked.kind == "save" else [asked.patterns, "*.*"]
    return ",".join(f"cfp-xl ({kind}),{kind}" for kind in kinds if kind)


def _chosen(reply: str) -> str:
    choices = {str(number): choice for number, choice in enumerate(offers.starts(), 1)}
    if reply.strip() not in choices:
        message = _("Enter a whole number from 1 to {most}.")
        raise UnusableError("bad_call", message, most=len(choices))
    return choices[reply.strip()]


def _report(request: Request, original: str, outcome: Outcome) -> str:
    lang: Lang = request.lang
    title, words = request.job.label[lang], "\n".join(outcome.printed).rstrip()
    if not words and outcome.refusal is not None:
        words = outcome.refusal.text.both(lang)
    if request.study is None:
        return f"{title}\n\n{words}"
    return f"{title}: {request.study.name}\n\n{words.replace(str(request.study), original)}"


def _workbooks(paths: Iterable[Path]) -> list[str]:
    return [str(path) for path in paths if path.suffix.lower() in forms.WORKBOOKS]


def _remove(folders: list[Path]) -> None:
    while folders:
        shutil.rmtree(folders.pop(), ignore_errors=True)
