"""Answers to "Was steht in Ziffer 2.7?" and "§ 24 NAV"."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.answer import Answer
from assistant.rules.citations import clause_name
from assistant.rules.composing import cited, linked_law, missing_text, outdated_note, plain, source_line
from assistant.rules.findings import Enquiry, Finding
from assistant.rules.references import Reference
from assistant.rules.wording import say
from corpus.library import Edition, Library

MOST_CITATIONS = 3
_MOST_LISTED = 15
_DEFAULT_STATUTE = "NAV"
_STATUTE_NAMES = {
    "niederspannungsanschlussverordnung": "nav",
    "energiewirtschaftsgesetz": "enwg",
    "messstellenbetriebsgesetz": "msbg",
}


def look_up(enquiry: Enquiry, reference: Reference, operators: Sequence[str]) -> Answer:
    editions = [edition for operator in operators if (edition := enquiry.library.edition(operator, enquiry.on))]
    # Some operators number their own clauses with a section sign.
    is_own = reference.part is None and any(named_clauses(edition, reference) for edition in editions)
    if reference.is_section and not is_own:
        return _section(enquiry, reference)
    if not operators:
        return plain(enquiry, "clarify", say("lookup.which_operator", enquiry.language))
    answers = [_clauses(enquiry, reference, operator) for operator in operators]
    if len(answers) == 1:
        return answers[0]
    text = "\n\n".join(answer.text for answer in answers)
    citations = [citation for answer in answers for citation in answer.citations]
    return cited(enquiry, text, [], citations) if citations else plain(enquiry, "not_covered", text)


def named_section(library: Library, reference: Reference) -> str | None:
    written = (reference.part or "").casefold().removesuffix("es")
    statute = _STATUTE_NAMES.get(written, written)
    sections = (clause.id for clause in library.statutes.clauses if clause.id.endswith(f" {reference.number}"))
    return next((section for section in sections if section.casefold().startswith(statute)), None)


def named_clauses(edition: Edition, reference: Reference) -> list[str]:
    """The clause with that number and those below it; failing that, the same in an annex, or its enclosing clause."""
    known = edition.clause_ids
    wanted = "/".join(filter(None, [reference.part, reference.number]))
    for found in (
        [clause for clause in known if _lies_in(clause, wanted)],
        [clause for clause in known if _lies_in(clause.partition("/")[2], wanted)],
        # An annex may number its rows more finely than it is split.
        [clause for clause in known if reference.part and wanted.startswith(f"{clause}.")],
    ):
        if found:
            return found
    return []


def _lies_in(clause: str, number: str) -> bool:
    return clause == number or clause.startswith((f"{number}.", f"{number} ", f"{number}/"))


def _section(enquiry: Enquiry, reference: Reference) -> Answer:
    language = enquiry.language
    if not (section := named_section(enquiry.library, reference)):
        held = (clause.id for clause in enquiry.library.statutes.clauses if not clause.id.startswith(_DEFAULT_STATUTE))
        others = ", ".join(clause_name(each, language) for each in held)
        name = f"{reference.number} {reference.part or ''}".strip()
        return plain(enquiry, "not_covered", say("lookup.no_section", language, name=name, others=others))
    points = enquiry.all_points(Finding(None, section))
    asked = tuple(point for point in points if reference.subsection and point.subsection == reference.subsection)
    in_order = sorted(points, key=lambda point: (point.subsection or "").zfill(3))
    whole = tuple(point.model_copy(update={"subsection": None}) for point in in_order)
    return _in_full(enquiry, Finding(None, section, asked or whole))


def _clauses(enquiry: Enquiry, reference: Reference, operator: str) -> Answer:
    language, edition = enquiry.language, enquiry.library.edition(operator, enquiry.on)
    if (reason := missing_text(enquiry, operator)) or edition is None:
        return plain(enquiry, "not_covered", reason)
    name = clause_name("/".join(filter(None, [reference.part, reference.number])), language)
    names = {"name": name, "operator": edition.operator.short_name}
    known = edition.clause_ids
    if not (found := named_clauses(edition, reference)):
        numbered = [clause.id for clause in (edition.original or {}).values() if clause.numbered] or list(known)
        first, last = (clause_name(clause, language) for clause in (numbered[0], numbered[-1]))
        return plain(enquiry, "not_covered", say("lookup.no_clause", language, first=first, last=last, **names))
    findings = [Finding(edition, clause) for clause in found]
    findings = [replace(finding, points=enquiry.all_points(finding)) for finding in findings]
    if len(findings) == 1:
        twins = [clause_name(clause, language) for clause in known if clause.endswith(f"/{found[0]}")]
        return _in_full(
            enquiry, findings[0], say("lookup.same_number", language, others="; ".join(twins)) * bool(twins)
        )
    lines = [say("lookup.parts", language, **names)]
    lines += [_in_brief(enquiry, finding) for finding in findings[:_MOST_LISTED]]
    if len(findings) > _MOST_LISTED:
        lines.append(say("lookup.up_to", language, last=clause_name(found[-1], language)))
    lead = "\n\n".join(filter(None, [*lines, outdated_note(enquiry, edition)]))
    return cited(enquiry, lead, [say("source.several", language)], map(enquiry.citation, findings[:MOST_CITATIONS]))


def _in_brief(enquiry: Enquiry, finding: Finding) -> str:
    name, title = clause_name(finding.clause, enquiry.language), enquiry.citation(finding).title
    heading = f"{name} ({title})" if title else name
    return f"{heading}: {enquiry.gist(finding)}" + " …" * (len(finding.points) > 1)


def _in_full(enquiry: Enquiry, finding: Finding, remark: str = "") -> Answer:
    citation = enquiry.citation(finding)
    paragraphs = [enquiry.words(finding, point) for point in finding.points] or [enquiry.gist(finding)]
    lead = "\n\n".join(filter(None, [*paragraphs, outdated_note(enquiry, finding.edition), remark]))
    return cited(enquiry, lead, [source_line(enquiry, finding, citation), linked_law(enquiry, citation)], [citation])
