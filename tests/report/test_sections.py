import json

import numpy as np
import pytest

import lentur


@pytest.mark.parametrize("suffix", ["json", "csv", "txt", "html"])
def test_an_array_of_sections_is_written_in_its_own_order(suffix, tmp_path):
    iwf = lentur.sections()
    heaviest = iwf[np.argsort(-iwf.mass.m)][:3]
    text = lentur.export(heaviest, tmp_path / f"a.{suffix}").read_text(encoding="utf-8")
    assert sorted(heaviest.name, key=text.index) == list(heaviest.name)


def test_classic_properties_carry_their_warning(tmp_path):
    section = lentur.section("WF 400x200", properties="classic")
    text = lentur.export(section, tmp_path / "a.json").read_text(encoding="utf-8")
    assert "Do not use them for design" in json.loads(text)["warnings"][0]


def test_an_array_is_not_made_from_names():
    with pytest.raises(lentur.InputError, match=r"lentur\.sections"):
        lentur.Sections(["WF 400x200"])
