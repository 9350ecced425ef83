"""The language of the user's desktop."""

from __future__ import annotations

import ctypes
import os
import sys

from cfp_xl.locale.text import Lang

_PRIMARY_LANGUAGE, _CHINESE = 0x3FF, 0x04


def system_language() -> Lang:
    if sys.platform == "win32":
        return "zh" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & _PRIMARY_LANGUAGE == _CHINESE else "en"
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return "zh" if locale.startswith("zh") else "en"
