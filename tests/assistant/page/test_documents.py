from corpus.store import Store


def upload(visitor, files, operator=""):
    for name, content in files.items():
        visitor.app.file_uploader[0].upload(name, content)
    visitor.app.text_input(key="new-id").set_value(operator)
    return visitor.press("Hinzufügen")


def test_without_manage_there_is_no_upload_page(visit):
    visitor = visit(view="dokumente")
    assert not visitor.app.file_uploader and "Fragen zum Stromanschluss" in visitor.text


def test_a_good_file_is_added_beside_a_bad_one_and_can_be_removed(visit, home, invented_document):
    files = {"leer.txt": b"", "talwerke.txt": invented_document}
    visitor = upload(visit({"manage": True}, view="dokumente"), files, "talwerke")
    assert "leer.txt: Die Datei ist leer." in visitor.text and "talwerke.txt ist hinzugefügt" in visitor.text
    assert any("Talwerke" in name for name in visit().app.selectbox(key="operator").options)
    assert "talwerke.txt ist entfernt" in visitor.press("Entfernen").text
    assert not Store(home).entries()


def test_an_unrecognised_file_asks_for_an_id(visit, home, invented_document):
    visitor = upload(visit({"manage": True}, view="dokumente"), {"talwerke.txt": invented_document})
    assert "nicht hinzugefügt" in visitor.text and not Store(home).entries()


def test_a_changed_price_is_named_and_no_longer_shown(visit, home, originals_folder):
    changed = (originals_folder / "herrenberg.txt").read_bytes().replace(b"46,00", b"49,00")
    visitor = upload(visit({"manage": True}, view="dokumente"), {"neu.txt": changed})
    assert "Abweichende Preiszeilen" in visitor.text and "Kabel auf dem Grundstück" in visitor.text
    text = visit(operator="herrenberg", clause="2.1").text
    assert "geändert, siehe Original" in text and "46,00" not in text
