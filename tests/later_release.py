"""`python -m tests.later_release FOLDER FILE…` changes the code as a later release might, then runs every command.

It adds a column, a table, a check and a function, rewords what users read, and raises the layout's number. It needs a
process of its own, since a standard is built once.
"""

import json
import random
import sys
from contextlib import redirect_stdout
from dataclasses import replace
from io import StringIO
from pathlib import Path

import cfp_xl
from cfp_xl import cli
from cfp_xl.blocks.basics import Basics
from cfp_xl.io import version
from cfp_xl.locale.text import Text
from cfp_xl.model.equation import equation
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import STATUSES
from cfp_xl.standards import polypropylene
from cfp_xl.standards.polypropylene import equations
from cfp_xl.standards.polypropylene.equations import Purity
from tests import tampering
from tests.workbooks import located, verify


def change_the_code():
    version.LAYOUT += 1
    STATUSES["draft"] = Text("尚未完成。", "Not finished yet.")
    end_row, build = Basics.end_row, polypropylene.build

    def with_a_column_and_a_check(basics, table):
        lot = table.number("lot", "批次 | Lot")
        table.error_if(lot.is_number & (lot > 99), "out_of_range", "至多 99。 | At most 99.", lot)
        table.warn_if(lot.given & (lot > 9), "many_lots", "批次很多。 | These are many lots.", lot)
        return end_row(basics, table)

    def with_a_table():
        standard = build()
        table = Rows(standard.common.scope, "meters", "计量表 | Meters", "每表一行。 | A row for each.", optional=True)
        table.input("name", "名称 | Name")
        table.result("squared", equations.squared(table.argument("purity", Purity)))
        table.close()
        return replace(standard, tables=(*standard.tables, table), title=Text("聚丙烯", "Polypropylene"))

    @equation("SQUARED", "99", "9.9", "S", "")
    def squared(purity: Purity):
        """平方 | Squared"""
        return purity * purity

    Basics.end_row, polypropylene.build, equations.squared = with_a_column_and_a_check, with_a_table, squared


def run(*arguments):
    with redirect_stdout(StringIO()):
        return cli.main([*map(str, arguments)])


def try_everything(path, folder):
    synced, upgraded, tampered = (folder / f"{name}{path.suffix}" for name in ("synced", "upgraded", "tampered"))
    content, cells = tampering.of_formulas(located(path), random.Random(path.name), 30)
    tampered.write_bytes(content)
    statuses = {
        "calc": run("calc", path),
        "trace": run("trace", path, "--depth", 3),
        "report": run("report", path, "-o", folder / "report.docx"),
        "sync": run("sync", path, "-o", synced),
        "convert": run("convert", path, upgraded),
        "diff": run("diff", path, upgraded),
    }
    files = {"original": path, "synced": synced, "upgraded": upgraded}
    return {
        "statuses": statuses,
        "footprints": [cfp_xl.load(file).calculate().headline for file in files.values()],
        "findings": {name: [str(finding) for finding in verify(file).findings] for name, file in files.items()},
        "layouts": [located(file).layout_number for file in files.values()],
        "missed": sorted(cells - {finding.cell for finding in verify(tampered).findings}),
    }


if __name__ == "__main__":
    change_the_code()
    found = {}
    for number, path in enumerate(sys.argv[2:]):
        (folder := Path(sys.argv[1], str(number))).mkdir()
        found[path] = try_everything(Path(path), folder)
    print(json.dumps(found))
