"""Forms A.1 to A.5, each item with the input that takes it."""

from cfp_xl.model.standard import FormLine
from cfp_xl.standards.polypropylene.model import Model

TITLE = "附录 A 数据收集表 | Annex A: forms for collecting data"


def lines(model: Model) -> list[FormLine]:
    materials, fuels = model.materials.table.input_of, model.fuels.table.input_of
    utilities, steam = model.utilities.table.input_of, model.utilities.steam.input_of
    transport, gases = model.transport.table.input_of, model.gases
    return [
        *FormLine.of_stage(
            "A.1 原辅料 | A.1 Materials",
            ("原料或辅料名称 | Feedstock or auxiliary", "", materials("name")),
            ("消耗量 | Amount used", "t", materials("amount")),
            ("含碳量 | Carbon content", "t C/t", materials("carbon")),
            ("上游排放因子 | Upstream factor", "t CO2e/t", model.settings.own.table.input_of("value")),
        ),
        *FormLine.of_stage(
            "A.2 能源 | A.2 Energy",
            ("电、水或气体名称 | Electricity, water or gas", "", utilities("name")),
            ("消耗量 | Amount used", "MWh, t, Nm³", utilities("amount")),
            ("蒸汽压力等级 | Grade of steam", "MPa", steam("grade")),
            ("蒸汽输入或输出 | Steam in or out", "", steam("direction")),
            ("蒸汽数量 | Amount of steam", "t, GJ", steam("amount")),
            ("蒸汽焓值 | Enthalpy of steam", "kJ/kg", steam("enthalpy")),
            ("燃料名称 | Fuel", "", fuels("name")),
            ("燃料消耗量 | Fuel burnt", "t, 万Nm³", fuels("amount")),
        ),
        *FormLine.of_stage(
            "A.3 产品 | A.3 Products",
            ("产品或副产品名称 | Product or co-product", "", materials("name")),
            ("产量 | Amount made", "t", materials("amount")),
            ("含碳量 | Carbon content", "t C/t", materials("carbon")),
            ("单价 | Price of a tonne", "", materials("price")),
        ),
        *FormLine.of_stage(
            "A.4 废弃物 | A.4 Waste",
            ("废弃物名称 | Waste", "", materials("name")),
            ("产生量 | Amount", "t", materials("amount")),
            ("含碳量 | Carbon content", "t C/t", materials("carbon")),
        ),
        *FormLine.of_stage(
            "A.5 运输 | A.5 Transport",
            ("货物 | Cargo", "", transport("cargo")),
            ("运输方式或燃料 | Mode, or fuel", "", transport("carrier")),
            ("货物量或燃料量 | Cargo carried, or fuel burnt", "t, L", transport("amount")),
            ("运距 | Distance", "km", transport("km")),
        ),
        *FormLine.of_stage(
            "计算还需要 | Also needed",
            ("核算年份 | Year", "", model.settings.basics.year),
            ("其他温室气体排放量 | Other gases let out", "t", gases.releases.input_of("amount")),
            ("CO2 回收量 | CO2 recovered", "万Nm³", gases.recovered.number),
            ("回收气体纯度 | Its purity", "%", gases.purity),
        ),
    ]
