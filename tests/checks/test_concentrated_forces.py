"""J10.1, J10.5 and the bearing that a support needs, against the equations worked by hand."""

import math

import numpy as np
import pytest

import lentur
from lentur import Beam

WF = "WF 400x200x8x13"  # h = 342 mm, k = 29 mm, and Fy = 240 MPa
SQUEEZED = 0.9 * 24 * 8**3 * math.sqrt(200e3 * 240) / 342 / 1e3  # J10-8: 224 kN
PULLED = 0.9 * 6.25 * 240 * 13**2 / 1e3  # J10-1: 228 kN
BORNE = {"bearing": "200 mm", "load_bearing": "200 mm"}


def checks(beam, **options):
    found = lentur.check(WF, beam, **options).checks
    return {it.name: (it.demand.m, it.available.m) for it in found}


def over_a_support(place="6 m", **fittings):
    loads = {"dead": ["8 kN/m", f"150 kN at {place}"], "live": f"100 kN at {place}"}
    return Beam.simple("6 m + 6 m", braces="continuous", **loads, **fittings)


@pytest.mark.parametrize("place", ["6 m", "5.9 m", "6.15 m"])
def test_a_load_over_a_support_squeezes_the_web(place):
    result = lentur.check(WF, over_a_support(place, **BORNE))
    assert checks(result.beam)["web_compression"] == pytest.approx((340, SQUEEZED))
    assert (result.governs, result.ratio) == ("web_compression", pytest.approx(1.52, abs=0.005))


@pytest.mark.parametrize("given", BORNE)
def test_one_bearing_of_the_two_is_enough_to_check_it(given):
    assert "web_compression" in checks(over_a_support(**{given: "200 mm"}))


def test_a_stiffener_or_a_load_far_away_leaves_it_out():
    assert "web_compression" not in checks(over_a_support(bearing_stiffener="90x12"))
    assert "web_compression" not in checks(over_a_support("4 m", **BORNE))


def test_at_the_end_of_the_beam_half_the_strength_is_left():
    beam = Beam.simple("6 m", factored="100 kN at 0 m", **BORNE)
    assert checks(beam)["web_compression"] == pytest.approx((100, SQUEEZED / 2))


def test_a_prop_under_a_load_squeezes_the_web_though_the_two_cancel():
    loads = [{"value": "300 kN"}, {"value": "-300 kN", "height": "bottom"}]
    found = checks(Beam.simple("6 m", factored=loads, **BORNE))
    assert found["web_compression"] == pytest.approx((300, SQUEEZED))
    assert found["web_yielding"][0] == pytest.approx(300)


def test_opposite_loads_side_by_side_do_not_cancel_in_the_web():
    beam = Beam.simple("6 m", factored=["300 kN at 3 m", "-300 kN at 3.3 m"], **BORNE)
    assert checks(beam)["web_crippling"][0] == pytest.approx(300)


@pytest.mark.parametrize(
    ("load", "load_at", "pulls"),
    [
        ("250 kN", "bottom", True),
        ("250 kN", "-300 mm", True),
        ("-250 kN", "centre", True),
        ("250 kN", "top", False),
    ],
)
def test_a_load_that_pulls_bends_the_flange(load, load_at, pulls):
    beam = Beam.simple("3 m", factored=load, load_bearing="100 mm")
    found = checks(beam, load_at=load_at).get("flange_bending")
    assert found == (pytest.approx((250, PULLED)) if pulls else None)


def test_a_support_that_holds_an_end_down_pulls_on_half_the_strength():
    beam = Beam.simple("3 m", factored="-80 kN/m", bearing="100 mm", self_weight=False)
    assert checks(beam)["flange_bending"] == pytest.approx((120, PULLED / 2))
    allowed = checks(beam, method="asd")["flange_bending"][1]
    assert allowed == pytest.approx(PULLED / 2 / 0.9 / 1.67)


def test_the_bearing_needed_by_web_crippling():
    """J10-5b solved for lb, and never less than k."""
    heavy, light = (Beam.simple("2 m", factored=f"{w} kN/m", self_weight=False) for w in (250, 9))
    needed = [lentur.check(WF, it).reactions[0].bearing_needed.m_as("mm") for it in (heavy, light)]
    bare = 0.75 * 0.4 * 8**2 * math.sqrt(200e3 * 240 * 13 / 8)
    assert needed == pytest.approx([((250e3 / bare - 1) / (8 / 13) ** 1.5 + 0.2) * 400 / 4, 29])


@pytest.mark.parametrize("seed", range(12))
def test_the_bearing_needed_just_passes(seed):
    random = np.random.default_rng(seed)
    section = [WF, "PG 900x300x8x16", "WF 600x200"][seed % 3]
    loads = {"span": ["3 m", "3 m + 2 m"][seed % 2], "dead": f"{random.uniform(210, 280):.1f} kN/m"}
    method = ["lrfd", "asd"][seed // 6]
    reactions = lentur.check(section, Beam.simple(**loads), method=method).reactions
    bearing = max(it.bearing_needed for it in reactions)
    result = lentur.check(section, Beam.simple(**loads, bearing=bearing), method=method)
    worst = max(it.ratio for it in result.checks if it.name in ("web_yielding", "web_crippling"))
    assert worst == pytest.approx(1)


def test_a_girder_that_needs_long_bearings_is_warned_of():
    loads = {"dead": "150 kN", "live": "150 kN", "braces": 1}
    result = lentur.check("PG 900x300x6x20", Beam.simple("6 m", **loads))
    assert result.passes
    support, load = (str(it) for it in result.warnings if "J10.3" in it)
    assert support.startswith("The support at 0 m needs a bearing")
    assert load.startswith("The point load at 3 m needs a bearing")
    stiffened = lentur.check(
        "PG 900x300x6x20", Beam.simple("6 m", bearing_stiffener="140x14", **loads)
    )
    assert not [it for it in stiffened.warnings if "J10" in it]
    assert stiffened.reactions[0].bearing_needed is None


@pytest.mark.parametrize(
    ("beam", "load_at", "clause"),
    [
        (over_a_support(), "centre", "J10.5"),
        (Beam.simple("3 m", factored="250 kN"), "bottom", "J10.1"),
    ],
)
def test_a_need_for_stiffeners_is_warned_of_with_no_bearing_given(beam, load_at, clause):
    warnings = lentur.check(WF, beam, load_at=load_at).warnings
    assert any("needs stiffeners" in it and clause in it for it in warnings)
