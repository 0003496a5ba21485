"""An invented operator's documents, in each layout that others use."""

import pytest


def texts(clauses):
    return {name: clause.text for name, clause in clauses.items() if clause.numbered}


def test_paragraph_numbers_and_letters_stay_in_their_clause(clauses_of):
    clauses = clauses_of("""
        1. Anmeldung
        (1) Wir brauchen einen Lageplan.
        (2) Dazu gehören
        a) die Flurstücksnummer,
        b) ein Foto.
        2. Zahlung
        (1) Rechnungen sind nach drei Wochen fällig.
    """)
    assert texts(clauses) == {
        "1": "(1) Wir brauchen einen Lageplan.\n(2) Dazu gehören\na) die Flurstücksnummer,\nb) ein Foto.",
        "2": "(1) Rechnungen sind nach drei Wochen fällig.",
    }


def test_roman_parts_go_before_numbers_that_start_anew(clauses_of):
    clauses = clauses_of("""
        I. Anmeldung
        1. Wir brauchen einen Lageplan.
        2. Wir antworten schriftlich.
        II. Graben
        1. Der Graben ist 70 cm tief.
        2. Bäume halten Abstand.
        III. Geltung
        Diese Hinweise gelten ab Mai.
    """)
    assert list(clauses) == ["I/1", "I/2", "II/1", "II/2", "III"]
    assert (clauses["II/2"].text, clauses["II/2"].headings) == ("Bäume halten Abstand.", ("Graben",))


@pytest.mark.parametrize(("first", "second"), [("I.", "II."), ("A.", "B."), ("Teil A:", "Teil B:")])
def test_numbers_that_count_on_through_the_parts_need_no_prefix(clauses_of, first, second):
    clauses = clauses_of(f"""
        {first} Anmeldung
        1. Wir brauchen einen Lageplan.
        2. Wir antworten schriftlich.
        {second} Graben
        3. Der Graben ist 70 cm tief.
    """)
    assert list(clauses) == ["1", "2", "3"]


def test_sections_are_told_from_references_to_statutes(clauses_of):
    clauses = clauses_of("""
        § 1
        Anmeldung

        1. Wir brauchen einen Lageplan.
        2. Wir antworten schriftlich.

        § 2 Zuschuss

        § 11 NAV erlaubt einen Zuschuss.
        § 3 Abs. 2 gilt auch hier.

        § 2a Nachlass

        Vereine zahlen die Hälfte.

        §3 Geltung

        Diese Hinweise gelten ab Mai.
    """)
    assert {name: clause.title for name, clause in clauses.items()} == {
        "§ 1": "Anmeldung",
        "§ 2": "Zuschuss",
        "§ 2a": "Nachlass",
        "§ 3": "Geltung",
    }


@pytest.mark.parametrize("page", ["", " 2", "\t2", " ........ 2", " . . . . . Seite 2"])
def test_a_table_of_contents_opens_no_clauses(clauses_of, page):
    clauses = clauses_of(f"""
        Inhalt
        1. Anmeldung{page}
        2. Graben{page}
        2.1 Tiefe{page}
        Anlage 1 Preise{page}

        1. Anmeldung
        Wir brauchen einen Lageplan.
        2. Graben
        2.1 Tiefe
        Der Graben ist 70 cm tief.

        Anlage 1 Preise
        Ein Besuch kostet 50 €.
    """)
    assert texts(clauses) == {
        "1": "Wir brauchen einen Lageplan.",
        "2.1": "Der Graben ist 70 cm tief.",
        "Anlage 1": "Ein Besuch kostet 50 €.",
    }
    assert "2.1 Tiefe" in clauses["Vorspann"].text


@pytest.mark.parametrize("heading", ["2. Graben. ", "2. Graben: ", "2. Graben ", "2. Graben – ", "**2. Graben** "])
def test_a_heading_may_run_into_its_text(clauses_of, heading):
    clause = clauses_of(f"1. Anmeldung\n\nWir brauchen einen Plan.\n\n{heading}Der Graben ist 70 cm tief.")["2"]
    assert (clause.title, clause.text) == ("Graben", "Der Graben ist 70 cm tief.")


def test_bold_headings_may_share_a_line(clauses_of):
    clauses = clauses_of("**1. Bau** **1.1 Graben**\n\nEr ist tief.\n\n**Anlage 1** **1. Besuch**\n\nEr kostet 50 €.")
    assert texts(clauses) == {"1.1": "Er ist tief.", "Anlage 1/1": "Er kostet 50 €."}


