"""A supplier's ProductFootprint, in version 2 or 3 of the PACT Technical Specifications."""

from __future__ import annotations

import datetime as dt
import hashlib
import json
import math
from pathlib import Path
from typing import Any

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.study import typed
from cfp_xl.suppliers.footprint import SupplierFootprint

_REMOVALS = "landManagementBiogenicCO2Removals"
_HALF_A_DAY = dt.timedelta(hours=12)
# What a footprint of version 3 adds up from, before its removals.
_EMISSIONS = (
    "fossilGhgEmissions",
    "biogenicNonCO2Emissions",
    "landUseChangeGhgEmissions",
    "landManagementBiogenicCO2Emissions",
)


def _refusal(path: Path, cause: str | Text, **values: object) -> UnusableError:
    message = _(
        "{path} cannot be used as a PACT footprint: {cause}. Ask the supplier for a corrected file.",
        path=path,
        cause=Text.of(cause, **values),
    )
    return UnusableError("bad_pact", message)


def _document(path: Path, content: bytes) -> dict[str, Any]:
    """An answer of PACT's API wraps the footprint in `data`."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if found.setdefault(key, value) is not value and found[key] != value:
                raise _refusal(path, "{key} 有两个不同的值 | {key} has two different values", key=key)
        return found

    try:
        document = json.loads(files.decode(content, path), object_pairs_hook=without_repeats)
    except UnusableError:
        raise
    except (ValueError, RecursionError) as error:
        line = error.lineno if isinstance(error, json.JSONDecodeError) else 1
        raise _refusal(path, "第 {line} 行不是完整的 JSON | line {line} is not whole JSON", line=line) from None
    document = document.get("data", document) if isinstance(document, dict) else document
    if isinstance(document, list) and len(document) > 1:
        raise _refusal(path, "它含有 {n} 个碳足迹 | it holds {n} footprints", n=len(document))
    document = document[0] if isinstance(document, list) and document else document
    if not isinstance(document, dict) or not isinstance(document.get("pcf"), dict):
        raise _refusal(path, "缺少 {key} | it has no {key}", key="pcf")
    return document


def _text(value: object) -> str:
    """On one line, and with nothing that a file cannot hold."""
    return "".join(filter(str.isprintable, " ".join(value.split()))) if isinstance(value, str) else ""


def _period(pcf: dict[str, Any]) -> str:
    try:
        start, end = (dt.datetime.fromisoformat(_text(pcf.get(f"referencePeriod{side}"))) for side in ("Start", "End"))
        # Each is a midnight, perhaps in another time zone than it is written in. PACT's end is not included.
        return f"{(start + _HALF_A_DAY).date()} – {(end - _HALF_A_DAY).date()}"
    except (ValueError, OverflowError):
        return ""


class _Figures:
    def __init__(self, path: Path, pcf: dict[str, Any]) -> None:
        self._path, self._pcf = path, pcf

    def get(self, key: str) -> float | None:
        if (stated := self._pcf.get(key)) is None:
            return None
        if (number := typed.number(str(stated))) is None:
            raise _refusal(self._path, "{key} 不是数字 | {key} is not a number", key=key)
        return number

    def required(self, key: str) -> float:
        if (number := self.get(key)) is None:
            raise _refusal(self._path, "缺少 {key} | it has no {key}", key=key)
        return number

    def declared_kg(self, is_version_2: bool) -> float:
        """The mass that the figures are for."""
        if is_version_2 and self._pcf.get("declaredUnit") == "kilogram":
            return 1.0
        key = "productMassPerDeclaredUnit"
        by_mass = self._pcf.get("declaredUnitOfMeasurement") == "kilogram"
        amount = self.get("declaredUnitAmount") if by_mass else None
        mass = amount if amount is not None and self.get(key) is None else self.required(key)
        if mass <= 0:
            raise _refusal(self._path, "{key} 不大于 0 | {key} is not above 0", key=key)
        if amount is not None and not math.isclose(amount, mass, rel_tol=1e-6):
            cause = _("its declared unit is {amount} kg, and that unit's mass is given as {mass} kg")
            raise _refusal(self._path, cause, amount=f"{amount:g}", mass=f"{mass:g}")
        return mass


def read(path: Path) -> SupplierFootprint:
    content = files.read_bytes(path)
    document = _document(path, content)
    pcf, version = document["pcf"], _text(document.get("specVersion"))
    if (status := _text(document.get("status"))).lower() == "deprecated":
        raise _refusal(path, "供应商已将它作废 | the supplier has withdrawn it")
    if status.lower() not in ("", "active"):
        raise _refusal(path, _("its status is “{status}”, not Active"), status=status)
    figures, is_version_2 = _Figures(path, pcf), version.startswith("2")
    value = figures.required("pCfExcludingBiogenic" if is_version_2 else "pcfExcludingBiogenicUptake")
    mass, removals, cautions = figures.declared_kg(is_version_2), figures.get(_REMOVALS), list[Text]()
    if removals:
        removals = abs(removals)
        emitted = sum(figures.get(key) or 0 for key in _EMISSIONS)
        if math.isclose(value + removals, emitted, rel_tol=1e-3) and abs(value + removals - emitted) < abs(
            value - emitted
        ):
            cautions.append(
                _(
                    "The supplier's {net} {unit} is net of its removals. "
                    "They may not be netted in, so they are added back.",
                    net=f"{value / mass:.6g}",
                    unit="kgCO2e/kg",
                )
            )
            value += removals
        else:
            cautions.append(
                _(
                    "The file states removals, and its parts do not show whether the footprint is net of them. "
                    "Ask the supplier."
                )
            )
    if value < 0:
        raise _refusal(path, "其碳足迹小于 0 | its footprint is below 0")
    share = figures.get("primaryDataShare")
    if share is not None and not 0 <= share <= 100:
        raise _refusal(path, "{key} 不在 0 到 100 之间 | {key} is not from 0 to 100", key="primaryDataShare")
    if comment := _text(document.get("comment")):
        cautions.append(Text.of("供应商的说明：{comment} | The supplier's comment: {comment}", comment=comment))
    supplier, boundary = _text(document.get("companyName")), _text(pcf.get("boundaryProcessesDescription"))
    return SupplierFootprint(
        product=_text(document.get("productNameCompany")),
        supplier=supplier,
        value=value / mass,
        removals=None if removals is None else removals / mass,
        period=_period(pcf),
        boundary=Text(boundary, boundary) if boundary else Text.of("从摇篮到大门 | cradle to gate"),
        primary_share=None if share is None else share / 100,
        source=Text.of(
            "{who}的 PACT 文件 {file} | PACT file {file} of {who}",
            who=supplier or Text("供应商", "the supplier"),
            file=path.name,
        ),
        sha256=hashlib.sha256(content).hexdigest(),
        cautions=cautions,
    )
