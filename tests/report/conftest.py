import pytest

from tests import studies
from tests.report.documents import Read


@pytest.fixture(scope="session")
def reports_written():
    return {}


@pytest.fixture
def report(run, tmp_path_factory, reports_written):
    """The report of a YAML document or of a file, read back. Each is written once, so do not change it."""

    def written(study, *options, lang="en"):
        if (key := repr((study, options, lang))) not in reports_written:
            path = tmp_path_factory.mktemp("report") / "report.docx"
            source = studies.write(study, path.with_name("study.yaml")) if isinstance(study, dict) else study
            ran = run("report", source, "-o", path, "--lang", lang, "--draws", 1000, *options)
            assert ran.status == 0, ran
            reports_written[key] = Read(path, source)
        return reports_written[key]

    return written
