"""Beams of any form. Expected values are closed forms, F1-1, and properties that must hold."""

import numpy as np
import pytest

import lentur
from lentur import Beam, InputError
from tests.beams import built, mirrored, random_beam

WF, UNEQUAL = "WF 400x200x8x13", "PG 600x250x8x18/180x12"
ENDS = [{"at": "0 m"}, {"at": "6 m"}]
TWO = [*ENDS, {"at": "12 m"}]
UNIFORM = [{"case": "factored", "value": "20 kN/m"}]
EI = 200e6 * 237.044e-6  # kN·m²
MESH = 1e-3  # the accuracy of the eigen solution


def near(value):
    return pytest.approx(value, rel=0.002)


def general(length="6 m", supports=ENDS, loads=UNIFORM, **options):
    return Beam.general(length, supports=supports, loads=loads, self_weight=False, **options)


def strength(Lb, Cb):
    return lentur.capacity(WF, Lb=Lb, Cb=Cb).flexure.available.m_as("kN*m")


def extents(result):
    return [(it.start.m, it.end.m, it.flange, it.Lb.m) for it in result.segments]


@pytest.mark.parametrize(
    ("make", "moment", "shear", "deflection", "Cb"),
    [(Beam.fixed, 1 / 12, 1 / 2, 1 / 384, 2.38), (Beam.propped, 1 / 8, 5 / 8, 1 / 184.6, 2.083)],
)
def test_fixed_and_propped_spans(make, moment, shear, deflection, Cb):
    result = lentur.check(WF, make("6 m", live="10 kN/m", self_weight=False), method="asd")
    expected = [360 * moment, 60 * shear, 1e4 * 6**4 * deflection / EI]
    assert [it.demand.m for it in result.checks[:3]] == near(expected)
    assert result.flexure.Cb == near(Cb)


@pytest.mark.parametrize("support", ["fixed", "propped", "cantilever"])
@pytest.mark.parametrize(("load", "typed"), [("point", "9 kN"), ("uniform", "9 kN/m")])
def test_mcr_and_check_agree(support, load, typed):
    beam = getattr(Beam, support)("6 m", factored=typed, self_weight=False)
    found = lentur.check(WF, beam, load_at="bottom").buckling
    expected = lentur.mcr(WF, "6 m", load=load, support=support, load_at="bottom")
    for name in ("code", "energy", "exact", "exact_top", "critical_load"):
        ours, theirs = getattr(found, name), getattr(expected, name)
        assert ours is theirs or ours.m == pytest.approx(theirs.m, rel=1e-6)


def test_under_a_slab_the_bottom_flange_is_unbraced_past_the_inflection_point():
    slab = [{"from": "0 m", "to": "12 m", "flange": "top"}]
    result = lentur.check("WF 250x125", general("12 m", TWO, braces=slab))
    assert extents(result) == [(0, 6, "bottom", 6), (6, 12, "bottom", 6)]
    assert (result.segments[0].Mu.m, result.flexure.Cb) == near((90, 2.083))


def test_each_flange_has_its_own_lengths():
    purlins = [{"at": f"{x} m", "flange": "top"} for x in (2, 4)]
    down = lentur.check(WF, general(braces=purlins))
    assert extents(down) == [(0, 2, "top", 2), (2, 4, "top", 2), (4, 6, "top", 2)]
    up = lentur.check(
        WF, general(loads=[{"case": "factored", "value": "-20 kN/m"}], braces=purlins)
    )
    assert extents(up) == [(0, 6, "bottom", 6)]
    assert up.checks[0].ratio == near(90 / strength("6 m", 1.136))


def test_a_flange_held_over_part_of_the_span():
    result = lentur.check(WF, general(braces=[{"from": "0 m", "to": "2 m", "flange": "top"}]))
    assert extents(result) == [(0, 2, "top", 0), (2, 6, "top", 4)]


@pytest.mark.parametrize(
    "brace", [{"lateral": "50 kN/m"}, {"height": "centre"}, {"twist": "9 kNm/rad"}]
)
def test_the_code_does_not_count_a_spring_or_a_brace_off_the_flanges(brace):
    bare, braced = (lentur.check(WF, general(braces=it)) for it in ([], [brace | {"at": "3 m"}]))
    assert braced.ratio == pytest.approx(bare.ratio)
    assert braced.buckling.factor > bare.buckling.factor * 1.01


