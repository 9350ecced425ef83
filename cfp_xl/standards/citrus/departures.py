"""Where the citrus standard is corrected, kept in spite of a doubt, or read from a damaged copy."""

from cfp_xl.model.expr import TRUE, count
from cfp_xl.model.standard import Departure
from cfp_xl.standards.citrus import ledgers, orchards, study

_from_curve = count((orchards.weighed, 0)) + count((orchards.by_fruit, 1)) > 0

DEPARTURES = (
    Departure.of(
        "corrected",
        "式 A1 | Eq A1",
        "1.96 加到 t N/hm² 上 | 1.96 added to t N/hm²",
        "0.00196 | 0.00196",
        "图例中 1.96 的单位是 kg N/hm²。按原文每公顷多出约 840 t。 | Its legend gives the 1.96 in kg N/hm². As printed it adds about 840 t/hm².",
        TRUE,
        "a1",
    ),
    Departure.of(
        "corrected",
        "式 15 | Eq 15",
        "÷ T | ÷ T",
        "÷ max(T, 20) | ÷ max(T, 20)",
        "表 B9 的因子来自 IPCC，描述 20 年间的变化。这是基于物理的判断：否则免耕加粪肥一年就记 99 t CO2/hm²。满 20 年的改变在两种读法下都不计。 | Table B9's factors are the IPCC's, for a change over 20 years. This is a judgement on physical grounds: a year of no-till with manure would book 99 t CO2/hm². A change 20 years old counts nothing either way.",
        count((orchards.differs, 1)) > 0,
        "eq15",
    ),
    Departure.of(
        "corrected",
        "表 B5 | Table B5",
        "器官比例合计 97.04%、100.76%、102.67% | Organ shares that sum to 97.04%, 100.76% and 102.67%",
        "调整为 100% | Scaled to 100%",
        "否则树干长过 12 cm 时，会凭空增重。 | Otherwise a tree that passes 12 cm gains mass from the table.",
        _from_curve,
        "b5",
    ),
    Departure.of(
        "corrected",
        "表 B8 | Table B8",
        "鲜草产量 | Fresh yields",
        "按含水率折为干重 | Dry mass, by the moisture",
        "式 12 的含碳率是干基的。 | The carbon of eq 12 is of dry mass.",
        ledgers.cover.filled > 0,
    ),
    Departure.of(
        "ours",
        "表 5，成年果园 | Table 5, mature orchards",
        "树体一项的下标无法辨认，很可能是当年的果实 | The trees' term has an unreadable subscript, most likely the year's fruit",
        "由研究选择，没有缺省 | The study chooses, with no default",
        "果实不是储存的碳，而可以辨认的式 13 用的是储量变化。读法不同，等级就可能不同。 | Fruit is not stored carbon, and the legible eq 13 takes the change of stock. The reading can move a grade.",
        count((orchards.mature, 1)) > 0,
    ),
    Departure.of(
        "ours",
        "表 B5、B6 | Tables B5 and B6",
        "曲线和列名残损 | The curve and the columns' names are damaged",
        "4.1201 × e^(0.1486 D)；含碳率取平均 51.09% | 4.1201 × e^(0.1486 D); the mean carbon, 51.09%",
        "器官名称系推断；表 B6 的列序无法辨认。 | The organs' names are inferred, and the order of table B6's columns is lost.",
        TRUE,
    ),
    Departure.of(
        "ours",
        "表 B9 | Table B9",
        "三个数值残损 | Three values are damaged",
        "0.72、0.92、1.11 | 0.72, 0.92 and 1.11",
        "按 IPCC 2019 表 5.5 补回。 | Restored from IPCC 2019, table 5.5.",
        count((orchards.sampled, 0)) > 0,
    ),
    Departure.of(
        "ours",
        "式 19、9.2 | Eq 19 and clause 9.2",
        "公式和等级名称无法辨认 | The equation and the grades' names are unreadable",
        "按图例重建；称为一级至四级 | Rebuilt from its legend; called grades 1 to 4",
        "我们的副本是质量很差的扫描件。 | Our copy is a poor scan.",
        TRUE,
    ),
    Departure.of(
        "kept",
        "表 B4 | Table B4",
        "0.7035 kg CO2/kWh | 0.7035 kg CO2/kWh",
        "按原文 | As printed",
        "这是 2012 年的区域因子。 | It is a regional factor of 2012.",
        study.grid.uses("east_china_2012"),
    ),
    Departure.of(
        "kept",
        "范围 | Scope",
        "不含肥料生产和间接 N2O | No making of fertiliser, and no indirect N2O",
        "按原文 | As printed",
        "所以结果是果园的核算，不是产品碳足迹。 | So the result is an orchard account, and not a product footprint.",
        TRUE,
    ),
    Departure.of(
        "kept",
        "版本 | Edition",
        "草案 | A draft",
        "草案 | The draft",
        "此后已发布 DB3308/T 153—2024，我们没有见到，其目次中没有评级一章。 | It has since been issued as DB3308/T 153—2024, which we have not seen, and whose contents list no chapter on rating.",
        TRUE,
    ),
)
