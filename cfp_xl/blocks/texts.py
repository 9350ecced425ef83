"""What only a person can write, asked for on the Study sheet for the reports."""

from cfp_xl.locale.text import Text, _

TEXTS: dict[str, str | Text] = {
    "number": "报告编号 | Report number",
    "author": "报告编制单位 | Report prepared by",
    "client": "委托方 | Commissioned by",
    "address": "地址 | Address",
    "representative": "法定代表人 | Legal representative",
    "contact": "联系人 | Contact",
    "phone": "联系电话 | Telephone",
    "entity_type": "单位性质 | Kind of organisation",
    "credit_code": "统一社会信用代码 | Unified social credit code",
    "profile": "单位概况 | About the producer",
    "specification": "产品规格型号 | Grade or specification",
    "description": "产品介绍 | About the product",
    "site": "产地基本信息 | About the site",
    "purpose": "核算目的 | Purpose",
    "boundary": "系统边界 | System boundary",
    "data_quality": "数据质量说明 | Statement on data quality",
    "records": "记录与归档说明 | Statement on keeping records",
    "limitations": "假设与局限 | Assumptions and limitations",
    "recommendations": "改进建议 | Recommendations",
    "company_id": "企业标识（PACT） | Company id (PACT)",
    "product_id": "产品标识（PACT） | Product id (PACT)",
    "biogenic_carbon": _("Biogenic carbon in the product, kg C/kg (PACT)"),
}
