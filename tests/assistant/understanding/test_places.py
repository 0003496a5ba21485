import pytest

from assistant.understanding.places import Gazetteer
from corpus.library import Library

FOREIGN = None


@pytest.fixture(scope="module")
def places(tmp_path_factory):
    gazetteer = Gazetteer(Library(tmp_path_factory.mktemp("home")).operators.values())
    return lambda text: gazetteer.find(text)[1]


@pytest.mark.parametrize(
    ("text", "operators"),
    [
        ("in Bühl", ["buehl"]),
        ("in BUEHL", ["buehl"]),
        ("in Bu\u0308hl", ["buehl"]),
        ("bei den Stadtwerken Bühl", ["buehl"]),
        ("das Herrenberger Netz", ["herrenberg"]),
        ("in Herrenbreg", ["herrenberg"]),
        ("in Osterode am Harz", ["harz", "harz"]),
        ("in Remshalden", ["remstalwerk"]),
        ("Bühl oder naturenergie", ["buehl", "naturenergie"]),
        ("in Hamburg", [FOREIGN]),
        ("in Bühlertal", [FOREIGN]),
        ("in Herzberg am Harz", [FOREIGN]),
        ("bei Netze BW", [FOREIGN]),
        ("bei den Stadtwerken Tübingen", [FOREIGN]),
        ("in der Herrenberger Straße 5", []),
        ("für Frau Bühl", []),
        ("im Garten, in Eigenleistung", []),
    ],
)
def test_whose_area_a_text_names(places, text, operators):
    assert [place.operator for place in places(text)] == operators


@pytest.mark.parametrize(
    ("text", "flag"),
    [
        ("nicht Bühl, sondern Herrenberg", "is_denied"),
        ("Bühl ist es nicht, eher Herrenberg", "is_denied"),
        ("Ich wohne in Hamburg und baue in Bühl", "is_home_address"),
    ],
)
def test_a_place_that_is_not_the_site_is_marked(places, text, flag):
    assert [getattr(place, flag) for place in places(text)] == [True, False]
