"""What a report is made of, in one language and in no file format."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from cfp_xl.locale.text import Lang
from cfp_xl.study.findings import Finding


class Gap(str):
    """A highlighted placeholder for text that the user has not filled in."""


class Strong(str):
    """Bold text."""


# The colours of bars.
BLUE, PALE_BLUE, RISE, FALL = "2F5597", "9DB7E0", "C55A11", "548235"

# One piece of text, or several side by side.
Words: TypeAlias = str | Sequence[str]


def pieces(words: Words) -> Sequence[str]:
    return [words] if isinstance(words, str) else words


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    """`style` is the id of one of the document's styles. One that `stays` is on the same page as what follows it."""

    words: Words
    style: str = "BodyText"
    stays: bool = False
    new_page: bool = False


@dataclass(frozen=True)
class Fields:
    """Labels, each with its value."""

    lines: Sequence[tuple[str, Words]]
    stays: bool = False


@dataclass(frozen=True)
class Grid:
    """`align` has a <, ^ or > for each column. `totals` are set in bold, and `groups` start under a firm line."""

    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Words]]
    align: str
    totals: Sequence[int] = ()
    groups: Sequence[int] = ()
    note: Words = ""


@dataclass(frozen=True)
class Series:
    """Without a `colour`, it only lifts what is stacked on it. A value of None has no bar."""

    name: str
    values: Sequence[float | None]
    colour: str | None


@dataclass(frozen=True)
class Chart:
    """Bars carry their figures, unless they are `stacked`: then the axis does."""

    caption: str
    unit: str
    categories: Sequence[str]
    series: Sequence[Series]
    digits: int
    upright: bool = False
    stacked: bool = False
    # Where the axis of a stacked chart starts and ends. None leaves an end to the program.
    limits: tuple[float | None, float | None] = (None, None)

    @property
    def number_format(self) -> str:
        return "#,##0" + f".{'0' * self.digits}" * (self.digits > 0)

    @property
    def has_legend(self) -> bool:
        return len(self.series) > 1 and not self.stacked


@dataclass(frozen=True)
class Boundary:
    """The stages from left to right, each with what it counts, and below them what leaves or lies outside."""

    caption: str
    label: str
    stages: Sequence[tuple[str, Sequence[str]]]
    notes: Sequence[Words]
    # A sign between each two stages.
    joints: str


Block: TypeAlias = Heading | Paragraph | Fields | Grid | Chart | Boundary


@dataclass(frozen=True)
class Document:
    """Without a `cover`, any title stands above the first block, and there is no table of contents."""

    lang: Lang
    title: str
    subtitle: Words
    # The draft or verification status, shown on the cover and in every page header.
    mark: str
    author: str
    fingerprint: str
    cover: Sequence[Block]
    body: Sequence[Block]
    # Why a part that the document should have is missing.
    faults: Sequence[Finding] = ()
    # Whether its tables and figures have numbers.
    numbered: bool = True
    # How it was asked for, which `verify` reads back.
    record: Mapping[str, str] = field(default_factory=dict)
    # What an organisation's own cover may ask for by name.
    placeholders: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_draft(self) -> bool:
        """Its mark has this word in either language."""
        return "DRAFT" in self.mark
