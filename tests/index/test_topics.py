from collections import Counter

from corpus.library import Library
from corpus.topics import load_topics


def named_topics(guides):
    return {topic for guide in guides for clause in guide.clauses for point in clause.points for topic in point.topics}


def test_guides_and_topics_agree(tmp_path):
    library = Library(tmp_path)
    guides = [edition.guide for operator in library.operators for edition in library.editions(operator)]
    answerable = {topic.id for topic in load_topics().values() if not topic.outside}
    assert named_topics([*guides, library.statutes]) == answerable
    assert {topic for term in library.glossary for topic in term.topics} <= answerable
    assert {name for topic in load_topics().values() for name in topic.broader} <= answerable


def test_no_question_belongs_to_two_topics():
    counts = Counter(question.casefold() for topic in load_topics().values() for question in topic.questions)
    assert [question for question, count in counts.items() if count > 1] == []
