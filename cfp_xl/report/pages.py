"""A result on one page, for an orchard's grower or an SKU's buyer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.report.blocks import Block, Paragraph, Strong
from cfp_xl.report.report import Report
from cfp_xl.report.sections import cover, scope
from cfp_xl.report.subject import Subject


@dataclass(frozen=True)
class Page:
    """`id` is the orchard's or SKU's, and blank for a whole product. `calculate` gives the study that it speaks of."""

    id: str
    calculate: Callable[[], Subject]
    write: Callable[[Report], None]

    def draw(self, title: str, *, new_page: bool) -> tuple[Sequence[Block], str]:
        """Its blocks and its status. The study is let go after that, since a county has thousands."""
        report = Report(subject := self.calculate())
        status = cover.mark(subject)
        mark = Paragraph(Strong(status), "PageStatus")
        report.blocks += [Paragraph(title, "FormTitle", new_page=new_page), mark]
        self.write(report)
        said = [scope.basis(subject), *map(subject.say, subject.edited_factors)]
        if subject.is_draft:
            said.append(subject.say(_("This is a draft: some of the standard's requirements are unmet.")))
        origin = _(
            "The result has not been verified by a third party, and is no certificate. The full report gives the "
            "data, the factors and the departures from the printed standard. "
            "Calculated with cfp-xl {version} from the file {file}."
        )
        said.append(subject.say(origin, version=VERSION, file=subject.source.name))
        return [*report.blocks, Paragraph(subject.say(Text("", " ")).join(said), "Note")], status
