"""What a user does outside the window: receives a ledger, answers its queries, types, and reads a document."""

import re

import docx
import openpyxl
import yaml
from python_calamine import CalamineWorkbook

from tests import studies


def ledger(path, sheets):
    """Each sheet is given as lines of cells between commas."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, lines in sheets.items():
        sheet = book.create_sheet(name)
        for line in lines.split():
            sheet.append([float(cell) if re.fullmatch("[0-9.]+", cell) else cell for cell in line.split(",")])
    book.save(path)
    return path


def answer(queries, answers):
    """By the ledger's cell: how the choice in its drop-down starts, and any detail."""
    book = openpyxl.load_workbook(queries)
    sheet = book.worksheets[0]
    for validation in sheet.data_validations.dataValidation:
        lists, _, cells = validation.formula1.lstrip("=").partition("!")
        choices = [cell.value for row in book[lists.strip("'")][cells.replace("$", "")] for cell in row]
        for row in (row for span in validation.sqref.ranges for row in range(span.min_row, span.max_row + 1)):
            start, *detail = answers.get(sheet.cell(row, 2).value, ["?"])
            for choice in (choice for choice in choices if choice.startswith(start)):
                sheet.cell(row, 7, choice)
                sheet.cell(row, 8, *detail)
    book.save(queries)


def edits(prefix, study=(), **tables):
    """For LibreOffice: Study's fields, and each table's rows from its first."""
    return [
        *(("set", f"{prefix}.study.{field}", 0, value) for field, value in dict(study).items()),
        *(
            ("set", f"{prefix}.{table}.{column}", number, value)
            for table, rows in tables.items()
            for number, row in enumerate(rows, 1)
            for column, value in row.items()
        ),
    ]


def typed(path, study=(), **tables):
    """The same, into a YAML study."""
    document = yaml.safe_load(path.read_text("utf-8"))
    document["study"] |= dict(study)
    for table, rows in tables.items():
        own = document.setdefault(table, [])
        own += ({} for _ in rows[len(own) :])
        for cells, row in zip(own, rows, strict=False):
            cells |= row
    return studies.write(document, path)


def lines_of(path, sheet):
    """The values that a sheet shows, by what stands first on each line."""
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python()
    lines = ([value for value in row if value != ""] for row in rows)
    return {line[0]: line[1:] for line in lines if line}


def text_of(path):
    return "".join(docx.Document(path).element.xpath("//w:t/text()"))
