"""The standards that are installed. A front hands this to the layers that must find a standard by the id in a file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.model.standard import Standard


@dataclass(frozen=True, eq=False)
class Registry:
    """`folder` has a package for each of `ids`. `build` gives the same `Standard` each time that it is asked."""

    folder: Path
    ids: Sequence[str]
    build: Callable[[str], Standard]

    def find(self, id: object) -> Standard:
        """Builds only that standard's model."""
        if not isinstance(id, str) or id.strip().lower() not in self.ids:
            message = _("The standard “{id}” is not known. Choose from: {known}.")
            raise UnusableError("unknown_standard", message, id="" if id is None else id, known=", ".join(self.ids))
        return self.build(id.strip().lower())

    def all(self) -> dict[str, Standard]:
        return {id: self.build(id) for id in self.ids}

    def examples(self) -> dict[str, Path]:
        return {path.stem: path for path in sorted(self.folder.glob("*/examples/*.yaml"))}
