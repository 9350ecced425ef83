from __future__ import annotations

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.memory import without_collection
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.standard import INCOMPLETE, STATUSES
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms

if TYPE_CHECKING:
    from cfp_xl.ledger.pipeline import Imported
    from cfp_xl.study.study import Study
    from cfp_xl.workbook.update import Sources

NAME = "import"
HELP = _("add a ledger's rows to a study, with a query list of the cells that cannot be read")
_MOST_SHOWN = 200


def declare(parser: Parser) -> None:
    parser.add_argument(
        "ledger",
        type=Path,
        metavar="LEDGER",
        help=_("the ledger (.xlsx, .xls, .xlsb, .ods, CSV or a web page), or a supplier's PACT file (.json) or study"),
    )
    parser.add_argument(
        "--into",
        type=Path,
        metavar="FILE",
        required=True,
        help=_("the study to add to, which is left as it is"),
    )
    parser.add_argument("--standard", metavar="S", help=_("which standard, where several are filled in"))
    parser.takes_output(_("the .xlsm, .xlsx or .yaml to write"))
    parser.add_argument(
        "--map", type=Path, metavar="MAP.yaml", help="各列和各物品的含义 | what the headings and items mean"
    )
    parser.add_argument(
        "--answers",
        type=Path,
        action="append",
        default=[],
        metavar="QUERIES.xlsx",
        help=_("a query list with its answers; repeat it for each round, oldest first"),
    )
    parser.add_argument(
        "--evidence",
        type=str.strip,
        metavar="ID",
        help=_("the id of every row's evidence, which is registered if it is new"),
    )
    parser.add_argument(
        "--save-map",
        action="store_true",
        help=_("write the mapping file even where all is recognised"),
    )
    parser.add_argument(
        "--save-queries",
        action="store_true",
        help=_("write the query workbook, with its reconciliation, even where nothing is asked"),
    )
    parser.add_argument(
        "--as-new",
        action="store_true",
        help=_("add every row, even if an earlier import had the same"),
    )
    parser.add_argument(
        "--name", type=str.strip, help=_("for a supplier's footprint: the own factor's name, by default the product's")
    )
    parser.add_argument(
        "--sku", metavar="ID", help=_("for a supplier's study: the SKU or grade to take, by default their mean")
    )
    parser.takes_json()


def _beside(output: Path, ending: str, sources: tuple[Path, ...]) -> Path:
    """A mapping file or a query list may have been filled in, so the one in use is never the one to write."""
    path = output.with_name(f"{output.stem}-{ending}")
    is_source = path.exists() and any(source.exists() and path.samefile(source) for source in sources)
    return path.with_stem(f"{path.stem}-2") if is_source else path


def output_of(before: Study, after: Study, sources: Sources, options: Namespace) -> tuple[bytes, list[Text]]:
    """A workbook is changed in a copy where it can be. Otherwise it is written anew, and what is lost is named."""
    from cfp_xl.audit import own_cells
    from cfp_xl.workbook import read, update

    form, extras, remarks = forms.suffix(options.output), before.extras(), []
    file = before.addresses.file if isinstance(before.addresses, read.SheetAddresses) else None
    is_same_form = file and form in forms.WORKBOOKS and (file.python or form == ".xlsx")
    if file and is_same_form and (extras or options.lang in (None, file.lang)):
        try:
            patch, expectation = update.updated(file, before, after, sources, python=form == ".xlsm")
        except UnusableError as error:
            message = _("A copy of {path} could not be added to, so the workbook is written anew. {cause}")
            remarks.append(Text.of(message, path=options.into, cause=error.text))
        else:
            own_cells.mark_out_of_date(patch, expectation)
            if any(cell.formula for _place, cell in own_cells.of(expectation)):
                patch.recalculate_on_opening()
            return patch.to_bytes(), []
    remarks += [_("Not copied from {path}: {extra}.", path=options.into, extra=extra) for extra in extras]
    return forms.to_bytes([after], options.output, lang=options.lang, rows=None), remarks


