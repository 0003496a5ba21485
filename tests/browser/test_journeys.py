import re

import pdfplumber
from playwright.sync_api import expect

HOUSE = "Hausanschluss in Herrenberg, 12 m auf dem Grundstück, 3x63 A"  # (2575 + 12 x 46 + 585) x 1.19 = 4417.28
MARKUP = "*a* $b$ <i>c</i> ![d](e.png) :smile: :red[f] www.example.invalid a@example.invalid -> `g`"
DOCUMENT = """Ergänzende Bedingungen der Talwerke Musterau GmbH

1. Baustrom
Der Zählerschrank steht auf festem Grund. Baustrom ist drei Wochen vor Baubeginn anzumelden.

2. Preise
Leistung\tnetto\tbrutto
Mahnung\t4,00 €\t4,76 €
Anfahrt\t50,00 €\t59,50 €

3. Zutritt
Der Zähler muss jederzeit frei zugänglich sein.
"""


def ask(page, message):
    page.get_by_placeholder("Ihre Frage").fill(message)
    page.keyboard.press("Enter")


def press(page, name):
    page.get_by_role("button", name=name).last.click()


def switch(page, name):
    page.locator(".st-key-header").get_by_text(name, exact=True).click()


def download(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value.path()


def test_question_back_quote_and_downloads(visit):
    page = visit()
    press(page, "Was kostet ein Hausanschluss")
    press(page, "Herrenberg")
    expect(page.locator(".nf-figure")).to_have_text("4.417,28 €")
    expect(page.get_by_placeholder("Ihre Frage")).to_be_focused()
    page.keyboard.type("und")
    expect(page.locator(".nf-question").last).to_be_in_viewport()
    expect(page.locator(".nf-figure")).to_be_in_viewport()

    press(page, "E-Mail-Text")
    page.get_by_label("Kunde oder Vorgang").fill("Familie Şahin")
    expect(page.locator(".stCode")).to_contain_text(re.compile("Familie Şahin.*Guten Tag.*4.417,28 €", re.DOTALL))
    page.keyboard.press("Escape")
    with pdfplumber.open(download(page, "PDF")) as pdf:
        assert "4.417,28 €" in pdf.pages[0].extract_text() and "Şahin" in pdf.pages[0].extract_text()
    assert ";4417,28" in download(page, "CSV").read_text(encoding="utf-8-sig")


def test_two_visitors_at_once_share_nothing(visit):
    first, second = visit(), visit(width=360)
    ask(first, "Was kostet ein Hausanschluss in Herrenberg?")
    ask(second, "Was kostet eine Mahnung in Herrenberg?")
    expect(first.get_by_text("E-Mail-Text")).to_be_visible()
    ask(first, "12 m")
    expect(first.locator(".nf-figure")).to_have_text("3.721,13 €")
    expect(second.locator(".nf-figure")).to_have_text("0,70 €")
    assert second.locator(".stMain").evaluate("main => main.scrollWidth <= main.clientWidth")

    press(first, "Nächster Anrufer")
    expect(first.locator(".nf-question")).to_have_count(0)
    expect(second.locator(".nf-question")).to_have_count(1)


def test_the_form_keeps_its_choices_when_the_language_changes(visit):
    page = visit()
    ask(page, f"{HOUSE}, ich grabe selbst")
    press(page, "Im Rechner öffnen")
    expect(page.get_by_label("Meter auf dem Grundstück")).to_have_value("12")
    switch(page, "EN")
    page.get_by_label("Metres on the plot").fill("10,5")
    expect(page.locator(".nf-figure")).to_have_text("€4,097.77")  # (2575 + 10.5 x (46 - 19) + 585) x 1.19
    expect(page.get_by_role("combobox", name="What is to be priced?")).to_have_value("New connection")
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_an_uploaded_document_is_cited_with_its_passage_marked(visit):
    page = visit("?view=dokumente")
    file = {"name": "talwerke.txt", "mimeType": "text/plain", "buffer": DOCUMENT.encode()}
    page.locator("input[type=file]").set_input_files(file)
    page.get_by_text("Neuer oder nicht erkannter").click()
    page.get_by_label("Kürzel").fill("talwerke")
    press(page, "Hinzufügen")
    expect(page.get_by_text("talwerke.txt ist hinzugefügt")).to_be_visible()

    switch(page, "Chat")
    ask(page, "Wie früh muss ich bei den Talwerke Musterau Baustrom anmelden?")
    page.locator("summary", has_text="Ziffer 1").click()
    expect(page.locator("mark").first).to_have_text("Baustrom ist drei Wochen vor Baubeginn anzumelden.")
    page.get_by_role("button", name="In den Bedingungen öffnen").first.click()
    expect(page).to_have_url(re.compile(r"view=bedingungen&operator=talwerke&clause=1$"))
    press(page, "Ziffer 2")
    expect(page.get_by_role("cell", name="59,50 €")).to_be_visible()
    expect(visit(page.url.split("/")[-1]).get_by_role("cell", name="59,50 €")).to_be_visible()


def test_what_people_type_and_documents_hold_stays_text(visit):
    page = visit("?view=dokumente")
    document = DOCUMENT.replace("Talwerke Musterau", "Bergwerke Probstal")
    page.locator("input[type=file]").set_input_files(
        {"name": "bergwerke.txt", "mimeType": "text/plain", "buffer": document.encode()}
    )
    page.get_by_text("Neuer oder nicht erkannter").click()
    page.get_by_label("Kürzel").fill("bergwerke")
    page.get_by_label("Name (optional)").fill(MARKUP)
    press(page, "Hinzufügen")
    expect(page.locator(".nf-done")).to_contain_text(MARKUP)

    switch(page, "Chat")
    page.get_by_role("combobox", name="Netzbetreiber").fill("smile")
    page.keyboard.press("Enter")
    ask(page, "Was steht in Ziffer 3?")
    source = page.locator("summary", has_text="Ziffer 3")
    assert MARKUP in source.inner_text().replace("\N{WORD JOINER}", "")
    ask(page, MARKUP)
    expect(page.locator(".nf-question").last).to_contain_text(MARKUP)
    expect(page.locator(".st-key-history").locator("a, img, em, i, .katex")).to_have_count(0)
