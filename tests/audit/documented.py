"""The examples, made ready for a verifier."""

from tests import studies

# The form in which each is written.
SUFFIXES = {"tea": ".xlsx", "citrus": ".xlsx", "pp-plant": ".xlsm"}


def documented(example):
    """With every statement made, and evidence on every row."""
    document = studies.document(example)
    standard = studies.study_of(document).standard
    document["study"] |= {line.field.id: "已说明" for line in standard.requirements if line.field is not None}
    document["study"] |= {"purpose": "p", "boundary": "b", "period_start": "2025-01-01", "period_end": "2025-12-31"}
    for key, rows in document.items():
        for row in rows if isinstance(rows, list) else ():
            row |= {"evidence": "E1", "data_type": "invoice"} | (
                {"upstream": "天然气上游"} if key == "fuels" and row["name"] == "天然气" else {}
            )
    if example == "pp-plant":
        document["fuels"][1]["upstream"] = "丙烯"
        document["utilities"][1]["supply"] = "onsite"
    return document | {"evidence": [{"id": "E1", "document": "台账", "date": "2026-01-05", "custodian": "财务部"}]}
