"""The window's behaviour: choosing a study, and taking a job from its button to its outcome."""

from __future__ import annotations

import sys
import time
import tkinter as tk
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import TracebackType

from cfp_xl.commands.jobs import offers
from cfp_xl.commands.jobs.outcome import Decision, Outcome
from cfp_xl.commands.jobs.request import Request
from cfp_xl.commands.jobs.worker import Worker
from cfp_xl.desktop import documents, settings
from cfp_xl.desktop.documents import Use
from cfp_xl.locale.text import Lang, Text, _, other
from cfp_xl.study.findings import Finding
from cfp_xl.window import dialogs
from cfp_xl.window.dialogs import Dialog, Form, Replies
from cfp_xl.window.frame import Actions, MainFrame
from cfp_xl.window.pages import OutcomePage, RunningPage, WelcomePage
from cfp_xl.window.preferences import Preferences
from cfp_xl.window.theme import Theme
from cfp_xl.window.watch import FileState
from cfp_xl.window.widgets import in_background
from cfp_xl.workbook import forms
from cfp_xl.workbook.jobs import JOBS, STUDY_PATTERNS, Job, Question

POLL_MS, WATCH_MS = 50, 1500
_SIZE, _SMALLEST_WIDTH = (1120, 660), 860
_OPENED = (*forms.WORKBOOKS, ".docx", ".html")
_STUDY = Question("FILE", "file", Text.of("选择研究 | Choose a study"), STUDY_PATTERNS)


