from __future__ import annotations

import sys
import tempfile
import time
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser, whole
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import LANGS, Text, _, width
from cfp_xl.model.columns import Level
from cfp_xl.model.draws import DRAWS, FEWEST_DRAWS, LARGEST_SEED, MOST_DRAWS, SEED
from cfp_xl.model.standard import STATUSES
from cfp_xl.model.words import written
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

if TYPE_CHECKING:
    from cfp_xl.analysis import Analysis
    from cfp_xl.analysis.listings import Listing

NAME = "uncertainty"
HELP = _("Monte Carlo interval, sensitivity and scenarios")
_MOST_INPUTS, _MOST_LINES = 12, 60
# Seconds before any progress shows, and between its lines where they cannot overwrite each other.
_PROGRESS_DELAY, _BETWEEN_LINES = 1.0, 3.0


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.add_argument(
        "--draws",
        type=whole(FEWEST_DRAWS, MOST_DRAWS),
        default=DRAWS,
        metavar="N",
        help=Text.of("抽样次数，缺省 {n} | the number of draws, {n} by default", n=DRAWS),
    )
    parser.add_argument(
        "--seed",
        type=whole(0, LARGEST_SEED),
        default=SEED,
        metavar="N",
        help=_("the seed, {seed} by default; the same seed gives the same answer", seed=SEED),
    )
    parser.takes_output(
        _("write a copy of the workbook, with the analysis on a sheet with charts"),
        required=False,
    )
    parser.add_argument("--export", type=Path, metavar="CSV", help="把每次抽样写入 .csv | write every draw to a .csv")
    parser.add_argument(
        "--with-inputs", action="store_true", help="连同抽到的输入一起导出 | export the drawn inputs too"
    )
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    _check_targets(options)
    if options.output is None or forms.suffix(options.file) in forms.WORKBOOKS:
        return _run(options, console, options.file)
    from cfp_xl.analysis import analyse

    study = forms.load(options.file, REGISTRY, options.standard)
    # Errors are named in the YAML, and not by the cells of a workbook that will not be written.
    if analyse(study, FEWEST_DRAWS).is_empty:
        return _run(options, console, options.file)
    with tempfile.TemporaryDirectory() as folder:
        workbook = Path(folder) / options.output.name
        forms.save(study, workbook, lang=options.lang)
        return _run(options, console, workbook)


def _check_targets(options: Namespace) -> None:
    form = forms.suffix(options.file)
    if options.with_inputs and options.export is None:
        raise UnusableError("bad_call", _("--with-inputs needs --export."))
    # A copy keeps its macros or its native formulas, and so its suffix.
    copies = (form,) if form in forms.WORKBOOKS else forms.WORKBOOKS
    for target, suffixes in ((options.output, copies), (options.export, (".csv",))):
        if target is not None:
            forms.suffix(target, suffixes)
            files.check_target(target, force=options.force, sources=(options.file,))


def _run(options: Namespace, console: Console, source: Path) -> int:
    from cfp_xl.analysis import analyse, export
    from cfp_xl.analysis.as_json import as_json

    analysis = analyse(forms.load(source, REGISTRY, options.standard), options.draws, options.seed, _Progress(console))
    if options.export is not None:
        export.check_size(analysis, inputs=options.with_inputs)
    contents: dict[Path, bytes] = {}
    if options.output is not None and not analysis.is_empty:
        from cfp_xl.analysis import sheet
        from cfp_xl.workbook.located import Located

        contents[options.output] = sheet.added_to(Located(source, REGISTRY), analysis, options.lang)
    if options.export is not None and analysis.headline is not None:
        contents[options.export] = export.to_csv(export.draws_frame(analysis, inputs=options.with_inputs))
    for path, content in contents.items():
        files.write_bytes(path, content, force=options.force)
    if options.json:
        console.json(as_json(analysis, options.lang))
    else:
        _show(analysis, console)
    for path in filter(None, (options.output, options.export)):
        missed = _("There is no result, so {path} was not written.")
        console.say(_("Wrote {path}.") if path in contents else missed, path=path)
    return int(analysis.headline is None or any(finding.level >= Level.ERROR for finding in analysis.problems))


class _Progress:
    """On standard error, and only once a run has proved long."""

    def __init__(self, console: Console) -> None:
        self._console, self._due, self._shown = console, time.monotonic() + _PROGRESS_DELAY, ""

    def __call__(self, task: Text, done: int, work: int) -> None:
        in_place, now = sys.stderr.isatty(), time.monotonic()
        if in_place and self._shown and (done == work or now >= self._due):
            print("\r" + " " * width(self._shown), end="\r", file=sys.stderr, flush=True)
            self._shown = ""
        if now >= self._due and done < work:
            self._shown = "".join(filter(str.isprintable, f"{self._console.words(task)}: {done / work:.0%}"))
            print(self._shown, end="" if in_place else "\n", file=sys.stderr, flush=True)
            self._due = now + (0.2 if in_place else _BETWEEN_LINES)


def _show(analysis: Analysis, console: Console) -> None:
    from cfp_xl.analysis import listings

    # Everything is worked out before anything is printed, so that progress never cuts into a table.
    parts = (listings.intervals, listings.grades, listings.bases, listings.sensitivity, listings.methods)
    tables = {part: part(analysis) for part in (*parts, listings.scenarios, listings.changes)}
    standard, headline = analysis.standard, analysis.standard.outline.headline
    console.say(standard.title)
    console.say(standard.edition)
    console.line(analysis.study.caption)
    console.say(STATUSES[analysis.result.status])
    console.line()
    console.say(listings.run_line(analysis))
    if interval := analysis.headline:
        console.say(
            _("{what}: a mean of {mean} {unit}, and a 95% interval of {low} to {high}."),
            what=headline.label,
            unit=headline.unit,
            mean=written(headline, interval.mean),
            low=written(headline, interval.low),
            high=written(headline, interval.high),
        )
    for part, listing in tables.items():
        _table(listing, _MOST_INPUTS if part is listings.sensitivity else _MOST_LINES, console)
    console.line()
    for remark in listings.remarks(analysis):
        console.say(remark)
    console.findings(analysis.problems)


def _table(listing: Listing, most: int, console: Console) -> None:
    from cfp_xl.analysis.listings import Figure

    if not listing.lines:
        return
    console.line()
    console.line(console.words(listing.title))
    # In two languages a label is too long to have figures beside it, so each takes a line.
    langs = [console.lang] if console.lang else LANGS
    rows = [[heading[lang] for heading in listing.headings] for lang in langs]
    for line in listing.lines[:most]:
        rows.append([entry[langs[0]] if isinstance(entry, Text) else str(entry or "") for entry in line])
        if len(langs) > 1 and any(isinstance(entry, Text) for entry in line):
            rows.append([entry.en if isinstance(entry, Text) else "" for entry in line])
    console.table(rows, "".join(">" if isinstance(entry, Figure) else "<" for entry in listing.lines[0]))
    if len(listing.lines) > most:
        message = _("There are {n} more, which the Uncertainty sheet lists (-o).")
        console.say(message, indent="  ", n=len(listing.lines) - most)
