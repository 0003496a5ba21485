from pathlib import Path

import pytest

from assistant.evaluation import CasesError, read_cases

LINE = '{"id": "a", "group": "chat", "turns": ["Grüß Gott"], "expect": {"kind": ["chat"]}, "note": "ignored"}'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_files_are_read_however_they_were_saved(tmp_path, encoding, line_end):
    path = tmp_path / "cases.jsonl"
    path.write_bytes(line_end.join([LINE, "", LINE]).encode(encoding))
    assert [case.turns for case in read_cases(path)] == [("Grüß Gott",)] * 2


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (LINE[:-1], "not valid JSON at column"),
        ("[1]", "one JSON object"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
        (LINE.replace('["Grüß Gott"]', '"Hallo"'), "turns: Input should be a valid list"),
        (LINE.replace('"group": "chat", ', ""), "group: Field required"),
        (LINE.replace('["chat"]', '["chat"], "cites": []'), "expect.cites: Extra inputs"),
        (LINE.replace('["chat"]', '["price"]'), "expect.kind.0: Input should be 'quote'"),
        (LINE.replace('["chat"]', '["quote"]'), "needs `quotes`"),
        (LINE.replace('["chat"]', '["clause"]'), "needs `cite`"),
    ],
)
def test_a_bad_line_names_file_line_and_cause(tmp_path, line, cause):
    path = tmp_path / "cases.jsonl"
    path.write_text(f"{LINE}\n\n{line}\n", "utf-8")
    with pytest.raises(CasesError, match=f"cases.jsonl, line 3: .*{cause}"):
        read_cases(path)


@pytest.mark.parametrize(("data", "cause"), [(None, "cannot be read"), (b"\n", "no cases"), (bytes(99), "not text")])
def test_a_bad_file_names_its_cause(tmp_path, data, cause):
    path = tmp_path / "cases.jsonl"
    if data:
        path.write_bytes(data)
    with pytest.raises(CasesError, match=f"cases.jsonl .*{cause}"):
        read_cases(path)


def test_every_line_of_our_own_files_is_a_case():
    paths = list((Path(__file__).parents[2] / "eval").glob("*.jsonl"))
    assert paths
    for path in paths:
        assert len(read_cases(path)) == len(path.read_bytes().strip().splitlines())
