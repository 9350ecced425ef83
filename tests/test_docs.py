import re
from pathlib import Path

import pytest

from cfp_xl import commands

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere(page):
    links = re.findall(r'\]\(([^)#:]+)[)#]|src="([^"]+)"', page.read_text(encoding="utf-8"))
    assert [link for link in map("".join, links) if not (page.parent / link).exists()] == []


def test_every_page_and_command_can_be_found():
    readme, listed = ((ROOT / name).read_text(encoding="utf-8") for name in ("README.md", "docs/commands.md"))
    assert [page.name for page in ROOT.glob("docs/*.md") if f"docs/{page.name}" not in readme] == []
    assert [module.NAME for module in commands.modules() if module.HELP and f"`{module.NAME}" not in listed] == []


def test_ci_runs_the_readmes_test_command():
    command = re.findall(r"```sh\n(.*)\n```", (ROOT / "README.md").read_text(encoding="utf-8"))[1]
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
