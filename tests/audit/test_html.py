"""A page shows a user's text as text, in one language or in both."""

import pytest
from lxml import html

from tests import studies

MARKUP = '<b onclick="x()">{{ 7 * 7 }}</b> & 茶'


@pytest.mark.parametrize(("lang", "heading"), [((), "研究 / Study"), (("--lang", "en"), "Study")])
def test_a_users_markup_stays_text(run, tmp_path, lang, heading):
    document = studies.document("tea")
    document["study"]["producer"] = MARKUP
    assert run("trace", studies.write(document, tmp_path / "a.yaml"), "-o", tmp_path / "a.html", *lang).status == 0
    page = html.fromstring((tmp_path / "a.html").read_bytes())
    title, caption = page.find(".//tr")
    assert title.text == heading
    assert caption.text.startswith(MARKUP) and not page.xpath("//*[@onclick]")
    # Where both languages show, a line break that is ours stands between them.
    assert len(page.findall(".//td/br")) == (0 if lang else 2)
