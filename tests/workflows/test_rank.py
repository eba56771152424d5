import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lentur
from lentur import Beam, InputError

FLOOR = Beam.simple("6 m", dead="12 kN/m", live="10 kN/m")


def test_lightest_sections_of_the_floor_beam():
    """The sizes are those that the project's specification lists."""
    table = lentur.rank(FLOOR, "2m:12m:2m", top=1)
    assert table["name"].str.removeprefix("WF ").tolist() == [
        *("125x60x6x8", "250x125x6x9", "396x199x7x11"),
        *("340x250x9x14", "434x299x10x15", "494x302x13x21"),
    ]
    assert table["span (m)"].tolist() == [2, 4, 6, 8, 10, 12]


def test_aisc_example_f4_selects_w24x55():
    """AISC Design Examples, F.4: 30 ft, braced, with live deflection limited to 1 in."""
    beam = Beam.simple(
        "30 ft", dead="0.8 klf", live="2 klf", braces="continuous", self_weight=False
    )
    table = lentur.rank(beam, catalog="aisc", fy="50 ksi", live_limit="1 in", total_limit=None)
    assert (table["name"][0], table["governs"][0]) == ("W24X55", "live_deflection")


@st.composite
def beams(draw):
    def load(unit, low, high):
        return f"{draw(st.integers(low, high))} {unit}"

    make = draw(st.sampled_from([Beam.simple, Beam.cantilever]))
    return make(
        load("m", 2, 9),
        dead=load("kN/m", 0, 15),
        live=[load("kN", 1, 60) + " at 1.5 m", load("kN/m", 0, 10)][: draw(st.integers(1, 2))],
        wind=load("kN/m", -25, 5),
        braces=draw(st.sampled_from([0, 1, 3, "continuous"])),
    )


@settings(max_examples=12)
@given(beams(), st.sampled_from(["lrfd", "asd"]), st.sampled_from(["BJ37", "SM490"]))
def test_listed_sections_pass_check_alike_and_no_lighter_one_does(beam, method, steel):
    table = lentur.rank(beam, method=method, steel=steel, top=3)
    heaviest = table["mass (kg/m)"].max() * 1.001 if table["passes"].sum() == 3 else math.inf
    checked = {
        it.name: (it.mass.m, lentur.check(it, beam, method=method, steel=steel))
        for it in lentur.sections()
        if it.mass.m <= heaviest
    }
    passing = sorted((mass, name) for name, (mass, result) in checked.items() if result.passes)
    listed = table[table["passes"]]
    assert listed["name"].tolist() == [name for _, name in passing[:3]]
    for row in table.to_dict("records"):
        result = checked[row["name"]][1]
        assert row["ratio"] == pytest.approx(result.ratio, rel=1e-12)
        assert (row["governs"], row["regime"]) == (result.governs, result.flexure.regime)


def test_filters():
    shallow = lentur.rank(FLOOR, max_depth="300 mm", top=88)["name"]
    assert max(lentur.section(name).d.m for name in shallow) == 300
    assert all(lentur.section(it).common for it in lentur.rank(FLOOR, common=True)["name"])
    assert lentur.rank(FLOOR, catalog="euro")["name"][0].startswith(("IPE", "HE"))
    own = lentur.rank(FLOOR, sections=["PG 500x250x6x12", "WF 100x50"])
    assert own["name"].tolist() == ["PG 500x250x6x12"]


def test_when_nothing_passes_the_nearest_miss_is_the_smallest_ratio():
    (row,) = lentur.rank(FLOOR, max_depth="150 mm").to_dict("records")
    shallow = [it for it in lentur.sections() if it.d.m <= 150]
    best = min((lentur.check(it, FLOOR) for it in shallow), key=lambda it: it.ratio)
    assert (row["passes"], row["name"]) == (False, best.section.name)
    assert row["fails"].split(", ") == [it.name for it in best.checks if not it.passes]


@pytest.mark.parametrize("make", [Beam.simple, Beam.cantilever])
@pytest.mark.parametrize("method", ["lrfd", "asd"])
def test_a_safe_load_passes_and_a_little_more_fails(make, method):
    table = lentur.rank(make("4 m"), ["1 m", "4 m", "11 m"], common=True, method=method)
    for row in table[table["passes"]].to_dict("records")[::4]:
        span, safe = f"{row['span (m)']} m", row["safe_load (kN/m)"]
        verdicts = [
            lentur.check(row["name"], make(span, live=f"{load:.15e} kN/m"), method=method).passes
            for load in (safe, safe * 1.0001)
        ]
        assert verdicts == [True, False], row


def test_a_failing_check_suggests_the_lightest_that_passes():
    assert lentur.check("WF 200x100", FLOOR).suggestion.name == "WF 396x199x7x11"
    assert lentur.check("WF 400x200", FLOOR).suggestion is None
    assert lentur.check("WF 400x200", Beam.simple("60 m", dead="90 kN/m")).suggestion is None


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"spans": "2m:12m:0m"}, "does not go forward"),
        ({"spans": "12m:2m:2m"}, "does not go forward"),
        ({"spans": "2m:12m:-2m"}, "does not go forward"),
        ({"spans": "2m:12m"}, "first:last:step"),
        ({"spans": "1m:200m:0.001mm"}, "limit of 1,000"),
        ({"spans": []}, "No span"),
        ({"spans": np.array([2.0, 4.0])}, "has no unit"),
        ({"top": 0}, "1 or more"),
        ({"max_depth": "60 mm"}, "No section is left"),
        ({"catalog": "aisc", "common": True}, "Only the iwf"),
        ({"properties": "classic"}, "overstate Cw"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        lentur.rank(FLOOR, **options)


def test_a_load_off_the_shortest_span_is_refused():
    with pytest.raises(InputError, match="lies off the span of 2 m"):
        lentur.rank(Beam.simple("6 m", live="9 kN at 3 m"), ["2 m", "6 m"])


def test_a_ranking_has_the_cautions_of_a_check():
    beam = lentur.Beam.simple("9 m", dead=["6 kN/m", "9 kN at 0 m"])
    checked = lentur.check("WF 400x200", beam, Cb=3).warnings[:2]
    assert ["support" in checked[0], "Cb is given" in checked[1]] == [True, True]
    assert set(checked) <= set(lentur.rank(beam, Cb=3).attrs["warnings"])
