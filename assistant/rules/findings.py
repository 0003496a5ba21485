"""What was found to say, before it is put into words."""

from dataclasses import dataclass
from datetime import date

from assistant.answer import Citation
from assistant.rules.citations import cite, guide_clause
from assistant.rules.wording import say
from calculator import Language
from corpus.documents import Passage
from corpus.guide import Point
from corpus.library import Edition, Library


@dataclass(frozen=True)
class Finding:
    """A clause, or a statute if there is no edition. Without points, its passage speaks for it."""

    edition: Edition | None
    clause: str
    points: tuple[Point, ...] = ()  # those that bear on the question, the best first
    passage: Passage | None = None
    topic: str | None = None


@dataclass(frozen=True)
class Enquiry:
    library: Library
    question: str
    language: Language
    on: date

    def citation(self, finding: Finding) -> Citation:
        clause = finding.clause
        if finding.edition is None and finding.points and finding.points[0].subsection:
            clause += f"/{finding.points[0].subsection}"
        return cite(self.library, finding.edition, clause, self.language, self.on, finding.passage)

    def all_points(self, finding: Finding) -> tuple[Point, ...]:
        clause = guide_clause(finding.edition.guide if finding.edition else self.library.statutes, finding.clause)
        return clause.points if clause else ()

    def words(self, finding: Finding, point: Point) -> str:
        return finding.edition.fill(point, self.language, self.on) if finding.edition else point(self.language)

    def gist(self, finding: Finding) -> str:
        """The point that answers, or else the passage in quotation marks."""
        if finding.points:
            return self.words(finding, finding.points[0])
        return self.quotation(finding)

    def quotation(self, finding: Finding) -> str:
        context = finding.passage.context if finding.passage else ""
        lines = [*context.splitlines(), *(self.citation(finding).excerpt or "").splitlines()]
        return say("quotation", self.language, text="\n".join(line.replace("\t", " | ") for line in lines))
