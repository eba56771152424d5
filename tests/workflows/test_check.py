"""Expected values are closed forms of statics and F1-1, and the project's reference case."""

import copy
import pickle

import numpy as np
import pytest

import lentur
from lentur import Beam, InputError

WF = "WF 400x200x8x13"
UNEQUAL = "PG 900x300x8x20/200x14"
EI = 200e6 * 237.044e-6  # kN·m²


def near(value):
    return pytest.approx(value, rel=0.002)


def bare(span="6 m", make=Beam.simple, section=WF, check=None, **options):
    return lentur.check(section, make(span, self_weight=False, **options), **(check or {}))


def named(result, name):
    return next(it for it in result.checks if it.name == name)


def strength(Lb, Cb=1.0, section=WF, **options):
    return lentur.capacity(section, Lb=Lb, Cb=Cb, **options).flexure.available.m_as("kN*m")


def test_reference_case():
    result = lentur.check(WF, Beam.simple("6m", dead="12 kN/m", live="10 kN/m"), steel="BJ37")
    flexure, shear, live, _ = result.checks
    assert (result.passes, result.governs, flexure.combination) == (True, "flexure", "1.2D+1.6L")
    assert [flexure.demand.m_as("kN*m"), flexure.available.m_as("kN*m")] == near([140.3, 231.4])
    assert [result.flexure.Cb, result.ratio] == near([1.136, 0.606])
    assert [shear.available.m_as("kN"), live.demand.m_as("mm")] == near([460.8, 3.56])
    buckling = result.buckling
    assert [buckling.code.m_as("kN*m"), buckling.energy.m_as("kN*m")] == near([289.4, 293.1])
    assert buckling.critical_load.m_as("kN/m") == near(8 * 293.1 / 36)
    assert buckling.yield_load.m_as("kN/m") == near(8 * 0.240 * 1185 / 36)


def test_the_largest_moment_need_not_govern():
    result = bare("12 m", factored="60 kN at 1 m", brace_at="2 m")
    short, long = result.segments
    assert short.Mu.m_as("kN*m") == near(55)
    assert (long.Mu.m_as("kN*m"), long.Cb) == near((50, 5 / 3))
    assert result.ratio == near(50 / strength("10 m", 5 / 3))


def test_each_combination_has_its_own_cb():
    """1.4D is a parabola with Cb = 1.136; the point load gives more moment but a kinder diagram."""
    result = bare("12 m", dead="5 kN/m", live="4 kN")
    assert (result.checks[0].combination, result.flexure.Cb) == ("1.4D", near(1.136))
    assert result.checks[0].demand.m_as("kN*m") < 1.2 * 90 + 1.6 * 12


def test_a_deck_does_not_hold_the_bottom_flange_against_uplift():
    result = bare("10 m", dead="2 kN/m", roof="5 kN/m", wind="-8 kN/m", braces="continuous")
    (segment,) = result.segments
    assert (segment.flange, segment.combination, segment.Lb.m_as("m")) == ("bottom", "0.9D+W", 10)
    assert segment.ratio == near((8 - 1.8) * 12.5 / strength("10 m", 1.136))


def test_a_held_top_flange_reaches_the_plastic_moment_and_has_no_mcr():
    result = bare("10 m", dead="2 kN/m", braces="continuous")
    assert result.flexure.available.m_as("kN*m") == near(286.5)
    assert (result.buckling.code, result.buckling.energy) == (None, None)


def test_a_cantilever_is_not_helped_by_a_deck_and_its_limit_uses_twice_the_length():
    result = bare("4 m", Beam.cantilever, live="10 kN", braces="continuous")
    assert (result.segments[0].flange, result.flexure.Cb) == ("bottom", 1)
    assert named(result, "flexure").ratio == near(64 / strength("4 m"))
    live = named(result, "live_deflection")
    assert (live.demand.m_as("m"), live.available.m_as("m")) == near((10 * 64 / (3 * EI), 8 / 360))


def test_only_a_cantilevers_free_tip_has_cb_of_one():
    assert [it.Cb for it in bare("4 m", Beam.cantilever, live="10 kN", braces=1).segments] == near(
        [1.25, 1]
    )
    assert [
        it.Cb for it in bare("4 m", Beam.cantilever, live="10 kN", brace_at="4 m").segments
    ] == near([5 / 3])


def test_unequal_flanges_are_checked_on_each_side():
    result = bare(section=UNEQUAL, dead="20 kN/m", wind="-45 kN/m")
    assert result.segments[0].flange == "bottom"
    assert named(result, "flexure").ratio == near(
        27 * 4.5 / strength("6 m", 1.136, UNEQUAL, hogging=True)
    )


def test_unequal_flanges_in_reverse_curvature_get_no_help_from_cb():
    loads = ["90 kN at 1.5 m", "-90 kN at 4.5 m"]
    assert bare(section=UNEQUAL, factored=loads).flexure.Cb == 1
    assert bare(factored=loads).flexure.Cb == near(12.5 / 8.5)


def test_a_relieving_load_is_not_relied_on():
    result = bare(dead="10 kN/m", live=["10 kN/m", "-50 kN"])
    assert result.checks[0].demand.m_as("kN*m") == near(28 * 4.5)


def test_deflection_under_an_offset_point_load():
    expected = 40 * 2 * (36 - 4) ** 1.5 / (9 * 3**0.5 * 6 * EI)
    assert named(bare(live="40 kN at 2 m"), "live_deflection").demand.m_as("m") == near(expected)


