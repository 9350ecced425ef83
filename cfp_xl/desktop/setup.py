"""Installing and uninstalling, for the current user. Each step says what it did."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from cfp_xl.desktop import bundle, office, server, settings
from cfp_xl.desktop.machine import USER_VARIABLES, Machine
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.registry import Registry
from cfp_xl.workbook import addin

# In our settings: the folder that is on the user's PATH, and whether `install` made the Python in it.
_FOLDER, _COPIED = "CFP_XL_FOLDER", "CFP_XL_COPIED"


def install(machine: Machine, registry: Registry, folder: Path | None, *, force: bool) -> Iterator[Text]:
    """From a bundle, into `folder`. Otherwise Excel is pointed at the Python that is running."""
    source, target, before = bundle.folder_of(machine.python), settings.addin_path(machine), settings.read(machine)
    for_excel = not office.has_only_wps(machine)
    if for_excel and target.exists() and not force and not addin.is_ours(target.read_bytes()):
        message = _("{path} exists, and is not cfp-xl's add-in. Move it away, or replace it with --force.")
        raise UnusableError("exists", message, path=target)
    if source is None:
        if folder is not None:
            message = _("--folder is for the offline bundle only. Leave it out.")
            raise UnusableError("bad_call", message)
        python, ours = _readable_by_vba(machine, machine.python), {}
        if for_excel:
            yield from _place_dlls(python)
    else:
        # The installed copy, run again, stays where it is.
        usual = (
            source if _is_same(source, before.get(_FOLDER)) else machine.folder("LOCALAPPDATA") / "Programs" / "cfp-xl"
        )
        folder = (folder or usual).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        folder, moves = _readable_by_vba(machine, folder), not folder.samefile(source)
        if moves:
            bundle.copy(source, folder)
            yield _("Copied the program to {path}.", path=folder)
        copied = moves or (_is_same(folder, before.get(_FOLDER)) and before.get(_COPIED) == "true")
        python, ours = folder / bundle.PYTHON / "python.exe", {_FOLDER: str(folder), _COPIED: str(copied).lower()}
    if for_excel:
        target.parent.mkdir(parents=True, exist_ok=True)
        files.write_bytes(target, addin.to_bytes(registry), force=True)
        yield _("Installed the add-in as {path}.", path=target)
    kept = {key: value for key, value in before.items() if key not in (_FOLDER, _COPIED)}
    settings.write(machine, kept | settings.FIXED | {settings.INTERPRETER: str(python)} | ours)
    yield _("Noted where Python is in {path}.", path=settings.path(machine))
    yield from _add_shortcuts(machine, python, source)
    yield from _change_path(machine, before.get(_FOLDER), ours.get(_FOLDER))
    if before.get(_COPIED) == "true" and not _is_same(python.parent.parent, old := before.get(_FOLDER)):
        yield _("{path} is out of use, and can be deleted.", path=old)


def uninstall(machine: Machine) -> Iterator[Text]:
    target, before, removed = settings.addin_path(machine), settings.read(machine), _("Removed {path}.")
    if target.exists() and addin.is_ours(target.read_bytes()):
        target.unlink()
        yield Text.of(removed, path=target)
    folder = before.get(_FOLDER)
    if folder and before.get(_COPIED) == "true" and bundle.folder_of(Path(folder) / bundle.PYTHON / "python.exe"):
        if _is_same(machine.python.parent.parent, folder):
            words = _("A running program cannot remove itself. Delete python and cfp-xl.cmd in {path} by hand.")
            yield Text.of(words, path=folder)
        else:
            bundle.remove(Path(folder))
            yield _("Removed the program from {path}.", path=folder)
    yield from _change_path(machine, folder, None)
    for path in (*settings.shortcuts(machine), settings.preferences_path(machine), settings.path(machine)):
        if path.exists():
            path.unlink()
            yield Text.of(removed, path=path)
    with suppress(OSError):
        settings.path(machine).parent.rmdir()


def _add_shortcuts(machine: Machine, python: Path, source: Path | None) -> Iterator[Text]:
    """pythonw.exe opens no console. The icon must be the installed copy's, since the bundle's stick will go."""
    icon = settings.ICON
    if source is not None and icon.is_relative_to(source):
        icon = python.parent.parent / icon.relative_to(source)
    description = _("Product carbon footprints in Excel, cell by cell.").both("zh", " ")
    for path in settings.shortcuts(machine):
        path.parent.mkdir(parents=True, exist_ok=True)
        machine.write_shortcut(path, python.with_name("pythonw.exe"), "-P -m cfp_xl window", icon, description)
        yield _("Added the shortcut {path}.", path=path)


def _is_same(folder: Path, other: str | None) -> bool:
    return bool(other) and Path(other or "").exists() and folder.samefile(other or "")


def _readable_by_vba(machine: Machine, path: Path) -> Path:
    """A form of the path that VBA and the DLL can read."""
    for form in (path, machine.short_path(path)):
        if machine.can_spell(form):
            return form
    message = _(
        "{path} has characters outside Windows' code page, so Excel could not start Python there. "
        "Install to a plain path, as in Install.cmd --folder C:\\cfp-xl."
    )
    raise UnusableError("unspellable_path", message, path=path)


def _place_dlls(python: Path) -> Iterator[Text]:
    """`pip install --user` puts them where the VBA does not look."""
    shipped = {file.name: Path(str(file.locate())) for file in metadata.files("xlwings") or ()}
    for bits in ("32", "64"):
        name = server.dll_name(bits)
        if server.find_dll(python, bits) is None:
            try:
                shutil.copyfile(shipped[name], python.parent / name)
            except (KeyError, OSError):
                message = _(
                    "{name} is not in {folder}, and cannot be put there. Install cfp-xl into a virtual environment of "
                    "your own (python -m venv), or use the offline bundle."
                )
                raise UnusableError("no_dll", message, name=name, folder=python.parent) from None
            yield _("Copied {name} to {folder}.", name=name, folder=python.parent)


def _change_path(machine: Machine, old: str | None, new: str | None) -> Iterator[Text]:
    """So that `cfp-xl` works at a prompt. Every other entry stays as it is written."""
    was = str(machine.registry(USER_VARIABLES, "Path") or "")
    entries = was.split(";") if was else []
    if old and old != new and old in entries:
        entries = [entry for entry in entries if entry != old]
        machine.set_user_path(";".join(entries))
        yield _("Took {path} off your PATH.", path=old)
    if new and new not in entries:
        machine.set_user_path(";".join((*entries, new)))
        yield _("Added {path} to your PATH.", path=new)