@without_collection()
def run(options: Namespace, console: Console) -> int:
    from cfp_xl.commands import _import_supplier
    from cfp_xl.ledger import mapping, pipeline

    output, force = options.output, options.force
    sources = (options.ledger, options.into, *options.answers, *([options.map] if options.map else []))
    forms.suffix(output)
    files.check_target(output, force=force, sources=sources)
    study = forms.load(options.into, REGISTRY, options.standard)
    if _import_supplier.is_footprint(options.ledger):
        return _import_supplier.run(study, options, console)
    if options.name or options.sku:
        raise UnusableError(
            "bad_call", _("--name and --sku are for a supplier's PACT file or study. Leave them out for a ledger.")
        )
    given = mapping.read(options.map, study.standard) if options.map else None
    imported = pipeline.add_ledger(
        study, options.ledger, given, as_new=options.as_new, query_lists=options.answers, document=options.evidence
    )
    written: dict[str, tuple[Path, bytes]] = {}
    if imported.needs_map or options.save_map or imported.context.map.document != (given.document if given else {}):
        written["map"] = _beside(output, "map.yaml", sources), imported.mapping()
    is_asked = imported.at_level(Level.ERROR) or imported.at_level(Level.DRAFT)
    if is_asked or (options.save_queries and imported.recognised):
        content = imported.query_workbook(options.lang or study.lang or "zh")
        written["queries"] = _beside(output, "queries.xlsx", sources), content
    if imported.recognised:
        content, remarks = output_of(study, imported.merged.study, imported.merged.sources, options)
        written["output"] = output, content
    files.write_all(dict(written.values()), force=force, sources=sources)
    paths = {id: path for id, (path, _unused) in written.items()}
    if not imported.recognised:
        message = (
            _(
                "The headings of {ledger} are not recognised. Answer in {queries}, or correct the best guess in "
                "{map}. Then use “Import answers” (--answers, or --map)."
            )
            if imported.needs_map
            else _("{ledger} has no rows to import. A ledger needs headings, and data below them.")
        )
        raise UnusableError(
            "needs_map" if imported.needs_map else "no_rows",
            message,
            ledger=options.ledger,
            map=paths.get("map"),
            queries=paths.get("queries"),
        )
    if options.json:
        console.json(_as_json(imported, output, paths, options))
    else:
        _show(imported, output, paths, console)
    for remark in remarks:
        console.say(remark)
    return int(imported.result.status == INCOMPLETE or bool(imported.at_level(Level.ERROR)))


def _as_json(imported: Imported, output: Path, paths: dict[str, Path], options: Namespace) -> dict[str, object]:
    merged, lang = imported.merged, options.lang
    return {
        "standard": merged.study.standard.id,
        "status": imported.result.status,
        "output": str(output),
        **{id: str(paths[id]) if id in paths else None for id in ("queries", "map")},
        "added": dict(merged.added),
        "updated": merged.updated,
        "kept": merged.kept,
        "removed": merged.removed,
        "findings": [finding.as_json(lang) | {"raw": finding.typed} for finding, _notice in imported.findings],
        "questions": [
            {
                "cell": notice.cell,
                "code": notice.code,
                "holds_result": notice.level is Level.ERROR,
                "rows": len(notice.rows),
                "question": notice.text.say(lang),
                "consequence": notice.effect.say(lang) if notice.effect else None,
                "answers": [option.label.say(lang) for option in notice.options],
            }
            for _finding, notice in imported.findings
            if notice.level is not Level.WARNING
        ],
        "reconciliation": [account.as_json(lang) for account in imported.accounts],
        "study_errors": sum(problem.level >= Level.ERROR for problem in imported.result.problems),
    }


def _show(imported: Imported, output: Path, paths: dict[str, Path], console: Console) -> None:
    merged, findings = imported.merged, [finding for finding, _notice in imported.findings]
    if findings:
        console.findings(listed := findings[: console.most(_MOST_SHOWN)])
        if len(listed) < len(findings):
            console.say(_("There are {n} more (--json lists them)."), n=len(findings) - len(listed))
        console.line()
    console.say(
        _("Wrote {path}: {added} rows added, {updated} updated, {removed} removed, {kept} there already."),
        path=output,
        added=merged.added.total(),
        updated=merged.updated,
        removed=merged.removed,
        kept=merged.kept,
    )
    if merged.added:
        tables = (table for table in merged.study.standard.tables if table.id in merged.added)
        console.table([[console.words(table.title), str(merged.added[table.id])] for table in tables], "<>")
    if any(account.left_out or account.queried for account in imported.accounts):
        from cfp_xl.ledger.queries.workbook import ACCOUNTS

        shown = imported.accounts[: console.most(_MOST_SHOWN)]
        lines = [[own.item, own.unit, *(f"{figure:,.10g}" for figure in own.figures)] for own in shown]
        console.table([[console.words(heading) for heading in ACCOUNTS][:-1], *lines], "<<>>>>")
    if "queries" in paths:
        message = _(
            "{path} has {n} queries, {open} open questions and the reconciliation. "
            "Answer in it, save it, and use “Import answers” (--answers)."
        )
        queries, questions = imported.at_level(Level.ERROR), imported.at_level(Level.DRAFT)
        console.say(message, path=paths["queries"], n=len(queries), open=len(questions))
    if "map" in paths:
        console.say(
            _(
                "The mapping file is {path}. With the next ledger of this kind, choose it under “Import answers” "
                "(--map)."
            ),
            path=paths["map"],
        )
    console.say(STATUSES[imported.result.status])
    if imported.result.status == INCOMPLETE:
        console.say(_("cfp-xl calc lists each error."))
