"""A study as a ProductFootprint of the PACT Technical Specifications, version 3."""

from __future__ import annotations

import datetime as dt
import math
import re
import uuid
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.basics import Basics
from cfp_xl.blocks.extra_factors import GWP_AR6
from cfp_xl.blocks.factors import PROVINCES
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import METHOD, VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.standard import Standard
from cfp_xl.report import origins, warming
from cfp_xl.report.deliverables import Deliverables, Pact, PactFigures
from cfp_xl.report.sections import scope
from cfp_xl.report.sections.products import full_name
from cfp_xl.report.subject import Subject
from cfp_xl.study import typed
from cfp_xl.study.findings import Finding

SPECIFICATION = "3.0.3"
CO2_PER_CARBON = 44 / 12
# RFC 8141.
_URN = re.compile(r"urn:[a-z0-9][a-z0-9-]{0,30}[a-z0-9]:(?:[a-z0-9._~!$&'()*+,;=:@/-]|%[0-9a-f]{2})+", re.I | re.A)
_BETWEEN_URNS = re.compile(r"[\s，；、]+|[,;](?=\s|urn:|$)", re.I)
_COMPANY_ID, _PRODUCT_ID = "urn:pact:example.com:company-id:1234", "urn:gtin:4712345060507"
# ISO 3166-2:CN.
PROVINCE_CODES = dict(
    pair.split(":")
    for pair in [
        "北京:BJ",
        "天津:TJ",
        "河北:HE",
        "山西:SX",
        "内蒙古:NM",
        "辽宁:LN",
        "吉林:JL",
        "黑龙江:HL",
        "上海:SH",
        "江苏:JS",
        "浙江:ZJ",
        "安徽:AH",
        "福建:FJ",
        "江西:JX",
        "山东:SD",
        "河南:HA",
        "湖北:HB",
        "湖南:HN",
        "广东:GD",
        "广西:GX",
        "海南:HI",
        "重庆:CQ",
        "四川:SC",
        "贵州:GZ",
        "云南:YN",
        "西藏:XZ",
        "陕西:SN",
        "甘肃:GS",
        "青海:QH",
        "宁夏:NX",
        "新疆:XJ",
    ]
)

_NO_UPTAKE = _(
    "The product's biogenic carbon (biogenic_carbon) is not stated, so its uptake of CO2 is not quantified: "
    "pcfIncludingBiogenicUptake equals pcfExcludingBiogenicUptake."
)
_PROVISIONAL = _("PROVISIONAL: some questions about the ledgers are still open.")
_DRAFT = _("DRAFT: some of the standard's requirements are unmet.")


def pact_of(standard: Standard) -> Pact:
    pact = standard.extension(Deliverables).pact
    if isinstance(pact, Text):
        raise UnusableError("no_product_footprint", pact)
    return pact


def decimal(number: float) -> str:
    """PACT's numbers are text, with no exponent."""
    return f"{round(number, 12) + 0.0:.12f}".rstrip("0").rstrip(".")


def _required(basics: Basics) -> dict[Input, str]:
    """The study's fields that PACT requires, with the property that each fills."""
    return {
        basics.producer: "companyName",
        basics.texts.company_id: "companyIds",
        basics.product: "productNameCompany",
        basics.texts.product_id: "productIds",
        basics.texts.description: "productDescription",
        basics.period_start: "referencePeriodStart",
        basics.period_end: "referencePeriodEnd",
    }


def _urns(text: str) -> list[str]:
    return list(dict.fromkeys(filter(None, _BETWEEN_URNS.split(text))))


