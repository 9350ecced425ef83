"""A Word document read back: its text, headings, tables and charts."""

import io
import re
import zipfile

import docx
import openpyxl
from docx.table import Table
from lxml import etree

CHART = {"c": "http://schemas.openxmlformats.org/drawingml/2006/chart"}


def number(text):
    return float(re.match(r"[-+]?[0-9,]+(\.[0-9]+)?", text)[0].replace(",", ""))


class Read:
    def __init__(self, path):
        self.path, self.file = path, docx.Document(path)
        self.tables, self.captions, self.fields, lines, caption = {}, [], {}, [], None
        for item in self.file.iter_inner_content():
            if isinstance(item, Table):
                rows = [[cell.text.replace("\n(", " (") for cell in row.cells] for row in item.rows]
                lines += [cell for row in rows for cell in row]
                if caption is not None:
                    self.tables[caption] = rows
                elif len(rows[0]) == 2:
                    self.fields.update(rows)
                caption = None
            else:
                lines.append(item.text)
                is_caption = item.style.name == "Caption"
                self.captions += [item.text] * is_caption
                caption = item.text.split("  ", 1)[1] if is_caption and item.text.startswith(("表", "Table")) else None
        self.text = "\n".join(lines)
        self.header = self.file.sections[0].header.paragraphs[0].text

    def styled(self, style):
        return [paragraph.text for paragraph in self.file.paragraphs if paragraph.style.name == style]

    def table(self, caption):
        """Its rows below the headings."""
        (rows,) = [rows for name, rows in self.tables.items() if name.startswith(caption)]
        return rows[1:]

    def by_name(self, caption):
        return {row[0]: row[1:] for row in self.table(caption)}

    def part(self, name):
        with zipfile.ZipFile(self.path) as archive:
            return archive.read(name)

    def chart(self, figure):
        """Its bars as Word draws them, and as the workbook behind it holds them."""
        root = etree.fromstring(self.part(f"word/charts/chart{figure}.xml"))
        names, values = (root.xpath(f"//c:{axis}//c:v/text()", namespaces=CHART) for axis in ("cat", "val"))
        sheet = openpyxl.load_workbook(io.BytesIO(self.part(f"word/embeddings/chart{figure}.xlsx"))).active
        return dict(zip(names, map(float, values), strict=True)), dict(sheet.iter_rows(min_row=2, values_only=True))
