"""One blank workbook into which many studies are typed in turn, which is far quicker than writing one for each."""

from dataclasses import replace

import cfp_xl
from cfp_xl.model.cells import CellError
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import forms, inputs
from cfp_xl.workbook.cell_xml import Shown, as_stored
from cfp_xl.workbook.expected import Expectation
from tests.engines.agreement import formula_cells, same
from tests.workbooks import located


def _typed(column, row):
    content = inputs.content(column, row.get(column.id))
    return content.value if isinstance(content, Shown) else content


def as_edits(entries, before):
    """For LibreOffice, which takes "" for a blank and None for #N/A."""

    def pasted(cell):
        return "" if cell is None else None if isinstance(cell, CellError) else cell

    changed = {name: block for name, block in entries.items() if block != before.get(name)}
    return [("paste", name, [[*map(pasted, row)] for row in block]) for name, block in changed.items()]


class Blank:
    """It has room for any of `studies`."""

    def __init__(self, studies, path, lang):
        standard = studies[0].standard
        room = {table: max(len(study.rows(table)) for study in studies) for table in standard.tables}
        cfp_xl.save(replace(forms.empty(standard), capacities=room), path, lang=lang)
        self.path, self.file, self.lang = path, located(path), lang
        expectation = Expectation(self.file)
        assert expectation.cells
        self._ours, self._formulas = expectation.calculator, list(formula_cells(self.file))
        assert len(self._formulas) > 1000

    def entries(self, study):
        """Each table's block of inputs, and each field of Study, by the name of its first column."""
        study, found = inputs.as_listed(study.for_writing(), self.lang), {}
        for table in study.standard.input_tables:
            rows = study.rows(table)
            rows += [{}] * ((1 if table.single else len(self.file.grid(table).rows)) - len(rows))
            for columns in [[field] for field in table.inputs] if table.single else [table.inputs]:
                found[name_of(columns[0])] = [[_typed(column, row) for column in columns] for row in rows]
        return found

    def cells(self, entries):
        for name, block in entries.items():
            span = self.file.place(name)
            for row, values in enumerate(block, span.first + (span.last > span.first)):
                yield from (((span.sheet, row, column), value) for column, value in enumerate(values, span.column))

    def disagreements(self, entries, value):
        """Between the value that each formula cell would store, and the engine's."""
        self._forget_results()
        for (sheet, row, column), entry in self.cells(entries):
            self._ours.column(sheet, column)[row] = entry
        return [
            (sheet, row, column, ours, theirs, cell.formula[:160])
            for sheet, row, column, cell in self._formulas
            if not same(ours := as_stored(self._ours.column(sheet, column)[row]), theirs := value(sheet, row, column))
        ]

    def _forget_results(self):
        for column in (column for columns in self._ours._sheets.values() for column in columns.values()):
            for row in column.formulas:
                column.pop(row, None)
        for cells in self._ours._ranges.values():
            for cached in vars(cells).keys() - {"columns", "rows", "left"}:
                delattr(cells, cached)
