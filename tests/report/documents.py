"""A Word document read back: its text, headings, tables and charts."""

import io
import re
import zipfile

import docx
import openpyxl
from docx.oxml.ns import qn
from docx.table import Table
from lxml import etree

CHART = {"c": "http://schemas.openxmlformats.org/drawingml/2006/chart"}


def number(text):
    return float(re.match(r"[-+]?[0-9,]+(\.[0-9]+)?", text)[0].replace(",", ""))


def _text(cell):
    marks = {qn("w:br"): "\n", qn("w:tab"): "\t"}
    return "\n".join(
        "".join(marks.get(part.tag, part.text or "") for part in paragraph.iter(qn("w:t"), *marks))
        for paragraph in cell.iter(qn("w:p"))
    )


class Read:
    def __init__(self, path, source=None):
        self.path, self.source, self.file = path, source, docx.Document(path)
        # Asking a paragraph for its style, or a row for its cells, searches the whole document.
        names = {style.style_id: style.name for style in self.file.styles}
        self._styled = []
        self.tables, self.captions, self.fields, lines, caption = {}, [], {}, [], None
        for item in self.file.iter_inner_content():
            if isinstance(item, Table):
                rows = [[_text(cell).replace("\n(", " (") for cell in row.tc_lst] for row in item._tbl.tr_lst]
                lines += [cell for row in rows for cell in row]
                if caption is not None:
                    self.tables[caption] = rows
                elif len(rows[0]) == 2:
                    self.fields.update(rows)
                caption = None
            else:
                text, style = item.text, names.get(item._p.style)
                lines.append(text)
                self._styled.append((style, text))
                self.captions += [text] * (style == "Caption")
                caption = text.split("  ", 1)[-1] if style == "Caption" and text.startswith(("表", "Table")) else None
        self.text = "\n".join(lines)
        self.header = self.file.sections[0].header.paragraphs[0].text

    def styled(self, style):
        return [text for name, text in self._styled if name == style]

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
