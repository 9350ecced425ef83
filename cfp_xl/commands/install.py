from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands import doctor
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io.errors import UnusableError

NAME = "install"
HELP = "为当前 Windows 用户安装 Excel 加载项 | set Excel up for the current Windows user"

_NEXT = (
    "安装完成。请重新启动 Excel，功能区会出现“碳足迹 CFP”。 | Installed. Restart Excel, and its ribbon will have a CFP tab.",
    "没有更改任何宏安全设置。打开 .xlsm 时请点“启用内容”，不必“启用所有宏”。"
    " | No macro security setting was changed. Click Enable Content when you open a .xlsm: there is no need to enable all macros.",
    "邮件或下载得到的 .xlsm，须先右击，选“属性”，勾选“解除锁定”。"
    " | For a .xlsm that was mailed or downloaded, first right-click it, choose Properties and tick Unblock.",
)


def declare(parser: Parser) -> None:
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--uninstall", action="store_true", help="撤销安装 | undo what install did")
    which.add_argument(
        "--folder",
        type=Path,
        metavar="DIR",
        help="把离线安装包的程序装到哪里 | where the offline bundle's program is to go",
    )
    parser.takes_force()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.desktop import chain, office, places, setup
    from cfp_xl.desktop.machine import Machine

    machine = Machine()
    if not machine.is_windows:
        raise UnusableError("not_windows", doctor.ELSEWHERE)
    if not options.uninstall:
        console.say("正在安装，可能需要几分钟…… | Installing, which can take a few minutes...")
    steps = (
        setup.uninstall(machine) if options.uninstall else setup.install(machine, options.folder, force=options.force)
    )
    try:
        for step in steps:
            console.say(step)
    except OSError as error:
        message = "无法更改 {path}（{cause}）。请关闭 Excel 再试。 | Cannot change {path} ({cause}). Close Excel and try again."
        raise UnusableError("unwritable", message, path=error.filename or "PATH", cause=error.strerror) from None
    if options.uninstall:
        console.say(
            "cfp-xl 已不在 Excel 中。你的工作簿没有改动。 | cfp-xl is out of Excel. Your workbooks are untouched."
        )
        return 0
    console.line()
    ours = doctor.show(chain.checks(machine), console)
    doctor.show((one for one in (*office.checks(machine), *places.checks(machine, ())) if one.state != "ok"), console)
    if any(one.state == "failed" for one in ours):
        return 1
    console.line()
    for words in _NEXT:
        console.say(words)
    return 0
