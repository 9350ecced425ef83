"""Product carbon footprints in Excel, cell by cell. See docs/python.md.

>>> import cfp_xl
>>> result = cfp_xl.load("tea.xlsm").calculate()  # doctest: +SKIP
"""

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION as __version__
from cfp_xl.study.frames import from_frames
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.workbook.forms import load, save

__all__ = ["Result", "Study", "UnusableError", "__version__", "from_frames", "load", "save"]
