import random
import re
from datetime import date
from decimal import Decimal
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.audit import audit_prices, printed_prices, stray_figures
from corpus.audit.amounts import rows_of
from corpus.checking import check_all
from corpus.documents import Clause, read_document
from corpus.edition import Edition
from corpus.library import Library
from corpus.originals import Original

OURS = ["buehl", "harz", "herrenberg", "naturenergie", "remstalwerk"]
DAY = date(2026, 6, 1)


@pytest.fixture(scope="module")
def library(originals_folder, tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"), originals_folder)


def with_text(edition, text):
    original = Original(read_document(text.encode(), "sheet.txt"), None)
    return Edition(edition.operator, edition.valid_from, edition.files, [original])


def clause(text):
    return Clause(id="1", title="", text=text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Grundpreis\t1.234,50 €\t1.469,06 €", [("1234.50", "1469.06")]),
        ("Grundpreis\t119,00 Euro/m (100,00 Euro/m)", [("100.00", "119.00")]),
        ("Das kostet 119 € inkl. MwSt. (netto 100 €).", [("100.00", "119.00")]),
        ("Bonus\t-10,00 €\t-11,90 €", [("-10.00", "-11.90")]),
        ("Arbeit\tEUR\nGrundbetrag\t3.400", [("3400.00", None)]),
        ("Es sind EUR 75,- zu zahlen, bei Verzug 1 200,00 €.", [("75.00", None), ("1200.00", None)]),
        ("Anfahrt\t1O5,OO €", [("105.00", None)]),
        ("Größen\t100,00 €\t250,00 €", [("100.00", None), ("250.00", None)]),
        ("Prüfung\tnach Aufwand\nErstbesuch\tkeine Kostenberechnunq", [("None", None), ("0.00", None)]),
        ("Ab 01.02.2026 gelten 19,00 %, 1,50 m und 2.500 h/a bis 16.30 Uhr nach Ziffer 2.10.", []),
    ],
)
def test_printed_prices(text, expected):
    assert [(str(row.amount), row.gross and str(row.gross)) for row in printed_prices([clause(text)])] == expected


@given(st.text("0123456789.,-–€*()/ \t\nEURonetbf", max_size=80))
def test_any_text_gives_rows_that_stand_in_it(text):
    for row in printed_prices([clause(text)]):
        assert row.passage.text == text[row.passage.start : row.passage.end]


@pytest.mark.parametrize(
    ("old", "new", "outdated"),
    [
        ("315,35 € brutto (265,00", "333,20 € brutto (280,00", {"site"}),
        ("315,35 € brutto (265,00 € netto)", "315,35 € brutto", {"site"}),
        ("315,35 € brutto (265,00", "315,35 € brutto (280,00", {"site"}),
        ("315,35 € brutto (265,00", "399,00 € brutto (265,00", {"site"}),
        ("315,35 € brutto (265,00", "265,00 € brutto (222,69", {"site"}),
        ("Sperrung | 54,00", "Sperrung | 59,00", {"cut_off"}),
        ("Sperrung | 54,00 €*", "Sperrung | 54,00 €", {"cut_off"}),
        ("| 131,00 € | 155,89 €", "| nach Aufwand |", {"restore_late"}),
        ("| Sperrung | 54,00 €* | |\n", "", {"cut_off"}),
        ("3,10 €* | |\n| Sperrung | 54,00", "54,00 €* | |\n| Sperrung | 3,10", {"reminder", "cut_off"}),
        ("Kabelanschluss bis 3 x 63 A", "Kabelanschluss bis 3 x 50 A", {"base"}),
        ("Ab dem 7. Monat", "Ab dem 4. Monat", {"site_rent"}),
        (
            "| Mahnung | 3,10 €* | |\n| Sperrung | 54,00 €* | |",
            "| Sperrung | 54,00 €* | |\n| Mahnung | 3,10 €* | |",
            set(),
        ),
        ("| Mahnung", "| Rückruf | 9,00 € | 10,71 € |\n| Mahnung", set()),
        ("Mahnung", "Malmung", set()),
        ("brutto (265,00 € netto)", "brutt0 (265,OO € neto)", set()),
    ],
)
def test_a_change_outdates_just_its_rows(home, sheet, old, new, outdated):
    assert old in sheet
    assert with_text(Library(home).edition("finkenried", DAY), sheet.replace(old, new)).outdated == outdated


