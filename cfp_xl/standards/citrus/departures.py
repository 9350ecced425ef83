"""Where the citrus standard is corrected, kept in spite of a doubt, or read from a damaged copy."""

from cfp_xl.locale.text import _
from cfp_xl.model.expr import TRUE, count
from cfp_xl.model.standard import Departure
from cfp_xl.standards.citrus.model import Model


def departures(model: Model) -> tuple[Departure, ...]:
    orchards = model.orchards
    from_curve = (count((orchards.weighed, 0)) > 0) | (orchards.any_mature & model.settings.mature_trees.is_("fruit"))
    return (
        Departure.of(
            "corrected",
            "式 A1 | Eq A1",
            "1.96 加到 t N/hm² 上 | 1.96 added to t N/hm²",
            "0.00196 | 0.00196",
            _("Its legend gives the 1.96 in kg N/hm². As printed it adds about 840 t/hm²."),
            TRUE,
            "a1",
        ),
        Departure.of(
            "corrected",
            "式 15 | Eq 15",
            "÷ T | ÷ T",
            "÷ max(T, 20) | ÷ max(T, 20)",
            _(
                "Table B9's factors are the IPCC's, for a change over 20 years. "
                "This is a judgement on physical grounds: "
                "a year of no-till with manure would book 99 t CO2/hm². "
                "A change 20 years old counts nothing either way."
            ),
            count((orchards.differs, 1)) > 0,
            "eq15",
        ),
        Departure.of(
            "corrected",
            "表 B5 | Table B5",
            _("Organ shares that sum to 97.04%, 100.76% and 102.67%"),
            "调整为 100% | Scaled to 100%",
            _("Otherwise a tree that passes 12 cm gains mass from the table."),
            from_curve,
            "b5",
        ),
        Departure.of(
            "corrected",
            "表 B8 | Table B8",
            "鲜草产量 | Fresh yields",
            "按含水率折为干重 | Dry mass, by the moisture",
            _("The carbon of eq 12 is of dry mass."),
            model.activities.cover.filled > 0,
        ),
        Departure.of(
            "ours",
            "表 5，成年果园 | Table 5, mature orchards",
            _("The trees' term has an unreadable subscript, most likely the year's fruit"),
            _("As the study chooses, with all three readings shown"),
            _(
                "Fruit is not stored carbon, and the legible eq 13 takes the change of stock. "
                "The reading can move a grade."
            ),
            orchards.any_mature,
        ),
        Departure.of(
            "ours",
            "表 B5、B6 | Tables B5 and B6",
            "曲线和列名残损 | The curve and the columns' names are damaged",
            _("4.1201 × e^(0.1486 D); the mean carbon, 51.09%"),
            _("The organs' names are inferred, and the order of table B6's columns is lost."),
            TRUE,
        ),
        Departure.of(
            "ours",
            "表 B9 | Table B9",
            "三个数值残损 | Three values are damaged",
            "0.72、0.92、1.11 | 0.72, 0.92 and 1.11",
            _("Restored from IPCC 2019, table 5.5."),
            count((orchards.sampled, 0)) > 0,
        ),
        Departure.of(
            "ours",
            "式 19、9.2 | Eq 19 and clause 9.2",
            _("The equation and the grades' names are unreadable"),
            _("Rebuilt from its legend; called grades 1 to 4"),
            _("The text followed is damaged here."),
            TRUE,
        ),
        Departure.of(
            "kept",
            "表 B4 | Table B4",
            "0.7035 kg CO2/kWh | 0.7035 kg CO2/kWh",
            "按原文 | As printed",
            _("It is a regional factor of 2012."),
            model.settings.grid.uses("east_china_2012"),
        ),
        Departure.of(
            "kept",
            "范围 | Scope",
            _("No making of fertiliser, and no indirect N2O"),
            "按原文 | As printed",
            _("So the result is an orchard account, and not a product footprint."),
            TRUE,
        ),
        Departure.of(
            "kept",
            "版本 | Edition",
            "草案 | A draft",
            "草案 | The draft",
            _(
                "It has since been issued as DB3308/T 153—2024, whose contents list no chapter on rating. "
                "This account has not been checked against that edition."
            ),
            TRUE,
        ),
    )
