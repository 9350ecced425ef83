from itertools import count

import pytest

from tests import studies
from tests.report.documents import Read


@pytest.fixture
def report(run, tmp_path):
    """The report of a YAML document or of a file, read back."""
    numbers = count()

    def written(study, *options, lang="en"):
        number = next(numbers)
        source = studies.write(study, tmp_path / f"study{number}.yaml") if isinstance(study, dict) else study
        ran = run("report", source, "-o", tmp_path / f"{number}.docx", "--lang", lang, "--draws", 1000, *options)
        assert ran.status == 0, ran
        return Read(tmp_path / f"{number}.docx")

    return written
