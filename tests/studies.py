"""The examples as YAML documents that a test can change."""

import copy
import json
from functools import cache
from pathlib import Path

import yaml

from cfp_xl import standards
from cfp_xl.io import yaml_text
from cfp_xl.study import yaml_form

EXAMPLES = standards.examples()


@cache
def _loaded(example):
    return yaml_text.load(EXAMPLES[example])


def document(example):
    """Every value is text, as the reader sees it."""
    return copy.deepcopy(_loaded(example))


def as_read(value):
    if isinstance(value, dict):
        return {key: as_read(item) for key, item in value.items()}
    return [as_read(item) for item in value] if isinstance(value, list) else None if value is None else str(value)


def study_of(changed):
    return yaml_form.from_document(as_read(changed), "test", standards.REGISTRY)


def write(changed, path):
    path.write_text(yaml.safe_dump({"format": 1, **changed}, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def expected(example):
    """Values on which independent calculations agree."""
    return json.loads((Path(__file__).parent / "cases" / f"{example}.expected.json").read_text(encoding="utf-8"))
