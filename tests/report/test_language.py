from string import Formatter

import pytest

import lentur
from lentur.report.calculation.symbols import MEANINGS
from lentur.report.style import LANGUAGES, Style, translations
from lentur.report.text.blocks import encodable
from tests.phrases import phrases


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


OTHERS = [it for it in LANGUAGES if it != "en"]


@pytest.mark.parametrize("lang", OTHERS)
def test_a_language_has_every_phrase_and_no_other(lang):
    assert set(translations(lang)) == set(phrases())


@pytest.mark.parametrize("lang", OTHERS)
def test_translations_keep_their_fields(lang):
    assert not [it for it, said in translations(lang).items() if fields(it) != fields(said)]


def test_a_failing_ratio_never_prints_as_one():
    assert [Style().ratio(it) for it in (0.9996, 1.0, 1.0001)] == ["1.000", "1.000", "1.001"]


def test_a_result_shows_itself_in_jupyter_with_users_text_escaped():
    page = lentur.check(
        "IPE 300", lentur.Beam.simple("4 m", dead="5 kN/m", name="<script>")
    )._repr_html_()
    assert ("PASS" in page, "&lt;script&gt;" in page, "<script>" in page) == (True, True, False)


def test_every_symbol_can_be_spelled_in_ascii():
    assert "?" not in encodable(" ".join([*MEANINGS, *MEANINGS.values()]), "ascii")
