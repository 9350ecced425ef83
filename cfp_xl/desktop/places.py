"""The doctor's checks on where files are and where they came from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from cfp_xl.desktop import settings
from cfp_xl.desktop.machine import Machine
from cfp_xl.desktop.verdict import Verdict, failed, ok, warning


def checks(machine: Machine, workbooks: Sequence[Path]) -> Iterator[Verdict]:
    python = settings.interpreter(machine) or machine.python
    yield from _marks(machine, [settings.addin_path(machine), *workbooks])
    yield from _onedrive(machine, python, workbooks)
    yield from _spelling(machine, python, workbooks)


def _marks(machine: Machine, paths: Sequence[Path]) -> Iterator[Verdict]:
    # Zone 3 is the internet, and 4 the restricted sites.
    marked = [path for path in paths if re.search(r"ZoneId\s*=\s*[34]", machine.mark_of_the_web(path), re.I)]
    for path in marked:
        found = "{path} 带有来自网络的标记，Excel 会阻止其中的宏。 | {path} is marked as coming from the internet, so Excel blocks its macros."
        cure = "若信任其来源，请右击文件，选“属性”，勾选“解除锁定”。 | If you trust its sender, right-click the file, choose Properties and tick Unblock."
        yield (warning if path.suffix.lower() == ".xlsx" else failed)("mark_of_the_web", found, cure, path=path)
    if not marked:
        found = "没有来自网络的标记。要检查某个工作簿，请运行 cfp-xl doctor 文件名。 | No Mark of the Web. To check a workbook, run cfp-xl doctor FILE."
        yield ok("mark_of_the_web", found if len(paths) == 1 else "没有来自网络的标记。 | No Mark of the Web.")


def _onedrive(machine: Machine, python: Path, workbooks: Sequence[Path]) -> Iterator[Verdict]:
    roots = [
        Path(root)
        for name in ("ONEDRIVE", "ONEDRIVECONSUMER", "ONEDRIVECOMMERCIAL")
        if (root := machine.variables.get(name))
    ]
    synced = [path for path in (python, *workbooks) if any(map(path.is_relative_to, roots))]
    for path in synced:
        cure = (
            "OneDrive 会锁定或移走文件。请安装到本地文件夹。 | OneDrive locks files and moves them off the disk. Install to a local folder."
            if path == python
            else "按钮会把新文件写到 Excel 的默认文件夹。若 Python 没有应答，请把它移到本地文件夹。 | The buttons will write to Excel's default folder. If Python does not answer, move it to a local folder."
        )
        yield warning("onedrive", "{path} 在 OneDrive 中。 | {path} is in OneDrive.", cure, path=path)
    if not synced:
        yield ok("onedrive", "所查的文件都不在 OneDrive 中。 | None of these files is in OneDrive.")


def _spelling(machine: Machine, python: Path, workbooks: Sequence[Path]) -> Iterator[Verdict]:
    """Chinese is fine on Chinese Windows. What matters is whether the code page has each character."""
    found = "{path} 含有 Windows 代码页以外的字符，VBA 读不了。 | {path} has characters outside Windows' code page, which VBA cannot read."
    cures = {
        python: "请安装到纯英文路径，如 Install.cmd --folder C:\\cfp-xl。 | Install to a plain path, as in Install.cmd --folder C:\\cfp-xl.",
        settings.path(machine): (
            "请把它复制到每个 .xlsm 所在的纯英文文件夹，或在 Windows 的区域设置中把系统区域改为用户名的语言。"
            " | Copy it into a plainly named folder beside each .xlsm, or set Windows' system locale to the language of the user name."
        ),
    }
    verdicts = [failed("paths", found, cure, path=path) for path, cure in cures.items() if not machine.can_spell(path)]
    cure = "若 Python 没有应答，请给它和它的文件夹改名。 | If Python does not answer, rename it and its folders."
    verdicts += [warning("paths", found, cure, path=path) for path in workbooks if not machine.can_spell(path)]
    yield from verdicts or [
        ok("paths", "路径中的字符都在 Windows 的代码页中。 | Every character of the paths is in Windows' code page.")
    ]
