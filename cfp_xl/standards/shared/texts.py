"""What only a person can write, asked for on the Study sheet for the reports."""

TEXTS = {
    "number": "报告编号 | Report number",
    "address": "地址 | Address",
    "representative": "法定代表人 | Legal representative",
    "contact": "联系人 | Contact",
    "phone": "联系电话 | Telephone",
    "description": "产品介绍 | About the product",
    "site": "产地基本信息 | About the site",
    "purpose": "核算目的 | Purpose",
    "boundary": "系统边界 | System boundary",
    "data_quality": "数据质量说明 | Statement on data quality",
    "records": "记录与归档说明 | Statement on keeping records",
    "recommendations": "改进建议 | Recommendations",
    "company_id": "企业标识 | Company id",
    "product_id": "产品标识 | Product id",
}
# A study that leaves one of these blank is a draft.
MUST_BE_STATED = ("purpose", "boundary", "data_quality", "records")