def test_clauses_may_run_on_in_one_paragraph(clauses_of):
    clauses = clauses_of(
        "Hinweise für Bauleute 1. Anmeldung 1.1 Wir brauchen bis zum 2. Mai einen Lageplan, wie ihn Ziffer 2.1 Satz 2 "
        "beschreibt. 1.2 Wir antworten schriftlich. 2. Graben (§ 6 NAV) 2.1 Der Graben ist 70 cm tief. Er führt ohne "
        "Umweg zur Hauswand. 2.2 Bäume halten Abstand. 3. Geltung Diese Hinweise gelten ab Mai."
    )
    assert list(texts(clauses)) == ["1.1", "1.2", "2.1", "2.2", "3"]
    assert clauses["2.1"].text == "Der Graben ist 70 cm tief. Er führt ohne Umweg zur Hauswand."


def test_prices_in_prose_stay_prose_wherever_the_lines_break(clauses_of):
    clauses = clauses_of("""
        1. Preise

        1.1 Für ein Erdkabel berechnen wir pauschal 1.666,00 €
        (1.400,00 € netto), sofern wir dafür keine Straße und
        keinen Bach queren müssen.

        1.2 Jeder Meter im Garten kostet 35,70 € (30,00 €).
    """)
    assert texts(clauses) == {
        "1.1": "Für ein Erdkabel berechnen wir pauschal 1.666,00 € (1.400,00 € netto), sofern wir dafür keine Straße "
        "und keinen Bach queren müssen.",
        "1.2": "Jeder Meter im Garten kostet 35,70 € (30,00 €).",
    }


@pytest.mark.parametrize(
    "table",
    [
        "Leistung\nnetto\nbrutto\nBesuch\n50,00 €\n59,50 €\nPlombe\n20,00 €\n23,80 €",
        "Leistung\n\nnetto\n\nbrutto\n\nBesuch\n\n50,00 €\n\n59,50 €\n\nPlombe\n\n20,00 €\n\n23,80 €",
        "Leistung     netto     brutto\nBesuch     50,00 €    59,50 €\nPlombe     20,00 €    23,80 €",
        "Leistung\tnetto\tbrutto\nBesuch ....... 50,00 € 59,50 €\nPlombe 20,00 € 23,80 €",
        "| Leistung | netto | brutto |\n|:--|--:|--:|\n"
        "| **Besuch** | 50,00 € | 59,50 € |\n| Plombe | 20,00 € | 23,80 € |",
        "Leistung | netto | brutto\n--- | --- | ---\nBesuch | 50,00 € | 59,50 €\nPlombe | 20,00 € | 23,80 €",
        "<table>\n<tr><th>Leistung</th><th>netto</th><th>brutto</th></tr>\n<tr>\n<td>Besuch</td>\n<td>50,00 €</td>\n"
        "<td>59,50 €</td>\n</tr><tr><td>Plombe</td><td>20,00 €</td><td>23,80 €</td></tr></table>",
    ],
)
def test_every_kind_of_table_becomes_rows(clauses_of, table):
    clause = clauses_of(f"1. Preise\n\n{table}\n\n2. Geltung\n\nDas gilt ab Mai.")["1"]
    assert clause.text == "Leistung\tnetto\tbrutto\nBesuch\t50,00 €\t59,50 €\nPlombe\t20,00 €\t23,80 €"


def test_headings_inside_one_long_price_table(clauses_of):
    clauses = clauses_of(
        "1.\tLeitungsbau\tnetto\n1.1\tErdkabel\t1.400,00\n1.2\tMeter\t30,00\n2.\tAußendienst\t\n2.1\tBesuch\t50,00"
    )
    assert texts(clauses) == {"1": "\tnetto\n1.1 Erdkabel\t1.400,00\n1.2 Meter\t30,00", "2": "2.1 Besuch\t50,00"}


def test_footnotes_open_no_clauses_and_their_marks_stay(clauses_of):
    clauses = clauses_of("""
        1 Graben

        Der Graben1 ist 70 cm tief.2 Ein Besuch kostet 50 €** oder 60 €**.

        1 Gemeint ist der Graben im Garten.
        2 Gemessen wird ab der Grasnarbe.

        2 Geltung

        Das gilt ab Mai<sup>3)</sup>.
    """)
    assert clauses["1"].text.startswith("Der Graben1 ist 70 cm tief.2 Ein Besuch kostet 50 €** oder 60 €**.")
    assert clauses["1"].text.endswith("Grasnarbe.")
    assert (clauses["2"].title, clauses["2"].text) == ("Geltung", "Das gilt ab Mai³⁾.")


def test_a_numbered_list_stays_in_its_clause(clauses_of):
    clauses = clauses_of("""
        1. Anmeldung

        Wir brauchen:

        1. Einen Lageplan.
        2. Ein Foto.
        3. Eine Vollmacht.

        2. Graben

        Es gilt:

        1. Der Graben ist tief.
        2. Er ist gerade.
        3. Er ist abgesperrt.
        4. Er ist trocken.
    """)
    assert [(name, clause.title) for name, clause in clauses.items()] == [("1", "Anmeldung"), ("2", "Graben")]


