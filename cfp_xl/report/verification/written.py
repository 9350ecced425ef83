"""A document as it stands, with what it says of how it was written."""

from __future__ import annotations

from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import LANGS, Lang, _
from cfp_xl.model.draws import DRAWS, SEED
from cfp_xl.report.deliverables import Deliverables
from cfp_xl.report.documents import Order
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject
from cfp_xl.report.word import properties, reading
from cfp_xl.report.word.opening import open_document
from cfp_xl.study.study import Study

_WRITER = "cfp-xl "


class Written:
    """`version` and `mark` are those that it was written with, and empty if its properties have been removed."""

    def __init__(self, content: bytes, path: Path) -> None:
        file = open_document(content, path)
        about, self.path, self.lines = file.core_properties, path, reading.lines(file)
        self._record = properties.read(file.part.package)
        signed = about.comments.removeprefix(_WRITER) if about.comments.startswith(_WRITER) else ""
        self.version: str = self._record.get("version", signed)
        self.mark: str = about.content_status
        self.sha256: str = about.identifier.removeprefix("sha256:")
        if self._record.get("written_as") == "comparison":
            message = _("{path} is a comparison of years, and not a report. Run cfp-xl compare again instead.")
            raise UnusableError("not_a_report", message, path=path)

    @property
    def can_be_repeated(self) -> bool:
        """Whether this version can write the very same document again."""
        return self._record.get("version") == VERSION

    @property
    def previous(self) -> list[str]:
        """The names of the earlier years' files that it compares with."""
        return [Path(name).name for key, name in self._record.items() if key.startswith("previous")]

    def _title(self, study: Study) -> tuple[int, Lang, bool]:
        """Without its record, a document is known by its title: its line, its language, and if it is an archive."""
        deliverables = study.standard.extension(Deliverables)
        for index, line in enumerate(self.lines):
            for lang in LANGS:
                if line.text in (deliverables.title[lang], deliverables.archive_title[lang]):
                    return index, lang, line.text == deliverables.archive_title[lang]
        message = _(
            "{path} is no report that cfp-xl wrote to this study's standard, or both its title and its document "
            "properties have been changed."
        )
        raise UnusableError("not_a_report", message, path=self.path)

    def subject(self, study: Study, name: str) -> Subject:
        """The study as this document reads it. `name` is its file's."""
        record = self._record
        lang = next((lang for lang in LANGS if lang == record.get("lang")), None) or self._title(study)[1]
        draws, seed = (
            int(text) if (text := record.get(key, "")).isdecimal() else usual
            for key, usual in (("draws", DRAWS), ("seed", SEED))
        )
        source = Source(record.get("file", name), self.sha256)
        return Subject(study, source, lang, None, draws, seed, drawn=self.can_be_repeated)

    def order(self, subject: Subject) -> Order:
        if kind := self._record.get("written_as"):
            return Order(
                "page" if kind == "page" else "archive" if kind == "archive" else "report",
                self._record.get("part") or None,
            )
        index, _lang, is_archive = self._title(subject.study)
        # One orchard's document has its id in the subtitle.
        named = [word for line in self.lines[index + 1 : index + 2] for word in line.text.split(" · ")]
        ids = [] if subject.deliverables.separable is None else [part.id for part in subject.parts()]
        # The year comes last, and could be taken for an id.
        return Order("archive" if is_archive else "report", next((id for id in ids if id in named[:-1]), None))
