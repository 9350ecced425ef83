"""The examples with everything stated that a person must state. All of it is invented."""

from pathlib import Path

from cfp_xl import standards
from tests import studies

# Workbooks and frozen studies that need no writing. Each .xlsx is in English.
RELEASED = Path(__file__).parents[1] / "released"
LATEST = RELEASED / "0.2.0"

TEXTS = {
    "number": "CFP-2025-007",
    "author": "示例咨询",
    "client": "示例采购方",
    "address": "示例省示例市示例路 1 号",
    "representative": "（示例）法定代表人",
    "contact": "（示例）联系人",
    "phone": "0000-00000000",
    "entity_type": "合作社",
    "credit_code": "000000000000000000",
    "profile": "一家用于测试的单位。",
    "specification": "一级",
    "description": "用于测试的产品。",
    "site": "丘陵，亚热带季风气候。",
    "purpose": "答复采购方的询问。\n找出可以减排的环节。",
    "boundary": "从田间或原料获取到出厂。",
    "data_quality": "数据取自台账，已与发票核对。",
    "records": "纸质记录保存 5 年，电子记录保存 10 年。",
    "recommendations": "明年起分表计量。",
    "company_id": "urn:pact:example.com:company-id:1234",
    "product_id": "urn:gtin:4712345060507",
}


def finished(example, **fields):
    document = studies.document(example)
    standard, study = standards.find(document["standard"]), document["study"]
    year = int(study["year"])
    asked = {
        requirement.field.id: f"{requirement.field.label.zh}（示例）。"
        for requirement in standard.requirements
        if requirement.field is not None
    }
    # Wheat is sown in the year before.
    start = f"{year - 1}-09-01" if example == "wheat" else f"{year}-01-01"
    document["study"] = asked | TEXTS | {"period_start": start, "period_end": f"{year}-12-31"} | study | fields
    for table in standard.common.activity_tables:
        for row in document.get(table.id, []):
            row.update(evidence="E1", data_type="ledger")
    document["evidence"] = [
        {"id": "E1", "kind": "台账", "document": "生产台账", "date": f"{year}-12-31", "custodian": "档案室"}
    ]
    return document