@pytest.mark.parametrize(("flange", "Cb"), [("both", 2.326), ("bottom", 1)])
def test_only_a_brace_on_both_flanges_holds_a_tip(flange, Cb):
    result = lentur.check(WF, general("9 m", braces=[{"at": "9 m", "flange": flange}]))
    assert result.segments[-1].Cb == near(Cb)


def test_an_overhangs_deflection_includes_the_rotation_of_its_support():
    result = lentur.check(
        WF, general("8 m", loads=[{"case": "live", "value": "10 kN", "at": "8 m"}])
    )
    live = result.checks[2]
    assert (live.demand.m_as("m"), live.available.m_as("m")) == near(
        (10 * 4 * 8 / (3 * EI), 4 / 360)
    )


def test_combinations_of_ones_own_replace_the_codes():
    loads = [{"case": "dead", "value": "10 kN/m"}, {"case": "wind", "value": "4 kN/m"}]
    own = [{"dead": 1.35, "wind": 1.5}, {"dead": 1, "wind": -10}]
    flexure = lentur.check(WF, general(loads=loads, combinations=own)).checks[0]
    assert (flexure.combination, flexure.demand.m) == ("D-10W", near(30 * 4.5))


def test_design_by_buckling_analysis_reads_the_strength_at_the_exact_mcr():
    """The project's specification gives 206.0 with every load on top. Self weight is not."""
    loads = {"dead": "12 kN/m", "live": "10 kN/m"}
    options = {"load_at": "top", "ltb": "exact"}
    bare = lentur.check(WF, Beam.simple("6 m", self_weight=False, **loads), **options)
    assert (bare.flexure.Mn.m, bare.flexure.Cb) == near((206.0, 1.136))
    assert 206 < lentur.check(WF, Beam.simple("6 m", **loads), **options).flexure.Mn.m < 208


@pytest.mark.parametrize("section", [WF, "PG 1200x300x10x20"])
def test_the_effective_length_is_where_the_codes_mcr_is_the_exact_one(section):
    result = lentur.check(section, Beam.simple("4 m", dead="9 kN/m"), load_at="top", ltb="exact")
    Le = result.segments[0].Le
    assert lentur.mcr(section, Le, load="uniform").code.m == pytest.approx(result.buckling.exact.m)
    assert result.flexure.Mn == lentur.capacity(section, Lb=Le, Cb=result.flexure.Cb).flexure.Mn


def test_analysis_does_not_shorten_lb_where_the_code_drops_j():
    beam = Beam.simple("12 m", dead="9 kN/m")
    by_code, exact = (
        lentur.check("PG 1500x350x8x20", beam, ltb=it, load_at="bottom") for it in ("code", "exact")
    )
    assert exact.buckling.exact > exact.buckling.code
    assert exact.flexure.Mn == by_code.flexure.Mn


@pytest.mark.parametrize(
    ("load", "load_at", "warning"),
    [
        ("40 kN/m", "centre", None),
        ("45 kN/m", "centre", "If the loads sit on the top flange"),
        ("45 kN/m", "top", "The code passes this beam, but its exact Mcr fails it"),
        ("60 kN/m", "centre", None),
    ],
)
def test_a_pass_that_the_exact_mcr_would_overturn_is_warned_of(load, load_at, warning):
    """φMn is 231.4 kN·m by the code, and 0.9 × 206.0 with the load on top."""
    beam = Beam.simple("6 m", factored=load, self_weight=False)
    result = lentur.check(WF, beam, load_at=load_at, ltb="code")
    assert result.passes is (load != "60 kN/m")
    assert [it.startswith(warning) for it in result.warnings[-1:]] == [True] * bool(warning)


def with_braces(seed, count):
    random, data = np.random.default_rng(seed), random_beam(seed, most_spans=2)
    braces = []
    for _ in range(count):
        start, end = np.sort(random.uniform(0, data["length"], 2)).round(1).tolist()
        place = {"at": start} if random.random() < 0.7 else {"from": start, "to": end}
        braces.append(place | {"flange": str(random.choice(["top", "bottom", "both"]))})
    return data | {"braces": braces}


def factor(data, section=UNEQUAL, **options):
    return lentur.check(section, built(data), **options).buckling.lowest_factor or np.inf