class App:
    def __init__(self, root: tk.Tk, preferences: Preferences, worker: Worker, home: Path) -> None:
        self.root, self.preferences, self._worker, self._home = root, preferences, worker, home
        self.theme = Theme(root)
        self.study: Path | None = None
        self._standard: dict[str, str] = {}
        # By job, the replies that its form starts with, such as the ledger whose queries are to be answered.
        self._offered: dict[str, Replies] = {}
        self._as_read: FileState | None = None
        self._running: Request | None = None
        self.frame = self._draw()
        self._place()
        root.report_callback_exception = self._show_failure
        root.protocol("WM_DELETE_WINDOW", self.close)
        root.bind("<Control-o>", lambda event: self._browse())
        root.bind("<F5>", lambda event: self.press(JOBS["check"]))
        root.bind("<Escape>", lambda event: self._cancel())
        root.after_idle(worker.prepare)
        self._watch()

    @property
    def lang(self) -> Lang:
        return self.preferences.lang

    @property
    def folder(self) -> Path:
        return self.study.parent if self.study else self._home

    def choose(self, path: Path) -> None:
        """Make `path` the study, and check it."""
        self._standard, self._offered = {}, {}
        self._set_study(path.absolute())
        self.press(JOBS["check"])

    def receive(self, paths: Sequence[Path]) -> None:
        """What "Send to" hands over: a folder to summarise, or studies, of which the first is chosen."""
        if paths and paths[0].is_dir():
            self._offered["batch"] = {"FOLDER": [str(paths[0].absolute())]}
            self.press(JOBS["batch"])
            del self._offered["batch"]
        elif paths:
            for path in reversed(paths[1:]):
                self.preferences.remember(path.absolute())
            self.choose(paths[0])

    def press(self, job: Job) -> None:
        # The second half of a double-click arrives while the first is still drawing its dialog.
        is_asking = any(isinstance(child, Dialog) for child in self.root.winfo_children())
        if is_asking or self._running is not None or (job.needs_study and self.study is None):
            return
        study = self.study if job.needs_study else None
        request = Request(job, self.lang, study, self.folder, decisions=self._standard if study else {})
        offered = self._offers(request)
        if not job.questions:
            self._start(request)
        elif len(job.questions) == 1 and job.questions[0].kind in dialogs.PICKED and not offered:
            if chosen := dialogs.pick(self.root, job.questions[0], self.lang, self.folder):
                self._start(replace(request, replies={job.questions[0].word: chosen}))
        else:
            choices = offers.starts() if any(question.kind == "choice" for question in job.questions) else {}
            form = Form(job.label, job.tip, job.questions, offered, choices)
            self._ask(form, lambda replies: self._start(replace(request, replies=replies)))

    def close(self) -> None:
        self._worker.stop()
        for timer in self.root.tk.splitlist(self.root.tk.call("after", "info")):
            self.root.tk.call("after", "cancel", timer)
        self.root.destroy()

    def _draw(self) -> MainFrame:
        actions = Actions(
            self.press, self._browse, self.choose, self._edit, self._switch_language, lambda: self.preferences.recent
        )
        frame = MainFrame(self.root, self.theme, self.lang, actions)
        frame.pack(fill="both", expand=True)
        frame.show_study(self.study, is_busy=False)
        frame.show_page(WelcomePage(frame, self.theme, self.lang, self.preferences.recent, self.choose))
        return frame

    def _place(self) -> None:
        root, px = self.root, self.theme.px
        root.title("cfp-xl")
        if sys.platform == "win32":
            root.iconbitmap(default=str(settings.ICON))
        root.update_idletasks()
        # The margin is for the title bar and the task bar.
        room = root.winfo_screenwidth() - px(20), root.winfo_screenheight() - px(80)
        width, height = min(px(_SIZE[0]), room[0]), min(max(px(_SIZE[1]), root.winfo_reqheight()), room[1])
        root.minsize(min(px(_SMALLEST_WIDTH), width), min(root.winfo_reqheight(), height))
        root.geometry(f"{width}x{height}+{(room[0] - width) // 2}+{(room[1] - height) // 2}")

    def _switch_language(self) -> None:
        self.preferences.set_language(other(self.lang))
        self.frame.destroy()
        self.frame = self._draw()
        self.press(JOBS["check"])

    def _set_study(self, path: Path | None) -> None:
        self.study, self._as_read = path, None
        self.root.title(f"{path.name} - cfp-xl" if path else "cfp-xl")
        self.frame.show_study(path, is_busy=False)
        self.frame.show_notice([])
        if path is not None:
            self.preferences.remember(path)

    def _browse(self) -> None:
        if self._running is None and (chosen := dialogs.pick(self.root, _STUDY, self.lang, self.folder)):
            self.choose(Path(chosen[0]))

    def _edit(self) -> None:
        if self.study is not None:
            self._launch(self.study)

    def _ask(self, form: Form, then: Callable[[Replies], None]) -> None:
        Dialog(self.root, self.theme, self.lang, form, self.folder, then)

    def _offers(self, request: Request) -> Replies:
        offered = dict(self._offered.get(request.job.id, {}))
        for question in request.job.questions:
            if question.kind == "save":
                offered[question.word] = [str(request.suggested_target())]
            elif question.kind == "choice":
                offered[question.word] = [next(iter(offers.starts()))]
            elif question.kind == "number" and request.study is not None:
                offered[question.word] = [str(offers.rows(request.study))]
        return offered

    def _start(self, request: Request, *, accepts_unsaved: bool = False) -> None:
        """First look whether any file that the job will read has unsaved changes."""
        self._running = request
        self.frame.show_study(self.study, is_busy=True)
        self.frame.show_page(RunningPage(self.frame, self.theme, self.lang, request.job.label, self._cancel))
        paths = request.sources()
        unknown = [FileState(path, None, Use.OPEN) for path in paths]
        in_background(
            self.root, lambda: list(map(FileState.of, paths)), partial(self._confirm, request, accepts_unsaved), unknown
        )

    def _confirm(self, request: Request, accepts_unsaved: bool, states: list[FileState]) -> None:
        if self._running is not request:
            return
        unsaved = [state.path.name for state in states if state.use is Use.UNSAVED]
        # A check writes nothing, and has the notice above it.
        if unsaved and not accepts_unsaved and request.job.id != "check":
            self._cancel()
            words = _(
                "{names} is open elsewhere with unsaved changes. Save it there first, or the result will lack them.",
                names=", ".join(unsaved),
            )
            form = Form(Text.of("有未保存的更改 | Unsaved changes"), words, action=Text.of("继续 | Continue"))
            self._ask(form, lambda replies: self._start(replace(request), accepts_unsaved=True))
            return
        self._as_read = states[0] if request.study else None
        self._worker.start(request)
        self._poll(request)

    def _poll(self, request: Request) -> None:
        if self._running is not request:
            return
        if (outcome := self._worker.poll()) is not None:
            self._finish(request, outcome)
        elif isinstance(page := self.frame.page, RunningPage):
            page.advance(self._worker.progress)
            self.root.after(POLL_MS, self._poll, request)

    def _cancel(self) -> None:
        if self._running is not None:
            self._finish(self._running, self._worker.cancel())

    def _finish(self, request: Request, outcome: Outcome) -> None:
        self._running, source = None, self._source()
        code = outcome.refusal.code if outcome.refusal else None
        if request.job.continues and outcome.target is not None:
            self._standard = self._standard if request.job.needs_study else {}
            self._set_study(outcome.target)
        elif request.job.id == "check" and request.study and code in ("no_file", "unknown_form", "foreign_file"):
            self.preferences.forget(request.study)
            self._set_study(None)
        self._keep_replies(request, outcome)
        self._show(request.job.label, source, outcome, partial(self._go_to, request))
        if outcome.decision is not None:
            self._decide(request, outcome.decision)
        elif outcome.target is not None and outcome.target.is_dir():
            self._launch(outcome.target)
        else:
            for path in outcome.written:
                if path.suffix.lower() in _OPENED:
                    self._launch(path)

    def _source(self) -> str:
        if self._as_read is None or self._as_read.saved is None:
            return ""
        saved = time.strftime("%Y-%m-%d %H:%M", time.localtime(self._as_read.saved))
        return Text.of(
            "{name}，保存于 {saved} | {name}, as saved on {saved}", name=self._as_read.path.name, saved=saved
        )[self.lang]

    def _keep_replies(self, request: Request, outcome: Outcome) -> None:
        """An import's next round starts from the same ledger and answers, and the new query list.

        A new mapping file may be a guess that nobody has looked at, so the user must choose it.
        """
        if "LEDGER" in request.replies and outcome.written:
            lists = [str(path) for path in outcome.written if path != outcome.target and path.suffix == ".xlsx"]
            answers = [*request.replies.get("ANSWERS", ()), *lists]
            self._offered["answers"] = {"LEDGER": list(request.replies["LEDGER"]), "ANSWERS": answers}

    def _show(self, title: Text, source: str, outcome: Outcome, go_to: Callable[[Finding], None]) -> None:
        self.frame.show_study(self.study, is_busy=False)
        page = OutcomePage(self.frame, self.theme, self.lang, title, source, outcome, self._launch, go_to)
        self.frame.show_page(page)

    def _decide(self, request: Request, decision: Decision) -> None:
        """Ask what the job wants to know, and run it again. Nothing is chosen beforehand: it would be a guess."""

        def again(replies: Replies) -> None:
            decided = {decision.option: replies[decision.option][0]}
            # The standard holds for the study's later jobs too.
            if decision.option == "standard":
                self._standard = decided
            self._start(replace(request, decisions={**(request.decisions or {}), **decided}), accepts_unsaved=True)

        question = Question(decision.option, "choice", decision.question)
        self._ask(Form(request.job.label, request.job.tip, (question,), choices=decision.choices), again)

    def _launch(self, path: Path) -> None:
        try:
            documents.launch(path)
        except OSError as error:
            words = _("Cannot open {name} ({cause}). Open it from its folder.", name=path.name, cause=error.strerror)
            self.frame.status.configure(text=words[self.lang])

    def _go_to(self, request: Request, finding: Finding) -> None:
        """An import's findings are in its ledger, and a comparison's may be in any of its files."""
        path, cell = next(map(Path, request.replies.get("LEDGER", ())), request.study), finding.cell
        if path is None or cell is None or request.reads_several_studies:
            return

        def tell(is_selected: bool) -> None:
            if is_selected:
                words = _("Selected {cell} in {name}.")
            else:
                self.root.clipboard_clear()
                self.root.clipboard_append(cell)
                words = _("Copied {cell}. Open {name}, and paste it into the Name Box.")
            self.frame.status.configure(text=Text.of(words, cell=cell, name=path.name)[self.lang])

        in_background(self.root, partial(documents.select, path, cell), tell, False)

    def _watch(self) -> None:
        def seen(state: FileState | None) -> None:
            if state is not None and state.path == self.study:
                self.frame.show_notice(state.notices(self._as_read))
            self.root.after(WATCH_MS, self._watch)

        if self.study is None:
            seen(None)
        else:
            in_background(self.root, partial(FileState.of, self.study), seen, None, seconds=60.0)

    def _show_failure(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """Tk would print it, where nobody sees it."""
        self._worker.stop()
        self._running = None
        self._show(Text("cfp-xl", "cfp-xl"), "", Outcome.of_failure(error, self.lang), lambda finding: None)
