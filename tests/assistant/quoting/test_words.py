"""A missing word would be an error in front of a customer, in just one rare answer."""

import re
from enum import Enum
from pathlib import Path
from string import Formatter
from typing import get_args

import pytest

from assistant.quoting.labels import fact_label, say, service_label, value_label
from calculator import Facts, Service
from calculator.situation import DEFAULTS, UNSPOKEN_DEFAULTS
from corpus.messages import Catalogue

ROOT = Path(__file__).parents[3]
CATALOGUES = sorted([*ROOT.glob("assistant/*/messages.yaml"), *ROOT.glob("corpus/messages.yaml")])


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def choices(annotation):
    for kind in get_args(annotation):
        if kind is bool:
            yield from (True, False)
        elif isinstance(kind, type) and issubclass(kind, Enum):
            yield from kind


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.parent.name)
def test_both_languages_have_the_same_placeholders(path):
    for key, entry in Catalogue(path).entries.items():
        assert set(entry) == {"de", "en"} and all(entry.values()), key
        assert placeholders(entry["de"]) == placeholders(entry["en"]), key


def test_the_remarks_of_the_calculator_and_of_the_catalogue_are_the_same():
    source = "".join(path.read_text("utf-8") for path in ROOT.glob("calculator/*.py"))
    calls = re.findall(r"(?:Remark|\.assume)\((\".*)", source)
    made = {key for call in calls for key in re.findall(r'"(\w+)"', call)}
    made |= {"begun_weeks", "begun_months", *(f"default_{fact}" for fact in DEFAULTS.keys() - UNSPOKEN_DEFAULTS)}
    assert made == {key.removeprefix("remark.") for key in say.entries if key.startswith("remark.")}


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_service_fact_and_value_has_a_name_of_its_own(language):
    assert len({service_label(service, language) for service in Service}) == len(Service)
    assert len({fact_label(fact, language) for fact in Facts.model_fields}) == len(Facts.model_fields)
    for fact, field in Facts.model_fields.items():
        values = list(choices(field.annotation))
        assert len({value_label(fact, value, language) for value in values}) == len(values), fact