class Footprint:
    """The study must be free of errors."""

    def __init__(self, subject: Subject) -> None:
        self._subject, self._pact = subject, pact_of(subject.standard)
        self._figures: PactFigures = self._pact.figures(subject)
        stated = subject.given(subject.basics.texts.biogenic_carbon)
        # A product whose carbon is known is taken as fossil, unless the study says otherwise.
        self._biogenic = typed.number(stated) if stated else 0.0 if self._figures.carbon else None

    def _error(self, column: Input, code: str, message: Text, row: int | None = None, **values: object) -> Finding:
        text, cell = (
            Text.of(message, label=column.label, id=column.id, **values),
            self._subject.study.address(column, row),
        )
        number = None if row is None else row + 1
        return Finding(Level.ERROR, code, column.table.id, number, column.id, cell, text, label=column.label)

    def _missing(self) -> Iterator[Finding]:
        needed = _("PACT's {name} needs “{label}” ({id}). Fill it in.")
        for field, name in _required(self._subject.basics).items():
            if not self._subject.given(field):
                yield self._error(field, "required", needed, name=name)
        if isinstance(carbon := self._figures.carbon, tuple):
            yield self._error(carbon[0], "required", needed, carbon[1], name="fossilCarbonContent")

    def _bad_ids(self) -> Iterator[Finding]:
        subject, texts, products = self._subject, self._subject.basics.texts, self._subject.standard.outline.products
        ids: list[tuple[Input, int | None, str]] = [
            (field, None, subject.given(field)) for field in (texts.company_id, texts.product_id)
        ]
        if subject.sku and products and products.product_id is not None:
            ids.append((products.product_id, subject.sku.row, subject.sku.product_id))
        message = _("PACT needs {id} to be a URN in ASCII, such as {example}. Put a space between several.")
        for column, row, text in ids:
            if text and not (_urns(text) and all(map(_URN.fullmatch, _urns(text)))):
                example = _COMPANY_ID if column is texts.company_id else _PRODUCT_ID
                yield self._error(column, "not_a_urn", message, row, example=example)

    def _out_of_range(self) -> Iterator[Finding]:
        subject, basics, figures = self._subject, self._subject.basics, self._figures
        start, end = subject.date(basics.period_start), subject.date(basics.period_end)
        if start and end and end < start:
            message = _("The period ends ({id}) before it starts. Correct it.")
            yield self._error(basics.period_end, "date_outside_period", message)
        most = figures.carbon if isinstance(figures.carbon, float) and figures.carbon else 1.0
        if subject.given(basics.texts.biogenic_carbon) and (self._biogenic is None or not 0 <= self._biogenic <= most):
            message = _("{id} must be a number from 0 to {most}, where 45% is 0.45. Correct it, or empty it.")
            yield self._error(basics.texts.biogenic_carbon, "out_of_range", message, most=decimal(most))
        for gas, value in (potential for potential in figures.potentials if warming.edition(potential) is None):
            message = _(
                "PACT needs the IPCC's 100-year warming potentials, and {value} for {gas} is in none of its reports. "
                "Correct it."
            )
            yield Finding.unplaced(Level.ERROR, "out_of_range", Text.of(message, gas=gas, value=decimal(value)))
        if figures.fossil < 0:
            message = _(
                "The fossil emissions are below zero, which PACT does not allow. "
                "Check what is recovered or supplied to others."
            )
            yield Finding.unplaced(Level.ERROR, "out_of_range", message)

    def errors(self) -> list[Finding]:
        """What must be corrected before the footprint can be exported."""
        message = _(
            "A result that follows the printed error is for comparison only, and not for a buyer. "
            "Set this back to “corrected”."
        )
        as_printed = (replace(finding, level=Level.ERROR, text=message) for finding in self._subject.as_printed)
        return [*self._missing(), *self._bad_ids(), *self._out_of_range(), *as_printed]

    def cautions(self) -> list[Text]:
        """What the sender should know. The recipient reads the same in `comment`."""
        uptake_unknown = self._biogenic is None and self._figures.carbon == 0
        status = [_DRAFT] * self._subject.is_draft + [_PROVISIONAL] * bool(self._subject.whole.result.provisional.en)
        return status + [_NO_UPTAKE] * uptake_unknown + self._subject.edited_factors

    def _comment(self) -> str:
        subject = self._subject
        origin = _(
            "Calculated {edition}. That standard rests on GB/T 24067, the Chinese adaptation of ISO 14067. The study "
            "has not been assessed against the PACT Methodology, and has not been verified. "
            "Made with cfp-xl {version} (method {method}) from the file whose SHA-256 is {sha}.",
            edition=scope.edition(subject),
            version=VERSION,
            method=METHOD,
            sha=subject.source.sha256,
        )
        corrected = [
            departure.where
            for departure in subject.standard.departures
            if departure.switch and subject.holds(departure.touches)
        ]
        errata = _(
            "Errors of the printed standard are corrected in: {where}.",
            where=subject.say("； | ; ").join(map(subject.say, corrected)),
        )
        of_all = _("primaryDataShare and exemptedEmissionsPercent are those of all SKUs or grades together.")
        said = (*self.cautions(), origin, *[errata] * bool(corrected), *self._figures.remarks)
        return " ".join(map(subject.say, (*said, *[of_all] * (subject.sku is not None))))

    def _named_sources(self, *, beyond: bool) -> set[str]:
        """The sources that the rows name for their factors, either within the footprint or beyond it."""
        tables = (table for table in self._subject.standard.tables if (table in self._pact.beyond) == beyond)
        columns = (factor.source for table in tables for factor in table.roles.factors)
        return {source for column in columns if column is not None for source in self._subject.cells(column)}

    def _tables_read(self) -> set[FactorTable]:
        found = (origins.table_named(self._subject.study, source) for source in self._named_sources(beyond=False))
        return {*self._figures.tables, *(pair[0] for pair in found if pair is not None)}

    def _editions(self) -> list[str]:
        """The library's refrigerants and other gases are all of one report."""
        found = {*warming.editions(self._figures.potentials), *["AR6"] * (GWP_AR6 in self._tables_read())}
        return sorted(found) or [self._pact.ipcc]

    def _sources(self) -> list[dict[str, str]]:
        """The library's tables that the study reads, and the sources of its own factors, unless those are measured."""
        subject, read = self._subject, self._tables_read()
        inside, outside = self._named_sources(beyond=False), self._named_sources(beyond=True)
        sources = [
            (subject.say(origins.citation(subject.study, table)), data.about["year"])
            for table, data in subject.study.factors.tables.items()
            if table in read
        ]
        own = subject.basics.own
        assert own.table.roles.data_type is not None
        secondary = (own.uses > 0) & (own.background.row.found | ~own.table.roles.data_type.is_("measured"))
        cited = subject.cells(own.cited)
        years = subject.texts(own.background.row.get(BACKGROUND.year, ""), own.table)
        sources += [
            (cited[row].strip(), years[row] or subject.say("未注明 | not stated"))
            for row in subject.where(own.table, secondary)
            if any(name.endswith(cited[row]) for name in inside)
            or not any(name.endswith(cited[row]) for name in outside)
        ]
        return [{"name": name, "version": year} for name, year in dict.fromkeys(sources) if name]

    def _amounts(self) -> dict[str, str]:
        subject, figures, biogenic = self._subject, self._figures, self._biogenic
        assert not isinstance(figures.carbon, tuple)
        footprint, land = subject.figure(subject.headline), figures.land_co2
        uptake = None if biogenic is None else -biogenic * CO2_PER_CARBON
        # With no emissions at all there is no share, and nothing is left out.
        left_out = subject.result.figure(subject.basics.exclusions.total_share) or 0
        amounts = {
            "declaredUnitAmount": 1,
            "productMassPerDeclaredUnit": 1,
            "pcfExcludingBiogenicUptake": footprint,
            "pcfIncludingBiogenicUptake": footprint + (uptake or 0),
            "fossilGhgEmissions": figures.fossil,
            "fossilCarbonContent": max(figures.carbon - (biogenic or 0), 0),
            "biogenicCarbonContent": biogenic,
            "biogenicCO2Uptake": uptake,
            "biogenicNonCO2Emissions": figures.biogenic_methane,
            "landManagementFossilGhgEmissions": figures.land_fossil,
            "landManagementBiogenicCO2Emissions": None if land is None else max(land, 0),
            "landManagementBiogenicCO2Removals": None if land is None else min(land, 0),
            "landUseChangeGhgEmissions": figures.land_use_change,
            "packagingGhgEmissions": figures.packaging,
        }
        # So far they are for a kilogram. A SKU's declared unit is its pack.
        mass = 1 if subject.sku is None else subject.sku.content
        amounts = {name: None if amount is None else amount * mass for name, amount in amounts.items()}
        amounts |= {
            "exemptedEmissionsPercent": left_out * 100,
            "primaryDataShare": 0 if math.isnan(figures.primary_share) else figures.primary_share * 100,
        }
        return {name: decimal(amount) for name, amount in amounts.items() if amount is not None}

    def _product(self) -> dict[str, Any]:
        subject, texts, sku = self._subject, self._subject.basics.texts, self._subject.sku
        name, ids = subject.given(subject.basics.product), _urns(subject.given(texts.product_id))
        if sku is not None:
            # Without an id of its own it gets one that is the same in every export, and is no other product's.
            seed = " ".join((*_urns(subject.given(texts.company_id)), *ids, sku.id))
            name, ids = (
                full_name(subject, sku),
                _urns(sku.product_id) or [uuid.uuid5(uuid.NAMESPACE_URL, ascii(seed)).urn],
            )
        return {"productDescription": subject.given(texts.description), "productIds": ids, "productNameCompany": name}

    def _geography(self) -> dict[str, str]:
        """PACT takes one level only. The standards and their grids are China's."""
        subject = self._subject
        row = subject.study.factors.tables[PROVINCES].find(subject.texts(subject.basics.grid.province)[0]) or {}
        code = PROVINCE_CODES.get(str(row.get(PROVINCES.name.id)))
        return {"geographyCountry": "CN"} if code is None else {"geographyCountrySubdivision": f"CN-{code}"}

    def document(self) -> dict[str, Any]:
        subject, basics, pact = self._subject, self._subject.basics, self._pact
        start, end = subject.date(basics.period_start), subject.date(basics.period_end)
        assert start is not None and end is not None
        optional = {
            "boundaryProcessesDescription": subject.given(basics.texts.boundary),
            "exemptedEmissionsDescription": "; ".join(
                f"{item}: {why}" for item, _estimate, _share, why in scope.exclusions(subject)
            ),
            "secondaryEmissionFactorSources": self._sources(),
        }
        return {
            "id": str(uuid.uuid4()),
            "specVersion": SPECIFICATION,
            "created": dt.datetime.now(dt.UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
            "status": "Active",
            "companyName": subject.given(basics.producer),
            "companyIds": _urns(subject.given(basics.texts.company_id)),
            **self._product(),
            "comment": self._comment(),
            "pcf": {
                "declaredUnitOfMeasurement": "kilogram",
                **self._amounts(),
                "referencePeriodStart": f"{start.isoformat()}T00:00:00Z",
                # The study's last day is included, and PACT's end is not.
                "referencePeriodEnd": f"{(end + dt.timedelta(days=1)).isoformat()}T00:00:00Z",
                **self._geography(),
                "packagingEmissionsIncluded": self._figures.packaging is not None,
                "ccsTechnologicalCO2CaptureIncluded": False,
                "ipccCharacterizationFactors": self._editions(),
                "crossSectoralStandards": list(pact.cross_sectoral),
                "productOrSectorSpecificRules": [
                    {
                        "operator": "Other",
                        "otherOperatorName": subject.say(pact.operator),
                        "ruleNames": [subject.say(pact.rule)],
                    }
                ],
                "allocationRulesDescription": subject.say(self._figures.allocation),
                **{name: value for name, value in optional.items() if value},
            },
        }
