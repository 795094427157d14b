"""Every format gives the same graph or points, however the file was saved."""

import codecs
import json
import subprocess
import sys

import pytest

import upward
from upward.formats import parse
from upward.formats.decoding import CODECS

DIAMOND = [["start", "Müller"], ["start", "café"], ["Müller", "end"], ["café", "end"]]
POINTS = [[0, -2], [1.5, 0.25], [-3, 1200], [2500.75, 7]]
OF_POINTS = {"points.csv", "xy.csv", "pairs.csv", "pairs.txt", "four.tsp", "cgshop.json"}

SAVINGS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be with a mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-le": lambda text: text.encode("utf-16-le"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "one stray byte": lambda text: text.encode().replace("é".encode(), b"\xe9", 1),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "empty rows": lambda text: "\n \n" + text.replace("\n", "\n\n"),
    "trailing blanks": lambda text: text.replace("\n", "  \n"),
    "no last line end": str.rstrip,
    "ctrl-z": lambda text: text + "\x1a",
    "markdown fence": lambda text: f"```text\n{text}```\n",
}


def test_each_sample_holds_what_it_should(sample, tmp_path):
    misnamed = tmp_path / "input.json"
    misnamed.write_bytes(sample.read_bytes())
    instance = upward.read(misnamed, notify=lambda notice: None)
    if sample.name in OF_POINTS:
        assert instance == {"format": 1, "points": POINTS}
    else:
        assert (instance["vertices"], instance["edges"]) == (["start", "Müller", "café", "end"], DIAMOND)


@pytest.mark.parametrize("saving", SAVINGS)
def test_the_way_of_saving_changes_nothing(sample, saving):
    text = sample.read_text("utf-8")
    assert parse(SAVINGS[saving](text)).instance == parse(text).instance


@pytest.mark.parametrize(("name", "page"), [("Müller", "1252"), ("Москва", "1251")])
def test_a_guessed_code_page_is_named(name, page):
    reading = parse(f"s -> {name}".encode(f"cp{page}"))
    assert reading.instance["edges"] == [["s", name]]
    assert f"Windows-{page}" in reading.notices[0]


def declared(name, encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?><graphml><node id="{name}"/></graphml>'.encode(
        encoding
    )


DECLARED = {"Łódź": "windows-1250", "Я": "windows-1251", "ü": "ISO-8859-1", "€": "ISO-8859-15"}


@pytest.mark.parametrize("name", DECLARED)
def test_a_declared_code_page_needs_no_guess(name):
    reading = parse(declared(name, DECLARED[name]))
    assert (reading.instance["vertices"], reading.notices) == ([name], ())


def test_another_declared_encoding_is_refused_by_name():
    with pytest.raises(upward.InputError, match="shift_jis"):
        parse(declared("表", "Shift_JIS"))


def test_reading_loads_only_the_listed_codecs():
    files = [declared(*pair) for pair in DECLARED.items()] + [declared("表", "Shift_JIS")]
    files += [SAVINGS[name]("s -> café -> ü") for name in list(SAVINGS)[:8]] + [b"\0\0\xfe\xff\0\0\0a"]
    script = f"""
import contextlib, json, sys
from upward.formats import parse
before = set(sys.modules)
for data in {files!r}:
    with contextlib.suppress(ValueError):
        parse(data)
print(json.dumps([name[10:] for name in set(sys.modules) - before if name.startswith("encodings.")]))
"""
    loaded = json.loads(subprocess.check_output([sys.executable, "-c", script]))
    assert {*loaded, "utf_8"} == set(CODECS)


def test_notices_go_to_the_callback_or_else_become_warnings(tmp_path):
    path = tmp_path / "twice.txt"
    path.write_text("a -> b\na -> b")
    notices = []
    instance = upward.read(path, notify=notices.append)
    assert notices == ["Merged 1 repeated edge: a → b."]
    with pytest.warns(UserWarning, match="Merged 1 repeated edge"):
        assert upward.read(path) == instance


def test_a_path_that_cannot_be_read_is_malformed(tmp_path):
    for path in tmp_path, tmp_path / "missing", "a\0b", None:
        with pytest.raises(upward.InputError) as caught:
            upward.read(path)
        assert caught.value.code == "malformed"
