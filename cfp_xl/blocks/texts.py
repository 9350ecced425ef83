"""What only a person can write, asked for on the Study sheet for the reports."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.form import Form


class Texts:
    def __init__(self, study: Form, group: Text) -> None:
        def text(id: str, label: str | Text) -> Input:
            return study.input(id, label, "id", group=group)

        self.number = text("number", "报告编号 | Report number")
        self.author = text("author", "报告编制单位 | Report prepared by")
        self.client = text("client", "委托方 | Commissioned by")
        self.address = text("address", "地址 | Address")
        self.representative = text("representative", "法定代表人 | Legal representative")
        self.contact = text("contact", "联系人 | Contact")
        self.phone = text("phone", "联系电话 | Telephone")
        self.entity_type = text("entity_type", "单位性质 | Kind of organisation")
        self.credit_code = text("credit_code", "统一社会信用代码 | Unified social credit code")
        self.profile = text("profile", "单位概况 | About the producer")
        self.specification = text("specification", "产品规格型号 | Grade or specification")
        self.description = text("description", "产品介绍 | About the product")
        self.site = text("site", "产地基本信息 | About the site")
        self.purpose = text("purpose", "核算目的 | Purpose")
        self.boundary = text("boundary", "系统边界 | System boundary")
        self.data_quality = text("data_quality", "数据质量说明 | Statement on data quality")
        self.records = text("records", "记录与归档说明 | Statement on keeping records")
        self.limitations = text("limitations", "假设与局限 | Assumptions and limitations")
        self.recommendations = text("recommendations", "改进建议 | Recommendations")
        self.company_id = text("company_id", "企业标识（PACT） | Company id (PACT)")
        self.product_id = text("product_id", "产品标识（PACT） | Product id (PACT)")
        self.biogenic_carbon = text("biogenic_carbon", _("Biogenic carbon in the product, kg C/kg (PACT)"))
