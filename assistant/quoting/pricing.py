"""One request, priced for one operator or several."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from assistant.answer import Answer, Citation, OperatorQuote
from assistant.quoting.labels import say
from assistant.quoting.plain_text import comparison_text, quote_text
from assistant.quoting.presenting import citations, present, unpriced
from calculator import Language, Missing, Quote, Request, Status, Tariff, calculate
from corpus.library import Library
from corpus.messages import day
from corpus.vat import vat_rate

_FULL_PRICES_FIRST = list(Status)


@dataclass(frozen=True, slots=True)
class Pricing:
    library: Library
    on: date
    language: Language

    def tariff(self, operator: str) -> Tariff | None:
        edition = self.library.edition(operator, self.on)
        return edition.tariff if edition else None

    def calculate(self, operator: str, request: Request) -> Quote | Missing | None:
        """None where we hold no tariff for that day."""
        edition = self.library.edition(operator, self.on)
        if edition is None or edition.tariff is None:
            return None
        return calculate(request, edition.tariff, vat_rate(self.on), edition.outdated)

    def answer(
        self,
        operators: Sequence[str],
        request_for: Callable[[Tariff | None], Request],
        assumptions: Sequence[str] = (),
    ) -> Answer | Missing:
        """`assumptions` are the caller's own, and are shown with the calculator's."""
        quotes: list[OperatorQuote] = []
        cited: list[Citation] = []
        for operator in operators:
            edition = self.library.edition(operator, self.on)
            tariff = edition.tariff if edition else None
            request = request_for(tariff)
            if edition and tariff:
                result = calculate(request, tariff, vat_rate(self.on), edition.outdated)
                if isinstance(result, Missing):
                    return result
                quotes.append(present(result, request, edition.operator, tariff, self.language, assumptions))
                cited += citations(result, edition, self.language, self.on)
            elif len(operators) == 1:
                reason = self._why_no_tariff(operator)
                return Answer(kind="not_covered", language=self.language, text=reason, lead=reason)
            else:
                reason, who = self._why_no_tariff(operator), self.library.operators[operator]
                quotes.append(unpriced(request, who, reason, vat_rate(self.on), self.language))
        quotes.sort(key=lambda quote: (_FULL_PRICES_FIRST.index(quote.status), quote.gross or 0))
        several = len(quotes) > 1
        return Answer(
            kind="comparison" if several else "quote",
            language=self.language,
            text=comparison_text(quotes, self.language) if several else quote_text(quotes[0], self.language),
            lead=say("compare_with_care", self.language) if several else "",
            quotes=tuple(quotes),
            citations=tuple(cited),
        )

    def _why_no_tariff(self, operator: str) -> str:
        name, editions = self.library.operators[operator].short_name, self.library.editions(operator)
        if editions and (first := editions[0].valid_from) and self.on < first:
            days = {"on": day(self.on, self.language), "first": day(first, self.language)}
            return say("too_early", self.language, operator=name, **days)
        return say("no_tariff", self.language, operator=name)