def test_a_sheet_with_only_gross_amounts_bears_out_the_tariff(home, sheet):
    gross_only = re.sub(r" \([\d.,]+ € netto\)|(?<=zeit )\| [\d,]+ € ", "", sheet)
    edition = with_text(Library(home).edition("finkenried", DAY), gross_only)
    assert (edition.audit.rows["restore"].amount, edition.outdated) == (Decimal("64.26"), set())


@pytest.mark.parametrize(
    ("text", "strays"),
    [
        ("Apply 10 working days ahead, by 7:00, from 1 March 2026, for 2,500 hours.", []),
        ("Siehe Ziffer 4.2 und § 24 Abs. 2 NAV. Es kostet {price_2}. Sie haben zwei Wochen.", []),
        ("Sie haben 14 Werktage oder drei Wochen.", ["14", "drei"]),
        ("Es sind 25 Stunden bis 7:30.", ["25", "7:30"]),
    ],
)
def test_stray_figures(text, strays):
    source = clause("Ab 01.03.2026 gelten 10 Werktage oder zwei Wochen, bis 07:00 Uhr, für 2.500 Stunden.")
    assert stray_figures(text, source) == strays


@pytest.mark.parametrize("operator", OURS)
def test_tariff_and_guide_agree_with_the_original(library, operator):
    (report,) = check_all(library, library.folders[operator]).values()
    edition = library.edition(operator, DAY)
    assert [str(fault) for fault in report.errors] == []
    assert edition.guide == edition.files.guide
    assert all(edition.price_passage(name) for name in edition.tariff.prices)


@pytest.mark.parametrize("operator", OURS)
def test_every_exchange_of_two_amounts_in_a_clause_is_caught(library, operator):
    edition = library.edition(operator, DAY)
    tried = 0
    for held in edition.original.values():
        prices = {name: price for name, price in edition.tariff.prices.items() if price.clause == held.id}
        text, spans = held.text, [(row[0].start, row[-1].end, row[0].value) for row in rows_of(held.text)]
        for (start, end, first), (later_start, later_end, second) in permutations(spans, 2):
            if start < later_start and first != second and prices:
                pieces = text[:start], text[later_start:later_end], text[end:later_start], text[start:end]
                swapped = held.model_copy(update={"text": "".join(pieces) + text[later_end:]})
                before, after = printed_prices([held]), printed_prices([swapped])
                changed = sum(old.amount != new.amount for old, new in zip(before, after, strict=True))
                found = audit_prices(prices, after).differences
                assert sum("but the document has" in each.cause for each in found) >= changed, swapped.text
                tried += 1
    assert tried >= 20


@pytest.mark.parametrize("operator", OURS)
@pytest.mark.parametrize("seed", range(3))
def test_misprints_in_every_tenth_word_change_nothing(library, operator, seed):
    chance = random.Random(seed)

    def misprint(word):
        position = chance.randrange(len(word[0]))
        wrong = word[0][:position] + chance.choice(["", "c", "1", "rn"]) + word[0][position + 1 :]
        return wrong if chance.random() < 0.1 else word[0]

    edition = library.edition(operator, DAY)
    noisy = with_text(edition, re.sub(r"[^\W\d]{5,}", misprint, edition.originals[0].document.text))
    assert library.recognise(noisy.originals[0]) == edition.operator
    assert (noisy.differences, noisy.overtaken) == ((), ())


def test_an_annex_on_its_own_keeps_the_ids_of_the_tariff(library):
    edition = library.edition("buehl", DAY)
    text = edition.originals[0].document.text
    annex = with_text(edition, text[text.index("Preisblatt gültig") :].replace("77,00", "80,00"))
    assert (annex.outdated, annex.overtaken) == ({"cable_metre"}, ())
    assert "80,00" in annex.original["Anlage 1/1.1.1"].text
