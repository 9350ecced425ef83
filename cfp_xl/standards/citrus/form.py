"""An orchard's record for the year, each item with the input that takes it."""

from cfp_xl.model.standard import FormLine
from cfp_xl.standards.citrus.model import Model

TITLE = "果园年度记录表 | An orchard's record for the year"


def lines(model: Model) -> list[FormLine]:
    orchards, fertiliser = model.orchards.table.input_of, model.activities.fertiliser.input_of
    energy, cover = model.activities.energy.input_of, model.activities.cover.input_of
    return [
        *FormLine.of_stage(
            "果园 | Orchard",
            ("核算年份 | Year", "", model.settings.basics.year),
            ("果园编号 | Orchard's id", "", orchards("id")),
            ("乡镇 | Town", "", orchards("town")),
            ("品种 | Variety", "", orchards("variety")),
            ("定植年份 | Year planted", "", orchards("planted")),
            ("生长阶段 | Stage of growth", "", orchards("stage")),
            ("面积 | Area", "亩, hm²", orchards("area")),
            ("产量 | Harvest", "kg, t", orchards("harvest")),
        ),
        *FormLine.of_stage(
            "生产过程 | Growing",
            ("施肥时间 | Date of fertilising", "年/月/日 | date", fertiliser("date")),
            ("肥料类型 | Fertiliser", "", fertiliser("name")),
            ("施用量 | Fertiliser applied", "kg, kg/亩", fertiliser("amount")),
            ("含氮量 | N content", "%", fertiliser("n")),
            ("焚烧的枝条干重 | Prunings burnt, dry", "kg", orchards("burnt_dry_kg")),
        ),
        *FormLine.of_stage(
            "能源消耗 | Energy",
            ("作业 | Operation", "", energy("operation")),
            ("能源类型 | Energy", "", energy("energy")),
            ("消耗量 | Energy used", "kW·h, kg, L", energy("amount")),
        ),
        *FormLine.of_stage(
            "果树 | Trees",
            ("两次测量间隔 | Years between the two dates", "a", orchards("years")),
            ("期初株数 | Trees, opening", "", orchards("trees_start")),
            ("期末株数 | Trees, closing", "", orchards("trees_end")),
            ("期初树干直径 | Trunk diameter, opening", "cm", orchards("diameter_start")),
            ("期末树干直径 | Trunk diameter, closing", "cm", orchards("diameter_end")),
        ),
        *FormLine.of_stage(
            "间作与生草 | Ground cover",
            ("名称 | Name", "", cover("name")),
            ("是否多年生 | Perennial or not", "", cover("perennial")),
            ("期初覆盖比例 | Share covered, opening", "%", cover("share_start")),
            ("期末覆盖比例 | Share covered, closing", "%", cover("share_end")),
            ("期初生物量 | Biomass, opening", "t/hm²", cover("biomass_start")),
            ("期末生物量 | Biomass, closing", "t/hm²", cover("biomass_end")),
        ),
        *FormLine.of_stage(
            "土壤 | Soil",
            ("原耕作方式 | Tillage before", "", orchards("tillage_before")),
            ("现耕作方式 | Tillage now", "", orchards("tillage_now")),
            ("原有机投入 | Organic input before", "", orchards("input_before")),
            ("现有机投入 | Organic input now", "", orchards("input_now")),
            ("管理改变的年份 | Year of the change", "", orchards("practice_changed")),
            ("期初实测土壤碳库 | Measured carbon, opening", "t C/hm²", orchards("soc_start")),
            ("期末实测土壤碳库 | Measured carbon, closing", "t C/hm²", orchards("soc_end")),
        ),
    ]
