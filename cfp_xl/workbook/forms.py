"""A study's three forms on disk, told apart by their suffixes."""

from __future__ import annotations

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.memory import without_collection
from cfp_xl.library import folder
from cfp_xl.locale.text import Lang, _
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import Standard
from cfp_xl.study import yaml_form
from cfp_xl.study.study import Study

WORKBOOKS = (".xlsm", ".xlsx")
YAML = (".yaml", ".yml")


def suffix(path: Path, allowed: Sequence[str] = (*WORKBOOKS, *YAML)) -> str:
    if path.suffix.lower() not in allowed:
        message = _("{path}: the name must end in one of {allowed}.")
        raise UnusableError("unknown_form", message, path=path, allowed=", ".join(allowed))
    return path.suffix.lower()


@without_collection()
def load(path: Path, registry: Registry, standard: str | None = None) -> Study:
    wanted = None if standard is None else registry.find(standard)
    if suffix(path) in WORKBOOKS:
        from cfp_xl.workbook import read

        return read.read(path, registry, wanted)
    study = yaml_form.read(path, registry)
    if wanted not in (None, study.standard):
        raise UnusableError("unknown_standard", _("{path} is a study of {id}."), path=path, id=study.standard.id)
    return study


def save(
    study: Study, path: str | PathLike[str], *, lang: Lang | None = None, rows: int | None = None, force: bool = False
) -> None:
    """Write a study in the form that the path's suffix names. `rows` is the room in each of a workbook's tables."""
    save_all([study], Path(path), lang=lang, rows=rows, force=force)


def save_all(studies: Sequence[Study], path: Path, *, lang: Lang | None, rows: int | None, force: bool) -> None:
    suffix(path)
    files.check_target(path, force=force)
    files.write_bytes(path, to_bytes(studies, path, lang=lang, rows=rows), force=force)


def to_bytes(studies: Sequence[Study], path: Path, *, lang: Lang | None, rows: int | None) -> bytes:
    """In the form that the path's suffix names. Only a workbook holds several standards."""
    if (form := suffix(path, WORKBOOKS) if len(studies) > 1 else suffix(path)) in YAML:
        return yaml_form.to_bytes(studies[0])
    from cfp_xl.workbook import write

    return write.to_bytes(studies, python=form == ".xlsm", lang=lang or studies[0].lang or "zh", rows=rows)


def empty(standard: Standard) -> Study:
    return Study(standard, {}, folder.load(standard.factor_tables))
