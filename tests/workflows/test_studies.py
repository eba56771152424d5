import math
from functools import cache

import pytest

import lentur
from lentur import InputError

thesis_study = cache(lentur.study_buckling)
pytestmark = pytest.mark.xdist_group("studies")  # so that it is worked out once


def test_the_default_ultimate_study():
    """The counts are those of the project's specification, for Damayanti's study."""
    table = lentur.study_ultimate()
    assert len(table) == 270
    assert set(table["flange"]) | set(table["web"]) == {"compact"}
    assert table["regime"].value_counts().to_dict() == {
        "elastic": 152,
        "inelastic": 95,
        "plastic": 23,
    }
    assert (table["by_shear (kN/m)"] < table["by_flexure (kN/m)"]).sum() == 33


def test_each_ultimate_load_by_its_closed_form():
    """WF 400x200x8x13 over 6 m: φMn 231.4 kN·m, φVn 460.8 kN, Ix 23,700 cm⁴."""
    (row,) = lentur.study_ultimate("WF 400x200", "6 m", fy="240 MPa").to_dict("records")
    by_deflection = 1.6 * 384 * 200e3 * 23_700e4 / (5 * 360 * 6000**3)
    loads = [row[f"by_{name} (kN/m)"] for name in ("flexure", "shear", "deflection")]
    assert loads == pytest.approx([8 * 231.4 / 36, 2 * 460.8 / 6, by_deflection], rel=2e-3)
    assert (row["governs"], row["ultimate_load (kN/m)"]) == ("flexure", min(loads))


@pytest.mark.parametrize(
    ("steel", "load", "centimetres"),
    [("BJ37", "point", 1017.7), ("BJ37", "uniform", 911.4), ("BJ52", "point", 788.8)],
)
def test_limit_lengths_of_the_thesis_section(steel, load, centimetres):
    """Priandaru and Rochmana (2001), with their Sx corrected."""
    table = thesis_study()
    rows = table[(table["vary"] == "grade") & (table["steel"] == steel) & (table["load"] == load)]
    assert set(rows["name"]) == {"900x300x16x28"}
    assert rows["limit_length (m)"].iloc[0] * 100 == pytest.approx(centimetres, abs=0.05)


def test_the_default_buckling_study_has_ten_tables():
    assert len(thesis_study().groupby(["vary", "load"])) == 10


def test_sensitivity_of_a_short_span_by_its_closed_form():
    """With no torsion, classic Mcr is proportional to Iy·d, so to d·tf·bf³."""
    base = lentur.section("PG 700x300x16x28", properties="classic")
    table = lentur.sensitivity(base, "0.1 m").set_index("dimension")
    expected = {"depth": 1, "flange-thickness": 1, "flange-width": 3, "web-thickness": 0}
    assert table["per_dimension"].to_dict() == pytest.approx(expected, abs=1e-3)
    flanges = 2 * 300 * 28 / (2 * 300 * 28 + 644 * 16)
    assert math.isclose(table["per_mass"]["flange-width"], 3 / flanges, rel_tol=1e-3)


@pytest.mark.parametrize(
    ("study", "options", "message"),
    [
        (lentur.study_buckling, {"vary": "colour"}, "Unknown parameter"),
        (lentur.study_buckling, {"values": "5 mm"}, "single parameter"),
        (lentur.study_buckling, {"vary": "depth", "values": ["1 m"] * 6}, "at most 5"),
        (lentur.study_buckling, {"base": "PG 900x300x8x20/200x14"}, "unequal flanges"),
        (lentur.study_buckling, {"spans": "2m:9m:0m"}, "does not go forward"),
        (lentur.study_ultimate, {"fy": ["240 MPa"] * 7}, "at most 6"),
        (lentur.study_ultimate, {"sections": ["WF 400x200"] * 1001}, "limit of 1,000"),
    ],
)
def test_bad_input(study, options, message):
    with pytest.raises(InputError, match=message):
        study(**options)
