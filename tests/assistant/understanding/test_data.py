"""A slip in the data files raises no error: the word is just never found."""

import json
import re
from pathlib import Path

import pytest

from assistant.understanding.frames import frames
from assistant.understanding.grammar import VOCABULARY, fold
from assistant.understanding.tokens import tokenise
from assistant.understanding.training_data import examples, extra_examples
from calculator import Service
from corpus.topics import load_topics
from corpus.yaml_files import read_yaml

LAYERS = ("lines", "services", "things", "facts", "harmless", "talk")
FILES = {name: read_yaml(VOCABULARY / f"{name}.yaml") for name in LAYERS}
CONCEPTS = {concept for concepts in FILES.values() for concept in concepts}
DERIVED_SIGNALS = {
    "over_debts",
    "meter_gone",
    "length",
    "size",
    "step",
    "for_good",
    "existing",
    "two_sizes",
    "implied",
    "in_passing",
    "nothing_else",
}


def is_well_formed(term):
    """Each alternative is one token, with a star at most at its ends, and a gap has a word on either side."""
    parts = term.split()
    words = [word for part in parts if part != ".." for word in re.sub(r"^\((.*)\)$", r"\1", part).split("|")]
    stems = [word.removeprefix("*").removesuffix("*") for word in words]
    claims_a_word = any(part != ".." and not part.startswith("(") for part in parts)
    are_tokens = all([token.raw for token in tokenise(f" {stem} ")] == [stem] for stem in stems)
    return claims_a_word and are_tokens and ".." not in (parts[0], parts[-1])


@pytest.mark.parametrize("name", FILES)
def test_every_term_can_match(name):
    assert {language for languages in FILES[name].values() for language in languages} <= {"de", "en"}
    terms = [term for languages in FILES[name].values() for terms in languages.values() for term in terms]
    assert [term for term in terms if not is_well_formed(term)] == []


def test_the_frames_name_only_concepts_of_the_vocabulary():
    known = frames()
    named = {*known.pairs, *known.within, *known.vague, *known.unpaired, *known.implies}
    named |= {thing for things in known.pairs.values() for thing in things} - {"alone"}
    named |= {concept for hint in known.hints for concept in hint.said + hint.of}
    senses = [sense for senses in known.senses.values() for sense in senses]
    signals = {signal for sense in senses for signal in sense.unless.union(*sense.needs)}
    named |= {each.removeprefix("by ") for each in signals - DERIVED_SIGNALS - {f"named {each}" for each in Service}}
    assert named - CONCEPTS == set()


def test_every_service_has_a_frame_and_examples():
    assert set(frames().services) == set(Service)
    assert set(FILES["services"]) <= set(Service)
    assert {example.label for example in examples()} == {*Service, "several", "rule", "outside"}


def test_no_example_is_an_evaluation_question():
    def plain(text):
        return tuple(re.findall(r"\w+", fold(text)))

    def lines(pattern):
        files = (Path(__file__).parents[2] / "eval").rglob(pattern)
        return [line.decode() for path in files for line in path.read_bytes().splitlines() if line.strip()]

    turns = {plain(turn) for line in lines("*.jsonl") for turn in json.loads(line)["turns"]}
    turns |= {plain(line) for line in lines("*.txt")}
    assert turns
    learnt = [example.text for example in examples()]
    learnt += [each.text for folder in ("sentences", "look-alikes", "shaky") for each in extra_examples(folder)]
    learnt += [question for topic in load_topics().values() for question in topic.questions]
    assert sum(plain(text) in turns for text in learnt) == 0
