"""Run a request through its command's own code."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from cfp_xl.commands import INTERRUPTED, UNUSABLE, top_parser
from cfp_xl.commands.jobs.outcome import Outcome, Progress
from cfp_xl.commands.jobs.recorder import Recorder, UndecidedError
from cfp_xl.commands.jobs.request import Request
from cfp_xl.desktop.new_names import companions
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms, names
from cfp_xl.workbook.jobs import FOLDER, SAME_FORM, WORKBOOK_FORM
from cfp_xl.workbook.located import Located

_WHICH_STANDARD = _("This workbook does not have exactly one standard filled in. Which do you mean?")


def execute(request: Request, on_progress: Callable[[Progress], None] = lambda progress: None) -> Outcome:
    outcome = Outcome()
    console = Recorder(request, outcome, on_progress)
    with console.listening():
        try:
            _write(request, console, outcome)
        except UndecidedError:
            outcome.status = INTERRUPTED
        except UnusableError as error:
            outcome.status = UNUSABLE
            console.refuse(error)
    return outcome


def _write(request: Request, console: Recorder, outcome: Outcome) -> None:
    target = request.target()
    before = _files_at(target)
    is_folder = target is not None and request.job.suffix == FOLDER
    try:
        if target is not None and is_folder:
            # If this fails, the command says that there is no such folder.
            with suppress(OSError):
                target.mkdir()
        outcome.status = _run(request, target, console)
    finally:
        outcome.written = [path for path in _files_at(target) if path not in before]
        if outcome.written and target is not None and target.exists():
            outcome.target = target
        elif target is not None and is_folder:
            with suppress(OSError):
                target.rmdir()


def _files_at(target: Path | None) -> list[Path]:
    if target is None:
        return []
    if target.is_dir():
        return sorted(target.iterdir())
    return [path for path in (target, *companions(target.with_suffix(""))) if path.exists()]


def _run(request: Request, target: Path | None, console: Recorder) -> int:
    options = top_parser().parse_args([*request.arguments(target), "--lang", _language_to_write(request, target)])
    if request.decisions and "standard" in request.decisions:
        options.standard = request.decisions["standard"]
    try:
        return int(options.run(options, console))
    except UnusableError as error:
        if error.code != "which_standard":
            raise
    titles = {id: standard.title for id, standard in REGISTRY.all().items()}
    options.standard = console.ask("standard", _WHICH_STANDARD, titles) or _standard_in_front(request)
    return int(options.run(options, console))


def _language_to_write(request: Request, target: Path | None) -> Lang:
    """A copy of a workbook keeps the workbook's language, whatever the language of the window."""
    job, study = request.job, request.study
    is_copy = target is not None and (job.suffix in (SAME_FORM, WORKBOOK_FORM) or job.command.startswith("convert"))
    if is_copy and study is not None and study.suffix.lower() in forms.WORKBOOKS:
        return Located(study, REGISTRY).lang
    return request.lang


def _standard_in_front(request: Request) -> str:
    """Where it is unclear which standard is meant, it is the one whose sheet the user is looking at."""
    assert request.study is not None
    file = Located(request.study, REGISTRY)
    for standard in file.standards:
        prefix = names.of_standard(standard, "")
        spans = (file.span(name) for name in file.names if name.startswith(prefix))
        if any(span and span.sheet == request.sheet for span in spans):
            return standard.id
    message = _(
        "This workbook does not have exactly one standard filled in. "
        "Go to any sheet of the one that you mean, and press the button on the ribbon's CFP tab."
    )
    raise UnusableError("which_standard", message)
