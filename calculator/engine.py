"""A request and a tariff give a quote."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal

from calculator.base import ZERO, to_cents
from calculator.bill import Bill, Tally
from calculator.items import read_together
from calculator.request import Item, Request
from calculator.result import Line, Missing, Quote, Remark, Status
from calculator.rules import run
from calculator.situation import FactNeeded, Situation, facts_behind
from calculator.tariff import LOW_VOLTAGE_UNLESS_PRICED, Tariff
from calculator.vocabulary import LineType, Service, Voltage


def calculate(request: Request, tariff: Tariff, vat_rate: Decimal, outdated: Collection[str] = ()) -> Quote | Missing:
    """Price a request. Rows named in `outdated` are known to have changed, and give no figure."""
    if not (vat_rate.is_finite() and 0 <= vat_rate < 1):
        raise ValueError(f"the VAT rate is a fraction such as 0.19, not {vat_rate}")
    items = read_together(request.items)
    if isinstance(items, Missing):
        return items
    new_overhead = any(i.service is Service.NEW_CONNECTION and i.line is LineType.OVERHEAD for i in items.values())
    pricing = _Pricing(tariff, outdated, new_overhead)
    bills: list[Bill] = []
    for position, item in items.items():
        try:
            bills += pricing.bills_for(item)
        except FactNeeded as needed:
            return Missing(position, needed.fact, tariff.options(item.service, needed.fact))
    return _total(bills, tariff, vat_rate)


@dataclass(slots=True)
class _Pricing:
    tariff: Tariff
    outdated: Collection[str]
    new_overhead: bool
    tally: Tally = field(default_factory=dict)
    consulted: set[str] = field(default_factory=set)

    def bills_for(self, item: Item) -> list[Bill]:
        self.consulted = set()
        bills = [self._increase(item) if item.service is Service.BKZ_INCREASE else self._bill(item.service, item)]
        if item.service is Service.NEW_CONNECTION:
            self.consulted.add("with_bkz")
            if item.with_bkz is False:
                bills[0].assumptions.append(Remark("without_bkz"))
            elif item.size:
                bills.append(self._bill(Service.BKZ, item))
            elif item.voltage in (None, Voltage.LOW):
                bills[0].assumptions.append(Remark("small_house"))
        if not bills[0].closed:
            used = {fact for name in self.consulted for fact in facts_behind(name)}
            unused = [fact for fact in item.stated_facts() if fact not in used and getattr(item, fact) is not False]
            bills[0].assumptions += [Remark("no_effect", fact) for fact in unused]
        return bills

    def _bill(self, service: Service, item: Item) -> Bill:
        tariff = self.tariff
        bill = Bill(service, tariff.prices, self.outdated, dict(self.tally))
        offer = tariff.services.get(service)
        if offer is None:
            bill.close(Status.NOT_LISTED, Remark("not_listed"))
            return bill
        above_low_voltage = item.voltage not in (None, Voltage.LOW) and service in LOW_VOLTAGE_UNLESS_PRICED
        if above_low_voltage and not tariff.options(service, "voltage"):
            bill.close(Status.NOT_LISTED, Remark("low_voltage_only"))
            return bill
        situation = Situation(
            item, tariff.working_hours, offer.hours, tariff.ladder, tariff.fuses_in_kw, self.new_overhead
        )
        run(offer.rules, situation, bill)
        if service is not Service.BKZ_INCREASE:
            bill.account_for_nothing()
        if not bill.closed:
            self.tally = bill.tally
            bill.assumptions[:0] = situation.assumptions
        elif "line" in situation.consulted and item.line is None:
            bill.assumptions.append(Remark("default_line"))
        self.consulted |= situation.consulted
        return bill

    def _increase(self, item: Item) -> Bill:
        """The BKZ of the new size less that of the old, never below zero."""
        bill = self._bill(Service.BKZ, item)
        if bill.open_parts:
            return bill
        if item.previous_size is None:
            raise FactNeeded("previous_size")
        self.consulted.add("previous_size")
        try:
            paid = self._bill(Service.BKZ, item.model_copy(update={"size": item.previous_size}))
        except FactNeeded as needed:
            raise FactNeeded("previous_size") from needed
        if paid.open_parts:
            return paid
        if _sum(paid.lines) > _sum(bill.lines):
            bill.lines = [replace(line, quantity=ZERO, net=to_cents(ZERO), measured=None) for line in bill.lines]
            bill.assumptions.append(Remark("no_refund"))
        else:
            bill.lines += [
                replace(line, service=Service.BKZ_INCREASE, unit_net=-line.unit_net + 0, net=-line.net + 0)
                for line in paid.lines
            ]
        bill.assumptions += [*paid.assumptions, Remark("increase_without_work")]
        bill.warnings += paid.warnings
        if Service.BKZ_INCREASE in self.tariff.services:
            notes = self._bill(Service.BKZ_INCREASE, item)
            bill.assumptions += notes.assumptions
            bill.warnings += notes.warnings
        return bill


def _sum(lines: Iterable[Line]) -> Decimal:
    return sum((line.net for line in lines), to_cents(ZERO))


def _total(bills: list[Bill], tariff: Tariff, vat_rate: Decimal) -> Quote:
    lines = tuple(line for bill in bills for line in bill.lines)
    # What a clause gives for free is said once, however many items it covers.
    lines = tuple(line for position, line in enumerate(lines) if line.price or line not in lines[:position])
    open_parts = tuple(dict.fromkeys(part for bill in bills for part in bill.open_parts))
    net = vat = gross = None
    # Beside an open part, a total of zero would read as "free", and a credit alone as a payout.
    if open_parts and _sum(lines) <= 0:
        at_cost = any(part.status is Status.INDIVIDUAL for part in open_parts)
        status, lines = Status.INDIVIDUAL if at_cost else Status.NOT_LISTED, ()
    else:
        status = Status.PARTIAL if open_parts else Status.PRICED
        net = _sum(lines)
        vat = to_cents(_sum(line for line in lines if line.taxable) * vat_rate)
        gross = net + vat
    assumptions = tuple(dict.fromkeys(note for bill in bills for note in bill.assumptions))
    warnings = tuple(dict.fromkeys(note for bill in bills for note in bill.warnings))
    return Quote(status, lines, open_parts, net, vat, gross, vat_rate, assumptions, warnings, tariff.valid_from)
