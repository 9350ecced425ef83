"""`doctor --excel`: a real Excel recalculates each example, in both forms, and must agree with `calc`."""

from __future__ import annotations

import math
import re
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from cfp_xl.desktop.verdict import Verdict, failed, ok
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.locale.text import _
from cfp_xl.model.formula import name_of
from cfp_xl.model.registry import Registry
from cfp_xl.workbook import addin, forms, write
from cfp_xl.workbook.package import pack, unpack

_SEND = _(
    "First cure anything listed above. If there is nothing, send us the result file, and meanwhile rely on cfp-xl calc."
)
_TOLERANCE = 1e-9
_STORED = re.compile(rb'(<c r="[A-Z0-9]+" s="[0-9]+")(?: t="[a-z]+")?(><f>[^<]*</f>)<v>[^<]*</v>')


def start_excel() -> Any:
    """One of its own, so that the user's open workbooks are left alone."""
    import xlwings

    return xlwings.App(visible=False, add_book=False)


def checks(registry: Registry) -> Iterator[Verdict]:
    try:
        excel = start_excel()
        excel.display_alerts = False
        name, version, path = excel.api.Name, excel.api.Version, excel.api.Path
    # COM's errors share no narrower class.
    except Exception as error:
        cure = _("Open Excel once by hand, close any activation dialog, and try again.")
        yield failed("trial", "无法启动 Excel：{cause} | Excel could not be started: {cause}", cure, cause=error)
        return
    with tempfile.TemporaryDirectory(prefix="cfp-xl-", ignore_cleanup_errors=True) as folder:
        try:
            yield ok(
                "trial",
                _("Started {name} {version}: {path}"),
                name=name,
                version=version,
                path=path,
            )
            for example in registry.examples():
                for suffix in forms.WORKBOOKS:
                    yield _tried(
                        f"{example}{suffix}", partial(_example, excel, registry, Path(folder) / f"{example}{suffix}")
                    )
            yield _tried(addin.NAME, partial(_addin, excel, registry, Path(folder) / f"trial-{addin.NAME}"))
        finally:
            with suppress(Exception):
                excel.quit()


def without_values(workbook: bytes) -> bytes:
    """Or an Excel that calculated nothing would pass, on the values that we stored."""
    parts = unpack(workbook)
    return pack(
        {name: _STORED.sub(rb"\1\2", part) if "worksheets/sheet" in name else part for name, part in parts.items()}
    )


def _tried(name: str, compare: Callable[[], list[tuple[str, object, float]]]) -> Verdict:
    started = time.perf_counter()
    try:
        compared = compare()
    except Exception as error:
        return failed(
            "trial", "{name}：Excel 出错：{cause} | {name}: Excel failed: {cause}", _SEND, name=name, cause=error
        )
    wrong = [
        f"{id} = {shown} ≠ {value:.10g}"
        for id, shown, value in compared
        if not (type(shown) is float and math.isclose(shown, value, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE))
    ]
    if wrong:
        found = _("{name}: {n} of {all} results differ from calc: {some}")
        return failed("trial", found, _SEND, name=name, n=len(wrong), all=len(compared), some="; ".join(wrong[:3]))
    found = _("{name}: all {all} results agree with calc ({seconds} s).")
    return ok("trial", found, name=name, all=len(compared), seconds=f"{time.perf_counter() - started:.0f}")


def _example(excel: Any, registry: Registry, path: Path) -> list[tuple[str, object, float]]:
    study = forms.load(registry.examples()[path.stem], registry)
    path.write_bytes(without_values(write.to_bytes([study], python=path.suffix == ".xlsm", lang="zh", rows=20)))
    result, book = study.calculate(), excel.books.open(str(path))
    try:
        excel.api.CalculateFull()
        return [
            (column.id, book.names[name_of(column)].refers_to_range.options(err_to_str=True).value, value)
            for column in study.standard.outline.results
            if (value := result.figure(column)) is not None
        ]
    finally:
        book.close()


def _addin(excel: Any, registry: Registry, path: Path) -> list[tuple[str, object, float]]:
    """Every equation, from a workbook that has no macros. An Excel that a program starts loads no add-in itself."""
    path.write_bytes(addin.to_bytes(registry))
    catalogue, book = Catalogue.of(registry), excel.books.add()
    try:
        excel.api.Workbooks.Open(str(path))
        compared = []
        for row, (name, equation) in enumerate(catalogue.equations.items(), 1):
            arguments = [float(argument.example) for argument in equation.arguments]
            cell = book.sheets[0].range(f"A{row}")
            cell.formula = f"={name}({','.join(map(repr, arguments))})"
            compared.append((name, cell.options(err_to_str=True).value, catalogue.functions[name](*arguments)))
        return compared
    finally:
        book.close()
