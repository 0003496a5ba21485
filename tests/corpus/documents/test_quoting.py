import pytest

from corpus.documents import Clause, Paragraph, Table, blocks, passages


def cited(text):
    return passages(Clause(id="1", title="", text=text))


@pytest.mark.parametrize(
    "sentence",
    [
        "Das gilt z. B. Bauleuten bzw. Betrieben, inkl. Erdarbeiten je lfd. Meter.",
        "Das folgt aus § 9 Abs. 1 S. 2 Nr. 3 NAV und gilt ab dem 1. Januar 2031.",
        "Der Eulenverein e.V. Eulenbach wohnt in der Hauptstr. 4 bei der Netz GmbH & Co. KG.",
        "Ab der 6. Woche kostet das ca. 1.200,50 €.",
        "Wir sind Mo.-Do. Vormittag erreichbar, i.d.R. Telefonisch.",
        "Die Spannung beträgt 230 V.",
        "Die Leitung misst höchstens 30 m.",
        "Näheres steht in Ziffer 2.1.",
        "Das gilt ab dem 01.05.2031.",
        "Der Graben ist tief.¹⁾",
        "Der Graben ist tief.2",
        "Es gilt das Blatt „Preise“.",
        "4. Gilt das auch im Winter?",
    ],
)
def test_where_sentences_end(sentence):
    assert [passage.text for passage in cited(f"{sentence} Bäume stören.")] == [sentence, "Bäume stören."]


def test_a_list_stays_with_its_lead_in():
    items = "Graben darf, wer\n\n- uns fragt und\n- die Grube absperrt"
    found = cited(f"Wir helfen gern. {items}\n\nBäume halten Abstand.")
    assert [passage.text for passage in found] == ["Wir helfen gern.", items, "Bäume halten Abstand."]


def test_an_address_is_one_passage():
    address = "Schreiben Sie an:\n\nEulenverein e.V.\nAm Wehr 2\n12345 Eulenbach"
    assert [passage.text for passage in cited(address)] == [address]


def test_a_row_carries_its_headings():
    found = cited(
        "Wir berechnen:\n\n\tEUR\tEUR\n\tnetto\tbrutto\na) Erdkabel\t\t\n63 A\t100,00\t119,00\nb) Mast\t200,00\t238,00"
        "\n\nIm Winter\n\n80 A\t300,00\t357,00"
    )
    contexts = {passage.text.split("\t")[0]: passage.context for passage in found}
    assert contexts["63 A"] == "Wir berechnen:\nEUR netto | EUR brutto\na) Erdkabel"
    assert contexts["b) Mast"] == "Wir berechnen:\nEUR netto | EUR brutto"
    assert contexts["80 A"] == "Im Winter\nEUR netto | EUR brutto"


def test_values_above_their_label_are_cited_with_it():
    found = cited("\tfrei\nbis 35 A\t\nbis 50 A\t10,00 €")
    assert [(passage.text, passage.context) for passage in found] == [
        ("\tfrei\nbis 35 A\t", ""),
        ("bis 50 A\t10,00 €", ""),
    ]


def test_blocks_and_rows_point_into_the_text():
    text = "Wir berechnen:\nLeistung\tnetto\tbrutto\nMahnung\t2,00 €\n\nDas gilt ab Mai."
    found = blocks(text)
    assert [type(block) for block in found] == [Paragraph, Table, Paragraph]
    assert [(row.cells, row.is_header) for row in found[1].rows] == [
        (("Leistung", "netto", "brutto"), True),
        (("Mahnung", "2,00 €", ""), False),
    ]
    assert all(text[span.start : span.end] == span.text for span in (*found, *found[1].rows))
