"""No command writes a broken file, or a traceback for an output that is full."""

import errno
import io
import sys
from xml.etree.ElementTree import fromstring

import pytest

from cfp_xl.cli import main
from cfp_xl.workbook.package import unpack
from tests import studies


@pytest.mark.parametrize(
    ("command", "name"),
    [("uncertainty --draws 200", "a.xlsx"), ("report", "a.docx"), ("batch", "a.xlsx")],
)
def test_control_characters_leave_every_part_well_formed(tmp_path, command, name):
    tea = studies.document("tea")
    tea["study"] |= {"producer": "a\vb", "product": "c\uffffd"}
    tea["machines"][0]["machine"] = "e\x01f"
    tea["scenarios"] = [{"scenario": "less\vurea", "where": "urea", "times": 0.8}]
    assert main([*command.split(), str(studies.write(tea, tmp_path / "tea.yaml")), "-o", str(tmp_path / name)]) == 0
    parts = unpack((tmp_path / name).read_bytes())
    roots = [fromstring(content) for part, content in parts.items() if part.endswith((".xml", ".rels"))]
    assert len(roots) > 5


class Full(io.StringIO):
    def write(self, text):
        raise OSError(errno.ENOSPC, "No space left on device")


def test_a_full_output_is_said_in_a_sentence(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdout", Full())
    assert main(["calc", str(studies.EXAMPLES["tea"]), "--lang", "en"]) == 2
    assert "No space left" in capsys.readouterr().err
