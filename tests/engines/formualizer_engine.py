"""A workbook's own formulas in formualizer, calling `cfp_xl.udf` as xlwings would."""

import datetime as dt
from collections import Counter

import formualizer

from cfp_xl import udf
from cfp_xl.model.cells import CellError, serial


class Formualizer:
    def __init__(self, path):
        self.calls = Counter()
        self._workbook = formualizer.Workbook.from_path(str(path))
        for name in udf.__all__:
            self._workbook.register_function(name, self._served(name), min_args=0, max_args=20)
        self._workbook.evaluate_all()

    def _served(self, name):
        def call(*arguments):
            self.calls[name] += 1
            return getattr(udf, name)(*arguments)

        return call

    def value(self, sheet, row, column):
        value = self._workbook.get_value(sheet, row + 1, column + 1)
        if isinstance(value, dict):
            return CellError(str(value.get("kind")))
        if isinstance(value, dt.date):
            return serial(value)
        return float(value) if type(value) is int else value
