"""Putting findings into words."""

import re
from collections.abc import Iterable, Iterator, Sequence

from assistant.answer import Answer, Citation, Kind
from assistant.rules.citations import clause_name
from assistant.rules.findings import Enquiry, Finding
from assistant.rules.premises import false_figure
from assistant.rules.wording import say
from corpus.library import Edition
from corpus.messages import day
from corpus.topics import load_topics

# Characters of a clause's other points. Its citation holds them all.
_RELEVANT_POINTS = 700
_SHORT_REST = 500
_LONGEST_QUOTATION = 600
_AMOUNT = re.compile(r"\d,\d\d\b|\d ?(?:€|EUR|Euro)")


def plain(enquiry: Enquiry, kind: Kind, text: str) -> Answer:
    missing = ("operator",) if kind == "clarify" else ()
    return Answer(kind=kind, language=enquiry.language, text=text, lead=text, missing=missing)


def cited(enquiry: Enquiry, lead: str, rest: Iterable[str], citations: Iterable[Citation]) -> Answer:
    text = "\n\n".join(filter(None, [lead, *rest]))
    return Answer(kind="clause", language=enquiry.language, text=text, lead=lead, citations=tuple(citations))


def clause_answer(enquiry: Enquiry, findings: Sequence[Finding], remark: str = "") -> Answer:
    """The point that answers, its source and wording, what else the clause says, and the findings that go with it."""
    first, *others = findings
    language = enquiry.language
    citations = [enquiry.citation(finding) for finding in findings]
    gist = enquiry.gist(first)
    whole = " ".join(f"{citation.summary or ''} {citation.excerpt or ''}" for citation in citations)
    if figure := false_figure(enquiry.question, gist, whole, language):
        gist = f"{say('premise', language, figure=figure)} {gist}"
    rest = [source_line(enquiry, first, citations[0])]
    original = first.passage.text if first.points and first.passage else ""
    # A table does not read as a quotation; its citation has it.
    if 0 < len(original) <= _LONGEST_QUOTATION and "\t" not in original:
        rest.append(say("wording", language, quotation=enquiry.quotation(first)))
    if further := "\n\n".join(_further(enquiry, first)):
        rest.append(say("more", language, text=further))
    for finding, citation in zip(others, citations[1:], strict=True):
        rest.append(say("see_also", language, source=citation.source, text=enquiry.gist(finding)))
    lead = "\n\n".join(filter(None, [gist, remark, outdated_note(enquiry, first.edition)]))
    return cited(enquiry, lead, [*rest, linked_law(enquiry, citations[0])], citations)


def fee_passage(enquiry: Enquiry, operator_id: str, findings: Sequence[Finding]) -> Answer:
    """The finding that prints an amount goes before one that only refers to the price sheet."""
    shown = clause_answer(enquiry, sorted(findings, key=lambda found: not _AMOUNT.search(enquiry.gist(found))))
    opening = say("fee.passage", enquiry.language, operator=enquiry.library.operators[operator_id].short_name)
    return shown.model_copy(update={"text": f"{opening}\n\n{shown.text}", "lead": f"{opening}\n\n{shown.lead}"})


def side_by_side(enquiry: Enquiry, sides: Sequence[tuple[str, Finding | str]], statute: Finding | None) -> Answer:
    """Each side is an operator's name, with its clause or the reason why there is none."""
    lines, citations = [], []
    for name, found in sides:
        if isinstance(found, str):
            lines.append(f"{name}: {found}")
            continue
        citations.append(enquiry.citation(found))
        lines.append(f"{citations[-1].source}: {enquiry.gist(found)} {outdated_note(enquiry, found.edition)}".strip())
    if statute:
        citations.append(enquiry.citation(statute))
        lines.append(f"{citations[-1].source}: {enquiry.gist(statute)}")
    return cited(enquiry, "\n\n".join(lines), [say("source.several", enquiry.language)], citations)


def silence(enquiry: Enquiry, operator_id: str, topic: str | None) -> Answer:
    operator, language = enquiry.library.operators[operator_id], enquiry.language
    title = load_topics()[topic].title(language) if topic else None
    reason = missing_text(enquiry, operator_id) or say(
        "silent.topic" if title else "silent.unknown", language, topic=title, operator=operator.short_name
    )
    advice = say("silent.contact" if operator.contact else "silent.ask", language, contact=operator.contact)
    return plain(enquiry, "not_covered", f"{reason} {advice}")


def outside(enquiry: Enquiry, topic: str | None) -> Answer:
    """Says where to turn if the topic knows, and else what can be asked here."""
    language, advice = enquiry.language, load_topics()[topic].advice if topic else None
    text = say("silent.elsewhere", language, advice=advice(language)) if advice else say("silent.outside", language)
    return plain(enquiry, "not_covered", text)


def missing_text(enquiry: Enquiry, operator_id: str) -> str:
    """Why we cannot tell what the operator's conditions say, if that is so."""
    name = enquiry.library.operators[operator_id].short_name
    edition = enquiry.library.edition(operator_id, enquiry.on)
    if edition is None:
        return say("silent.no_edition", enquiry.language, operator=name, day=day(enquiry.on, enquiry.language))
    return "" if edition.guide or edition.original else say("silent.no_text", enquiry.language, operator=name)


def source_line(enquiry: Enquiry, finding: Finding, citation: Citation) -> str:
    language, as_of = enquiry.language, enquiry.library.statutes.as_of
    source = citation.source
    if citation.page:
        source = say("source.page", language, source=source, page=citation.page)
    if finding.edition is None and as_of:
        return say("source.statute", language, source=source, title=citation.title, as_of=day(as_of, language))
    return say("source.summary" if finding.points else "source.verbatim", language, source=source, title=citation.title)


def linked_law(enquiry: Enquiry, citation: Citation) -> str:
    sections = ", ".join(clause_name(section, enquiry.language) for section in citation.law)
    return say("linked_law", enquiry.language, sections=sections) if sections else ""


def outdated_note(enquiry: Enquiry, edition: Edition | None) -> str:
    if edition and edition.outdated:
        return say("outdated", enquiry.language, operator=edition.operator.short_name)
    return ""


def _further(enquiry: Enquiry, finding: Finding) -> Iterator[str]:
    """The other points that bear on the question; in a short clause, all."""
    if not finding.points:
        return
    others = list(dict.fromkeys([*finding.points, *enquiry.all_points(finding)]))[1:]
    is_short = sum(len(point.de) for point in others) <= _SHORT_REST
    room, topics = _RELEVANT_POINTS, {finding.topic, *finding.points[0].topics[:1]}
    for point in others:
        if room > 0 and (is_short or point in finding.points or topics.intersection(point.topics)):
            room -= len(point.de)
            yield enquiry.words(finding, point)
