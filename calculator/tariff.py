"""One edition of an operator's price sheet, as data."""

from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from calculator.base import Record, Text
from calculator.conditions import Range
from calculator.hours import WorkingHours
from calculator.prices import Price
from calculator.request import FACT_NAMES
from calculator.rules import Group, Rule, Table, walk
from calculator.situation import facts_behind
from calculator.vocabulary import Service

LOW_VOLTAGE_UNLESS_PRICED = (Service.NEW_CONNECTION, Service.BKZ)


class Offer(Record):
    """How one service is priced."""

    hours: str | None = Field(default=None, description="The working hours that `out_of_hours` is tested against")
    rules: tuple[Rule, ...] = Field(min_length=1)


class Reading(Record):
    """An unclear point of the sheet, and how the tariff reads it."""

    clause: str
    text: Text


class Tariff(Record):
    format: Annotated[Literal[1], BeforeValidator(lambda value: 1 if value == "1" else value)]
    valid_from: date
    prices: dict[str, Price]
    working_hours: dict[str, WorkingHours] = Field(default_factory=dict)
    fuses_in_kw: dict[Decimal, Decimal] = Field(
        default_factory=dict, description="Fuses, in A, that count as a set power when they are converted to kVA"
    )
    services: dict[Service, Offer] = Field(
        description="`bkz_increase` is worked out from `bkz`; its own rules only add notes"
    )
    readings: tuple[Reading, ...] = ()

    @model_validator(mode="after")
    def _references_resolve(self) -> Self:
        for service, offer in self.services.items():
            for hours in (offer.hours, *(rule.hours for rule in walk(offer.rules) if isinstance(rule, Group))):
                if hours is not None and hours not in self.working_hours:
                    raise ValueError(f"services.{service}: there are no working_hours named {hours!r}")
            for rule in walk(offer.rules):
                if rule.when and rule.when.out_of_hours is not None and offer.hours is None:
                    raise ValueError(f"services.{service}: a rule tests out_of_hours, so the service needs `hours`")
                if unknown := [price for price in rule.price_ids() if price not in self.prices]:
                    raise ValueError(f"services.{service}: there is no price named {unknown[0]!r}")
        return self

    @cached_property
    def ladder(self) -> tuple[tuple[Decimal, Decimal], ...]:
        """Amps and kW of each row of the BKZ table: the sheet's own link between the two."""
        tables = [rule for rule in self._rules(Service.BKZ) if isinstance(rule, Table)]
        return tuple((row.capacity("A"), row.kw) for table in tables[:1] for row in table.rows)

    def offers(self, service: Service) -> bool:
        return (Service.BKZ if service is Service.BKZ_INCREASE else service) in self.services

    def facts_for(self, service: Service) -> tuple[str, ...]:
        """The facts that can change this service's quote, for a form."""
        rules = self._rules(service)
        names = {name for rule in rules for name in rule.reads()}
        names |= {name for rule in rules if rule.when for name, _ in rule.when.tests}
        if rules and service in LOW_VOLTAGE_UNLESS_PRICED:
            names.add("voltage")
        if "dug_m" in names:
            names.add("plot_m")  # "I dig myself" covers the metres on the plot
        facts = {fact for name in names for fact in facts_behind(name)}
        if service in (Service.NEW_CONNECTION, Service.BKZ_INCREASE):
            facts.update(self.facts_for(Service.BKZ))
        if service is Service.BKZ_INCREASE:
            facts.add("previous_size")
        return tuple(fact for fact in FACT_NAMES if fact in facts)

    def options(self, service: Service, fact: str) -> tuple[str | bool, ...]:
        """The values of a choice that this service tells apart."""
        tests = [test for rule in self._rules(service) if rule.when for test in rule.when.tests]
        values = [accepted[0] for name, accepted in tests if name == fact and not isinstance(accepted, Range)]
        return (True, False) if values and isinstance(values[0], bool) else tuple(dict.fromkeys(values))

    def _rules(self, service: Service) -> list[Rule]:
        return list(walk(self.services[service].rules)) if service in self.services else []
