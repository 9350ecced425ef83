import re
from pathlib import Path

import pytest

from cfp_xl import commands
from cfp_xl.workbook import formula_text
from tests.workbooks import located

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize(
    "page", [*ROOT.glob("README*.md"), *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name
)
def test_a_pages_links_lead_somewhere(page):
    links = re.findall(r'\]\(([^)#:]+)[)#]|src="([^"]+)"', page.read_text(encoding="utf-8"))
    assert [link for link in map("".join, links) if not (page.parent / link).exists()] == []


def test_every_page_and_command_can_be_found():
    readme = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("README*.md"))
    listed = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if f"docs/{page.name}" not in readme] == []
    assert [module.NAME for module in commands.modules() if module.HELP and f"`{module.NAME}" not in listed] == []


@pytest.mark.parametrize(("page", "lang"), [("auditor.md", "en"), ("auditor.zh.md", "zh")])
def test_the_auditors_path_is_the_workbooks(page, lang, workbook):
    file = located(workbook("tea", lang=lang))
    steps = re.findall(
        r"\| (\w+) \| \w+ \| `(=.*)` \| ([0-9,.]+) \|", (ROOT / "docs" / page).read_text(encoding="utf-8")
    )
    assert len(steps) > 5
    for sheet, formula, value in steps:
        cells = (found for row in file.cells(sheet).rows.values() for found in row.values() if found.formula)
        values = [found.value for found in cells if f"={formula_text.as_shown(found.formula)}" == formula]
        assert values[:1] == [pytest.approx(float(value.replace(",", "")), rel=1e-4)], formula


def test_ci_runs_the_readmes_test_command():
    command = re.findall(r"```sh\n(.*)\n```", (ROOT / "README.md").read_text(encoding="utf-8"))[1]
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