@pytest.mark.parametrize("seed", range(15))
def test_mirroring_changes_nothing(seed):
    data = with_braces(seed, 2)
    one, other = (lentur.check(UNEQUAL, built(it), load_at="top") for it in (data, mirrored(data)))
    assert [it.ratio for it in one.checks] == pytest.approx(
        [it.ratio for it in other.checks], rel=1e-7
    )
    assert one.buckling.lowest_factor == pytest.approx(other.buckling.lowest_factor, rel=1e-4)


@pytest.mark.parametrize("seed", range(15))
def test_adding_a_brace_never_lowers_the_exact_mcr(seed):
    factors = np.array([factor(with_braces(seed, count)) for count in range(4)])
    assert (factors[1:] >= factors[:-1] * (1 - MESH)).all()


@pytest.mark.parametrize("seed", range(15))
def test_moving_a_downward_load_higher_never_raises_the_exact_mcr(seed):
    data = with_braces(seed, 1)
    data["loads"] = [it | {"value": abs(it["value"])} for it in data["loads"][:2]]
    heights = ["bottom", "centre", "top", "900 mm"]
    factors = np.array([factor(data, load_at=height) for height in heights])
    assert (factors[1:] <= factors[:-1] * (1 + MESH)).all()


@pytest.mark.parametrize("hair", [1e-7, 1e-3, 1.0])
def test_two_points_a_hair_apart_are_as_one(hair):
    def result(gap):
        at, beside, end = (f"{x:.9f} mm" for x in (2500, 2500 + gap, 6000 - gap))
        loads = [{"case": "dead", "value": "9 kN", "at": x} for x in (at, beside, "4 m")]
        braces = [{"at": at}, {"at": beside}, {"at": end, "flange": "top"}]
        return lentur.check(
            WF, general(supports=[ENDS[0], {"at": end}], loads=loads, braces=braces), load_at="top"
        )

    assert result(hair).buckling.factor == pytest.approx(result(0).buckling.factor, rel=MESH)
    assert result(hair).checks[0].ratio == pytest.approx(result(0).checks[0].ratio, rel=MESH)
    assert result(hair).ratio >= result(0).ratio * (1 - MESH)


def test_a_support_free_to_twist_is_for_analysis_only_and_its_reactions_height_counts():
    def beam(**more):
        return general("12 m", [TWO[0], TWO[1] | {"braced": False} | more, TWO[2]])

    with pytest.raises(InputError, match=r"6 m is free to twist.*--ltb exact"):
        lentur.check(WF, beam())
    seated, hung = (lentur.check(WF, beam(height=it), ltb="exact") for it in ("bottom", "top"))
    assert seated.segments[0].Lb.m == 12
    assert seated.buckling.factor < 0.9 * hung.buckling.factor


@pytest.mark.parametrize("ltb", ["code", "exact"])
def test_rank_agrees_with_check(ltb):
    loads = [{"case": "dead", "value": "9 kN/m"}, {"case": "live", "value": "9 kN/m", "to": "9 m"}]
    beam = Beam.general("12 m", supports=TWO, loads=loads, braces=[{"at": "2 m", "flange": "top"}])
    sections = [it for it in lentur.sections() if it.common and it.d.m <= 400]
    options = {"ltb": ltb, "load_at": "top"}
    table = lentur.rank(beam, sections=sections, top=99, **options)
    results = {it.name: lentur.check(it, beam, **options) for it in sections}
    passing = {name: it.ratio for name, it in results.items() if it.passes}
    assert dict(zip(table["name"], table["ratio"], strict=True)) == pytest.approx(passing, rel=1e-9)
    with pytest.raises(InputError, match="its own length"):
        lentur.rank(beam, "9 m")


