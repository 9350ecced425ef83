"""argparse in both languages, and the arguments that several commands take."""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.locale.text import SEPARATOR, Text, _

_CHINESE = {
    r"the following arguments are required: (.*)": r"缺少参数：\1",
    r"unrecognized arguments: (.*)": r"不认识的参数：\1",
    r"argument (\S+): invalid choice: (.*) \(choose from (.*)\)": r"\1 不能是 \2，请选择 \3",
    r"argument (\S+): expected .*": r"\1 之后需要一个值",
    r"argument (\S+): not allowed with argument (.*)": r"\1 不能与 \2 同时使用",
    r"argument (\S+): .* is not a whole number from (\S+) to (\S+)": r"\1 必须是 \2 到 \3 的整数",
}


class _TwoLines(argparse.HelpFormatter):
    def _split_lines(self, text: str, width: int) -> list[str]:
        return [line for half in text.split(SEPARATOR) for line in super(_TwoLines, self)._split_lines(half, width)]


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, formatter_class=_TwoLines, add_help=False, allow_abbrev=False)
        self.add_argument("-h", "--help", action="help", help="显示帮助 | show this help")

    def add_argument(self, *names: str, **options: Any) -> argparse.Action:
        """Its `help` may be a message, which is shown in both languages."""
        return super().add_argument(*names, **{**options, "help": str(options["help"])})

    def error(self, message: str) -> NoReturn:
        chinese = next(
            (found.expand(words) for pattern, words in _CHINESE.items() if (found := re.fullmatch(pattern, message))),
            f"调用有误：{message}",
        )
        raise UnusableError(
            "bad_call",
            _("{cause}. See {prog} --help."),
            cause=Text(chinese, message),
            prog=self.prog,
        )

    def takes_study(self, name: str = "file", metavar: str = "FILE") -> None:
        self.add_argument(name, type=Path, metavar=metavar, help=_("a .xlsm, .xlsx or .yaml study"))
        if "--standard" not in self._option_string_actions:
            self.add_argument(
                "--standard",
                metavar="S",
                help=_("which standard, where several are filled in"),
            )

    def takes_json(self) -> None:
        self.add_argument("--json", action="store_true", help=_("print one JSON document and nothing else"))

    def takes_force(self) -> None:
        self.add_argument("--force", action="store_true", help="覆盖已有的文件 | replace a file that exists")

    def takes_output(self, help: str | Text, *, required: bool = True) -> None:
        self.add_argument("-o", "--output", type=Path, metavar="OUT", required=required, help=help)
        self.takes_force()

    def takes_rows(self) -> None:
        self.add_argument(
            "--rows",
            type=whole(1, MOST_ROWS),
            metavar="N",
            help=_("the rows to lay out in each table, or more where the data need them"),
        )


def whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (re.fullmatch(r"[0-9]{1,20}", text) and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from {least} to {most}")
        return int(text)

    return read
