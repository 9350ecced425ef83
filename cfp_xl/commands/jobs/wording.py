"""A command's messages, worded for someone who pressed a button and has no prompt.

A message may name a command, as in "run cfp-xl verify", and a flag in brackets, as in "Name one (--standard)".
"""

from __future__ import annotations

import re

from cfp_xl.locale.text import Text
from cfp_xl.workbook.jobs import JOBS

# The button that does just what a command does. Where several run it, that is the first.
_BUTTONS = {job.command.split()[0]: job.label for job in reversed(JOBS.values())} | {"convert": JOBS["convert"].label}
_COMMAND = re.compile(rf"(?<![/\\A-Za-z0-9-])cfp-xl ({'|'.join(_BUTTONS)})(?![/\\A-Za-z0-9-]|\.[a-z])(?: [A-Z]{{4,}})?")
_FLAG = re.compile(r" ?[(（](?:[^()（）]* )?-(?:-[a-z]|o(?![A-Za-z]))[^()（）]*[)）]")


def for_buttons(message: Text) -> Text:
    zh = _COMMAND.sub(lambda typed: f"“{_BUTTONS[typed[1]].zh}”", _FLAG.sub("", message.zh))
    # Chinese sets a command between spaces, and a quotation not.
    zh = re.sub(f" ?(“(?:{'|'.join(label.zh for label in _BUTTONS.values())})”) ?", r"\1", zh)
    en = _COMMAND.sub(lambda typed: f"“{_BUTTONS[typed[1]].en}”", _FLAG.sub("", message.en))
    return Text(zh, en)