LOOSE = [it | {"braced": False} for it in ENDS]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"supports": ENDS[:1]}, "mechanism"),
        ({"supports": []}, "mechanism"),
        ({"supports": [*ENDS, {"at": "5.99 m"}]}, "less than 0.1 m apart"),
        ({"supports": [*ENDS, {"at": "7 m"}]}, "supports, item 3: at: '7 m' is out of range"),
        ({"supports": LOOSE}, "moving or turning sideways"),
        ({"supports": [{"at": "0 m", "type": "fixed", "lateral_bending": "free"}]}, "sideways"),
        (
            {"supports": LOOSE, "braces": [it | {"flange": "bottom"} for it in ENDS]},
            "from twisting",
        ),
        ({"supports": [{"at": "0 m", "typ": "fixed"}]}, "Did you mean 'type'"),
        ({"loads": [{"case": "live", "value": "9 kN", "at": "6.1 m"}]}, "out of range"),
        ({"loads": [{"case": "live", "value": "9 kN"}]}, "needs a position"),
        ({"loads": [{"case": "snow", "value": "9 kN/m"}]}, "Unknown load case"),
        ({"loads": [{"value": "9 kN/m"}]}, "needs a case"),
        ({"loads": [UNIFORM[0] | {"from": "4 m", "to": "2 m"}]}, "further along"),
        ({"loads": [UNIFORM[0] | {"height": "up"}]}, "Unknown height"),
        ({"loads": "9 kN/m"}, "not a list of tables"),
        ({"braces": [{"flange": "top"}]}, "either `at`"),
        ({"braces": [{"at": "3 m", "flange": "both", "twist": "9 kNm/rad"}]}, "already prevents"),
        ({"braces": [{"at": "3 m", "lateral": "9 kN"}]}, "rigid or 500 kN/m"),
        (
            {"loads": [{"case": "live", "value": "9 kN/m"}], "combinations": [{"dead": 1.4}]},
            "has live load",
        ),
    ],
)
def test_bad_beams(options, message):
    with pytest.raises(InputError, match=message):
        lentur.check(WF, general(**options), ltb="exact")


@pytest.mark.parametrize("places", [["7 mm"], ["390 mm", "5.7 m"]])
def test_a_brace_beside_a_support_is_no_clamp_in_a_verdict_or_a_warning(places):
    def checked(brace_at, load, **options):
        return lentur.check(
            WF, Beam.simple("6 m", factored=load, brace_at=brace_at), load_at="top", **options
        )

    bare, crowded = (checked(it, "52 kN/m", ltb="exact") for it in ([], places))
    assert (crowded.ratio, crowded.passes) == (pytest.approx(bare.ratio), False)
    result = checked(places, "48 kN/m")
    assert (result.governs, result.passes) == ("buckling", False)
    assert "count" in result.warnings[0]


def test_own_combinations_do_not_let_one_live_load_cancel_another():
    loads = [{"case": "live", "value": "36 kN/m"}, {"case": "live", "value": "-60 kN", "at": "3 m"}]
    result = lentur.check(WF, general(loads=loads, combinations=[{"live": 1.6}]))
    assert result.checks[0].demand.m == near(1.6 * 36 * 4.5)


def test_roof_live_load_is_patterned():
    beam = general("9 m", loads=[{"case": "roof", "value": "10 kN/m"}])
    assert lentur.check(WF, beam).spans[0].M_max.m == near(1.6 * 45)


def test_a_stub_past_a_bearing_has_no_deflection_limit_of_its_own():
    result = lentur.check(WF, general("6.1 m", loads=[{"case": "live", "value": "10 kN/m"}]))
    assert (result.checks[2].available.m, result.checks[2].at.m) == (near(6000 / 360), 0)
    assert "overhang under 1/20" in " ".join(result.not_checked)


def test_a_moment_on_a_fixed_support_bends_nothing():
    result = lentur.check(WF, Beam.fixed("6 m", live="100 kNm at 6 m", self_weight=False))
    assert (result.buckling.factor, len(result.segments)) == (None, 1)
    assert "sits on a support" in result.warnings[0]


def test_by_analysis_the_suggestion_is_the_first_of_the_ranking():
    beam = Beam.simple("6 m", dead="12 kN/m", live="14 kN/m")
    options = {"load_at": "top", "ltb": "exact"}
    suggested = lentur.check("WF 300x150", beam, **options).suggestion.name
    assert suggested == lentur.rank(beam, **options)["name"][0]


def test_spans_joined_by_a_plus_are_continuous():
    """Two equal spans under w: wL²/8 over the middle support, which takes 1.25wL."""
    beam = lentur.Beam.simple("6 m + 6e+3 mm", factored="10 kN/m", braces=1, self_weight=False)
    result = lentur.check("WF 400x200", beam)
    assert result.spans[0].M_min.m_as("kN*m") == pytest.approx(-45)
    assert result.reactions[1].R_max.m_as("kN") == pytest.approx(75)
    assert {it.end.m_as("m") for it in result.segments} == {3, 6, 9, 12}
    with pytest.raises(lentur.InputError, match="needs a position"):
        lentur.Beam.simple("6 m + 6 m", live="40 kN")
