"""A study as a ProductFootprint of the PACT Technical Specifications, version 3."""

from __future__ import annotations

import datetime as dt
import math
import re
import uuid
from typing import Any

from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.basics import Basics
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import METHOD, VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.standard import Standard
from cfp_xl.report import origins, warming
from cfp_xl.report.deliverables import Deliverables, Pact, PactFigures
from cfp_xl.report.sections import scope
from cfp_xl.report.subject import Subject
from cfp_xl.study import typed
from cfp_xl.study.findings import Finding

SPECIFICATION = "3.0.3"
CO2_PER_CARBON = 44 / 12
# RFC 8141.
_URN = re.compile(r"urn:[a-z0-9][a-z0-9-]{0,30}[a-z0-9]:(?:[a-z0-9._~!$&'()*+,;=:@/-]|%[0-9a-f]{2})+", re.I | re.A)
_BETWEEN_URNS = re.compile(r"[\s，；、]+|[,;](?=\s|urn:|$)", re.I)
_PRODUCT_ID = "urn:gtin:4712345060507"

NO_UPTAKE = _(
    "The product's biogenic carbon (biogenic_carbon) is not stated, so its uptake of CO2 is not quantified: "
    "pcfIncludingBiogenicUptake equals pcfExcludingBiogenicUptake."
)
_PROVISIONAL = _("PROVISIONAL: an import has left questions open.")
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

    def _error(
        self, column: Input, code: str, message: str | Text, row: int | None = None, **values: object
    ) -> Finding:
        cell = self._subject.study.address(column, row)
        text = Text.of(message, label=column.label, id=column.id, **values)
        return Finding(
            Level.ERROR,
            code,
            column.table.id,
            None if row is None else row + 1,
            column.id,
            cell,
            text,
            None,
            column.label,
        )

    def errors(self) -> list[Finding]:
        """What must be corrected before the footprint can be exported."""
        subject, basics, figures = self._subject, self._subject.basics, self._figures
        needed = _("PACT's {name} needs “{label}” ({id}). Fill it in.")
        found = [
            self._error(field, "required", needed, name=name)
            for field, name in _required(basics).items()
            if not subject.given(field)
        ]
        products, sku = subject.standard.outline.products, subject.sku
        if sku and products and products.product_id is not None and not all(map(_URN.fullmatch, _urns(sku.product_id))):
            message = _("PACT needs {id} to be a URN in ASCII, such as {example}. Put a space between several.")
            found.append(self._error(products.product_id, "not_a_urn", message, sku.row, example=_PRODUCT_ID))
        examples = {
            basics.texts.company_id: "urn:pact:example.com:company-id:1234",
            basics.texts.product_id: _PRODUCT_ID,
        }
        for field, example in examples.items():
            urns = _urns(subject.given(field))
            if subject.given(field) and not (urns and all(map(_URN.fullmatch, urns))):
                message = _("PACT needs {id} to be a URN in ASCII, such as {example}. Put a space between several.")
                found.append(self._error(field, "not_a_urn", message, example=example))
        start, end = subject.date(basics.period_start), subject.date(basics.period_end)
        if start and end and end < start:
            message = _("The period ends ({id}) before it starts. Correct it.")
            found.append(self._error(basics.period_end, "date_outside_period", message))
        if isinstance(figures.carbon, tuple):
            found.append(
                self._error(figures.carbon[0], "required", needed, figures.carbon[1], name="fossilCarbonContent")
            )
        most = figures.carbon if isinstance(figures.carbon, float) and figures.carbon else 1.0
        if subject.given(basics.texts.biogenic_carbon) and (self._biogenic is None or not 0 <= self._biogenic <= most):
            message = _("{id} must be a number from 0 to {most}, where 45% is 0.45. Correct it, or empty it.")
            found.append(self._error(basics.texts.biogenic_carbon, "out_of_range", message, most=decimal(most)))
        for gas, value in (potential for potential in figures.potentials if warming.edition(potential) is None):
            message = _(
                "PACT needs the IPCC's 100-year warming potentials, and {value} for {gas} is in none of its reports. "
                "Correct it."
            )
            found.append(
                Finding(
                    Level.ERROR, "out_of_range", None, None, None, None, Text.of(message, gas=gas, value=decimal(value))
                )
            )
        if figures.fossil < 0:
            message = _(
                "The fossil emissions are below zero, which PACT does not allow. "
                "Check what is recovered or supplied to others."
            )
            found.append(Finding(Level.ERROR, "out_of_range", None, None, None, None, Text.of(message)))
        message = _(
            "A result that follows the printed error is for comparison only, and not for a buyer. "
            "Set this back to “corrected”."
        )
        return found + [
            Finding(
                Level.ERROR,
                finding.code,
                finding.table,
                None,
                finding.column,
                finding.cell,
                Text.of(message),
                finding.typed,
                finding.label,
            )
            for finding in subject.as_printed
        ]

    def cautions(self) -> list[Text]:
        """What the sender should know. The recipient reads the same in `comment`."""
        uptake_unknown = self._biogenic is None and self._figures.carbon == 0
        status = [_DRAFT] * self._subject.is_draft + [_PROVISIONAL] * bool(self._subject.whole.result.provisional.en)
        return status + [NO_UPTAKE] * uptake_unknown + self._subject.edited_factors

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
        return " ".join(
            map(subject.say, (*self.cautions(), origin, *[errata] * bool(corrected), *self._figures.remarks))
        )

    def _sources(self) -> list[dict[str, str]]:
        """The library's tables that the study reads, and the sources of its own factors, unless those are measured."""
        subject = self._subject
        columns = (factor.source for table in subject.standard.tables for factor in table.roles.factors)
        named = {source for column in columns if column is not None for source in subject.cells(column)}
        found = (origins.table_named(subject.study, source) for source in sorted(named))
        read = {*self._pact.tables, *(pair[0] for pair in found if pair is not None)}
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
                f"{name} {sku.title}",
                _urns(sku.product_id) or [uuid.uuid5(uuid.NAMESPACE_URL, ascii(seed)).urn],
            )
        return {"productDescription": subject.given(texts.description), "productIds": ids, "productNameCompany": name}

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
                # The standards, their grids and their provinces are China's.
                "geographyCountry": "CN",
                "packagingEmissionsIncluded": self._figures.packaging is not None,
                "ccsTechnologicalCO2CaptureIncluded": False,
                "ipccCharacterizationFactors": warming.editions(self._figures.potentials) or [pact.ipcc],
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