@pytest.mark.parametrize(("limit", "mm"), [("L/500", 12), (500, 12), ("1/500", 12), ("1 in", 25.4)])
def test_ways_to_give_a_deflection_limit(limit, mm):
    result = bare(live="1 kN/m", check={"live_limit": limit})
    assert named(result, "live_deflection").available.m_as("mm") == pytest.approx(mm)


def test_deflection_alone_can_fail_a_beam():
    result = bare("14 m", live="5 kN/m", braces="continuous")
    assert (result.passes, result.governs) == (False, "live_deflection")
    assert result.ratio == near(5 * 5 * 14**3 * 360 / (384 * EI))


def test_what_is_skipped_is_listed():
    result = lentur.check(WF, Beam.simple("6 m", factored="30 kN/m"))
    assert [it.name for it in result.checks] == ["flexure", "shear"]
    assert "deflection under the factored loads" in " ".join(result.not_checked)
    assert "live deflection" in bare(live="1 kN/m", check={"live_limit": None}).not_checked


def test_a_cb_above_the_codes_is_used_with_a_warning():
    result = bare(factored="30 kN/m", check={"Cb": 1.3})
    assert result.ratio == near(135 / strength("6 m", 1.3))
    assert "more than F1 allows" in result.warnings[-1]
    assert bare(factored="30 kN/m", check={"Cb": 1}).warnings == ()


def test_a_check_and_mcr_agree_on_a_midspan_load():
    found, expected = bare(factored="40 kN").buckling, lentur.mcr(WF, "6 m", load="point")
    for name in ("code", "energy", "critical_load", "yield_load", "limit_length"):
        assert getattr(found, name).m == pytest.approx(getattr(expected, name).m, rel=1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_mirroring_a_simple_span_changes_nothing(seed):
    random = np.random.default_rng(seed)
    forces, places = random.uniform(-80, 80, 3), random.uniform(0, 9000, 4)

    def ratios(at):
        loads = [f"{P:.6f} kN at {a:.6f} mm" for P, a in zip(forces, at, strict=False)]
        options = {"dead": ["3 kN/m", loads[0]], "live": loads[1:], "brace_at": f"{at[3]:.6f} mm"}
        return [
            it.ratio for it in bare("9 m", section=UNEQUAL if seed % 2 else WF, **options).checks
        ]

    assert ratios(places) == pytest.approx(ratios(9000 - places), rel=1e-7)


def test_loads_of_zero_give_a_ratio_of_zero():
    result = bare(dead="0 kN/m", live="0 kN")
    assert (result.ratio, result.buckling.energy) == (0, None)


@pytest.mark.parametrize(
    ("section", "beam", "message"),
    [
        (WF, Beam.simple("6 m", self_weight=False), "no load"),
        (WF, "6 m", "not a beam"),
        (lentur.section(WF, properties="classic"), Beam.simple("6 m"), "Classic"),
    ],
)
def test_refusals(section, beam, message):
    with pytest.raises(InputError, match=message):
        lentur.check(section, beam)


def test_a_result_survives_copying_and_pickling():
    result = lentur.check("WF 150x100", Beam.simple("3 m", dead="1 kN/m"))
    assert pickle.loads(pickle.dumps(result)) == copy.deepcopy(result) == result


def test_a_sagging_peak_under_a_deck_does_not_raise_the_bottom_flanges_cb():
    """An eigen solution buckles it at 0.867 of its load; F1-1 with the sagging peak passes it."""
    loads = ["-36 kN/m", "864 kN at 1.2 m"]
    result = bare("12 m", section="PG 900x200x8x12", factored=loads, braces="continuous")
    hogging, quarter_points = 233.28, (3 * 291.6, 4 * 129.6, 3 * 226.8)
    assert result.flexure.Cb == near(12.5 * hogging / (2.5 * hogging + sum(quarter_points)))
    assert not result.passes


def test_a_beam_that_meets_the_code_but_buckles_fails():
    """An eigen solution buckles this beam at 0.921 of its load, though it meets F1-1."""
    result = bare("18 m", factored=["-9.8 kN/m", "106 kN at 7.2 m"])
    assert result.checks[0].passes
    assert (result.governs, 1 / result.ratio) == ("buckling", near(0.921))


@pytest.mark.parametrize("limit", ["15", 25])
def test_a_small_bare_limit_is_not_taken_for_a_divisor(limit):
    with pytest.raises(InputError, match="could be a distance"):
        bare(live="1 kN/m", check={"live_limit": limit})


def test_the_critical_load_is_that_of_the_main_load():
    assert bare(dead=["20 kN/m", "1 kN"]).buckling.load == "uniform"
    assert bare(dead=["1 kN/m", "50 kN at 2 m", "-50 kN at 4 m"]).buckling.load == "point"


def test_a_result_is_true_only_if_it_passes():
    assert [bool(bare(dead=load)) for load in ("1 kN/m", "100 kN/m")] == [True, False]


@pytest.mark.parametrize(
    ("make", "at", "is_warned"),
    [(Beam.simple, "6 m", True), (Beam.cantilever, "0 m", True), (Beam.cantilever, "6 m", False)],
)
def test_a_point_load_on_a_support_is_warned_of(make, at, is_warned):
    result = bare(make=make, dead=["1 kN/m", f"5 kN at {at}"])
    assert any("sits on a support" in it for it in result.warnings) is is_warned
