"""`python -m tools.release` keeps this version's files in `tests/released/`, for every later version to open."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

import cfp_xl
from cfp_xl import standards
from cfp_xl.library import releases
from cfp_xl.library.folder import INSTALLED
from cfp_xl.locale.text import Lang

TESTS = Path(__file__).resolve().parent.parent / "tests"
EXAMPLES = ("tea", "citrus", "pp-plant")
FORMS: dict[str, Lang] = {".xlsm": "zh", ".xlsx": "en"}


def main() -> None:
    folder, results = TESTS / "released" / cfp_xl.__version__, {}
    shutil.copytree(INSTALLED, folder / "factors")
    frozen = {id: [table.id for table in standard.factor_tables] for id, standard in standards.all_standards().items()}
    releases.write(INSTALLED, frozen)
    for example in EXAMPLES:
        study = cfp_xl.load(standards.examples()[example])
        for suffix, lang in FORMS.items():
            cfp_xl.save(study, folder / f"{example}{suffix}", lang=lang, rows=3)
        # From a workbook, so that it has its factors frozen.
        cfp_xl.save(cfp_xl.load(folder / f"{example}.xlsx"), folder / f"{example}.yaml")
        results[example] = json.loads((TESTS / "cases" / f"{example}.expected.json").read_text(encoding="utf-8"))[
            "results"
        ]
    (folder / "results.json").write_text(json.dumps(results, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
