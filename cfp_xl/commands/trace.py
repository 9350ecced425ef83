from __future__ import annotations

import math
from argparse import Namespace
from dataclasses import replace

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser, whole
from cfp_xl.io import files
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

NAME = "trace"
HELP = _("from a result down to input cells, factors and clauses")
_MANY_LINES = 200


def declare(parser: Parser) -> None:
    parser.takes_study()
    parser.add_argument(
        "target",
        nargs="?",
        metavar="RESULT|CELL",
        help=_("such as inputs, GY1.per_ha or Fertiliser!V6; by default the headline"),
    )
    parser.add_argument("--depth", type=whole(0, 99), metavar="N", help="只展开 N 层 | go only N levels down")
    parser.takes_output(
        _("write one .html page, or a copy of the workbook with a Trace sheet"),
        required=False,
    )
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.audit import trace_target, trace_views
    from cfp_xl.audit.trace import Tracer
    from cfp_xl.workbook.read import SheetAddresses

    if options.output:
        own = [form for form in forms.WORKBOOKS if form == options.file.suffix.lower()]
        is_page = forms.suffix(options.output, (".html", ".htm", *own)) not in own
        files.check_target(options.output, force=options.force, sources=(options.file,))
    study = forms.load(options.file, REGISTRY, options.standard)
    study = replace(study, lang=options.lang or study.lang)
    column, row = trace_target.find(study, options.target)
    root = Tracer(study).step(column, row, math.inf if options.depth is None else options.depth)
    errors = study.calculate().errors
    # While there are errors, only a sound row's figure can be traced.
    withheld = bool(errors) and (root.value is None or column.table is study.standard.totals)
    if options.json:
        console.json(
            {
                "trace": None if withheld else trace_views.as_json(root, options.lang),
                "findings": [finding.as_json(options.lang) for finding in errors],
            }
        )
    elif not withheld and not options.output:
        console.say(study.standard.edition)
        lines = list(trace_views.lines(root, options.lang or study.lang))
        for line in lines:
            console.line(line)
        if len(lines) > _MANY_LINES:
            message = _(
                "That is {n} lines. “Trace the result” writes a page that folds (-o trace.html, or --depth 3 for the "
                "top levels)."
            )
            console.say(message, aside=True, n=len(lines))
    if options.output and not withheld:
        if is_page:
            content = trace_views.page(root, study, options.lang or study.lang)
        else:
            assert isinstance(study.addresses, SheetAddresses)
            content = trace_views.sheet(root, study, study.addresses.file)
        files.write_bytes(options.output, content, force=options.force)
        console.say(_("Wrote {path}."), path=options.output)
    if errors and not options.json:
        console.say("研究有错误： | The study has errors:")
        console.findings(errors)
    return int(bool(errors))
