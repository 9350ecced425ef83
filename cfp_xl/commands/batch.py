from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser, whole
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

NAME = "batch"
HELP = _("summarise many studies in one workbook")
# Windows waits on no more processes.
_MOST_JOBS = 61


def declare(parser: Parser) -> None:
    parser.add_argument(
        "paths",
        type=Path,
        nargs="+",
        metavar="PATH",
        help="研究，或含有研究的文件夹 | studies, or folders that hold them",
    )
    parser.takes_output("要写的 .xlsx | the .xlsx to write")
    parser.add_argument("--standard", metavar="S", help="只读这一项标准 | read this standard alone")
    parser.add_argument(
        "--jobs",
        type=whole(1, _MOST_JOBS),
        metavar="N",
        help=_("the processes to use; by default one for each core"),
    )


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.report.batch import processes, workbook
    from cfp_xl.report.batch.lines import Line
    from cfp_xl.report.batch.paths import exists, files_in

    forms.suffix(options.output, [".xlsx"])
    if options.standard is not None:
        REGISTRY.find(options.standard)
    paths = files_in(options.paths)
    # An earlier summary in the folder may be replaced, but never a study.
    files.check_target(options.output, force=options.force, sources=tuple(paths))
    if not any(map(exists, paths)):
        message = _("No .xlsm, .xlsx or .yaml study is in {paths}. Check the path.")
        raise UnusableError("no_file", message, paths=", ".join(map(str, options.paths)))

    def done(count: int, line: Line) -> None:
        state = console.words(workbook.STATES[line.status])
        console.line(f"[{count:>{len(str(len(paths)))}}/{len(paths)}] {line.path}: {state}", aside=True)

    jobs = options.jobs or processes.usual_jobs(len(paths))
    lines = processes.summarise_all(paths, REGISTRY, options.standard, jobs, done)
    files.write_bytes(options.output, workbook.to_bytes(lines, REGISTRY, options.lang or "zh"), force=options.force)
    failed = [line for line in lines if line.failed]
    for line in failed:
        console.line(f"[{console.words(workbook.STATES[line.status])}] {line.path}")
        if line.problem is not None:
            console.say(line.problem, indent="    ")
    console.say(
        _("Wrote {path}. Rows: {n}, of which {failed} without a result."),
        path=options.output,
        n=len(lines),
        failed=len(failed),
    )
    return int(bool(failed))