def test_misprinted_numbers_still_give_one_id_each(clauses_of):
    clauses = clauses_of(
        "1. Anmeldung\n1.1 Erst planen.\n1.2 Dann melden.\n1.2 Dann warten.\n3. Bau\n2.1 Wir graben.\n2.2 Wir legen.\n"
        "4. Geltung\nDas gilt ab Mai."
    )
    assert list(clauses) == ["1.1", "1.2", "1.2 (2)", "3/2.1", "3/2.2", "4"]


def test_an_extract_may_leave_many_clauses_out(clauses_of):
    text = "".join(f"{number}. Thema\nDas gilt.\n" for number in (7, 8, 19, 20))
    assert list(clauses_of(text)) == ["7", "8", "19", "20"]


def test_a_sheet_without_numbers_is_not_part_of_the_last_clause(clauses_of):
    clauses = clauses_of("1. Bau\n\nWir graben.\n\n2. Geltung\n\nDas gilt ab Mai.\n\nPreisblatt\n\nBesuch\t50,00 €")
    assert texts(clauses) == {
        "1": "Wir graben.",
        "2": "Das gilt ab Mai.",
        "Preisblatt": "Preisblatt\n\nBesuch\t50,00 €",
    }


def test_a_sheet_may_count_in_another_style_than_the_conditions(clauses_of):
    clauses = clauses_of(
        "I. Bau\n1. Wir graben.\n2. Wir legen.\nII. Geltung\nDas gilt ab Mai.\n\nPreisblatt\n\n"
        "1. Besuch\nEr kostet 50 €.\n2. Plombe\nSie kostet 20 €."
    )
    assert list(texts(clauses)) == ["I/1", "I/2", "II", "Preisblatt/1", "Preisblatt/2"]


def test_an_annex_at_the_top_is_the_name_of_the_document(clauses_of):
    assert list(clauses_of("Anlage 3 zum Vertrag\n\n1. Bau\nWir graben.\n2. Geltung\nAb Mai.")) == [
        "Vorspann",
        "1",
        "2",
    ]


def test_the_closing_address_is_not_part_of_the_last_clause(clauses_of):
    clauses = clauses_of("1. Bau\n\nWir graben.\n\nNetze Eulenbach GmbH\nAm Wehr 2\n12345 Eulenbach")
    assert (clauses["1"].text, clauses["Nachspann"].numbered) == ("Wir graben.", False)


def test_a_title_that_comes_again_is_a_page_header(clauses_of):
    header = "Hinweise der Netze Eulenbach GmbH"
    clauses = clauses_of(
        f"{header}\n\n1. Bau\n\nWir graben tief und legen das Kabel in ein Bett\n\nSeite 1 von 3\n\n{header}\n\n"
        f"aus feinem Sand.\n\n{header}\n\n2. Geltung\n\nDas gilt ab Mai."
    )
    assert clauses["Vorspann"].text == header
    assert clauses["1"].text == "Wir graben tief und legen das Kabel in ein Bett aus feinem Sand."


def test_an_annex_at_the_top_of_its_pages_is_not_dropped_as_a_header(clauses_of):
    pages = ["1. Bau\nWir graben.", "Anlage 1\nDas kostet 5 €.", "Anlage 1\nOder mehr.", "Anlage 2\nDas ist frei."]
    assert texts(clauses_of("\f".join(pages).encode())) == {
        "1": "Wir graben.",
        "Anlage 1": "Das kostet 5 €.\nOder mehr.",
        "Anlage 2": "Das ist frei.",
    }


def test_text_without_numbers_falls_back_to_paragraphs(clauses_of):
    clauses = clauses_of("""
        Anmeldung

        Wir brauchen:
        1. einen Lageplan
        2. ein Foto

        Wir antworten schriftlich.

        Graben

        Der Graben ist 70 cm tief.
    """)
    assert [(name, clause.title, clause.text, clause.numbered) for name, clause in clauses.items()] == [
        ("Absatz 1", "Anmeldung", "Wir brauchen:\n1. einen Lageplan\n2. ein Foto", False),
        ("Absatz 2", "Anmeldung", "Wir antworten schriftlich.", False),
        ("Absatz 3", "Graben", "Der Graben ist 70 cm tief.", False),
    ]


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("Haus-\nwand", "Hauswand"),
        ("Haus\u00ad\nwand", "Hauswand"),
        ("Gas-\nund Wasser", "Gas- und Wasser"),
        ("BKZ-\nfrei", "BKZ-frei"),
        ("E-\nMail", "E-Mail"),
        ("www.netze-\neulenbach.example", "www.netze-eulenbach.example"),
    ],
)
def test_hyphenation(clauses_of, broken, whole):
    assert clauses_of(f"1. Bau\n\nEs geht um {broken} und mehr.")["1"].text == f"Es geht um {whole} und mehr."
