"""Expected values are the project's reference cases, worked independently of this code."""

import math

import numpy as np
import pint
import pytest

import lentur
from lentur import InputError

WF = "WF 400x200x8x13"
MIXED = [
    WF,
    "W21x48",
    "PG 600x400x8x8",
    "PG 1200x300x10x20",
    "PG 1500x350x8x20",
    "PG 900x300x8x20/200x14",
]


def near(value):
    return pytest.approx(value, rel=0.002)


def test_reference_section():
    section = lentur.section(WF)
    found = [
        section.A.m_as("mm**2"),
        section.Zx.m_as("cm**3"),
        section.Sx.m_as("cm**3"),
        section.J.m_as("cm**4"),
    ]
    assert found == near([8412, 1326, 1185, 42.16])
    flexure = lentur.capacity(section, steel="BJ37", Lb=["2 m", "6 m", "9 m"]).flexure
    assert [flexure.Lp[0].m_as("mm"), flexure.Lr[0].m_as("mm")] == near([2308, 7088])
    assert flexure.available.m_as("kN*m") == near([286.5, 203.6, 128.7])
    assert flexure.regime.tolist() == ["plastic", "inelastic", "elastic"]


def test_reference_welded_sections():
    flexure = lentur.capacity(MIXED[2:], Lb="6 m").flexure
    assert flexure.clause.tolist() == ["F3", "F4", "F5", "F4"]
    assert flexure.available.m_as("kN*m") == near([280.5, 1725, 2374, 953.6])


@pytest.mark.parametrize("code", ["sni-2015", "aisc-10"])
def test_360_10_has_its_own_rt_and_elastic_web_shear(code):
    """F4-11 of 360-10 in closed form, and 254 kips for the girder of AISC example F.15."""
    found = lentur.capacity("PG 66x14x0.5x2 in", Lb="1 m", fy="50 ksi", code=code)
    rt = 14 / math.sqrt(12 * (64 / 66 + 31 / 28 * 62**2 / (6 * 64 * 66)))
    assert found.flexure.Lp.m_as("inch") == near(1.1 * rt * math.sqrt(29000 / 50))
    assert found.shear.available.m_as("kip") == pytest.approx(254, rel=0.005)


@pytest.mark.parametrize("hogging", [False, True])
def test_an_array_gives_what_single_calls_give(hogging):
    lengths = pint.Quantity(np.array([0.0, 1, 4, 8, 25]), "m")
    column = np.array(MIXED)[:, None]
    together = lentur.capacity(column, Lb=lengths, Cb=1.2, steel="SS400", hogging=hogging)
    for row, name in enumerate(MIXED):
        for place, Lb in enumerate(lengths):
            alone = lentur.capacity(name, Lb=Lb, Cb=1.2, steel="SS400", hogging=hogging)
            assert together.flexure.Mn[row, place].m == pytest.approx(alone.flexure.Mn.m, rel=1e-14)
            assert together.flexure.governs[row, place] == alone.flexure.governs
            assert together.shear.available[row, place].m == pytest.approx(alone.shear.available.m)


def test_strength_never_rises_with_unbraced_length():
    lengths = pint.Quantity(np.linspace(0, 30, 3001), "m")
    Mn = lentur.capacity(np.array(MIXED)[:, None], Lb=lengths, Cb=1.3).flexure.Mn.m
    assert (np.diff(Mn) <= 0).all()


def test_turning_a_section_over_is_the_same_as_hogging():
    hogging = lentur.capacity("PG 900x300x8x20/200x14", Lb="6 m", hogging=True)
    turned = lentur.capacity("PG 900x200x8x14/300x20", Lb="6 m")
    assert hogging.flexure.Mn.m == pytest.approx(turned.flexure.Mn.m, rel=1e-12)
    assert "bottom flange" in hogging.warnings[0]


@pytest.mark.parametrize("bad", [math.nan, math.inf, -1.0])
@pytest.mark.parametrize("wrap", [lambda it: it, lambda it: np.array([1.0, it, 2.0])])
def test_nan_and_its_kin_never_give_a_strength(bad, wrap):
    with pytest.raises(InputError, match="unbraced length"):
        lentur.capacity(WF, Lb=pint.Quantity(wrap(bad), "m"))
    with pytest.raises(InputError, match="Cb"):
        lentur.capacity(WF, Lb="6 m", Cb=wrap(bad))


@pytest.mark.parametrize("Lb", ["1e-200 m", pint.Quantity(np.array([1e-200, 0]), "m")])
def test_a_vanishing_length_gives_the_plastic_moment(Lb):
    flexure = lentur.capacity(WF, Lb=Lb).flexure
    assert np.all(flexure.Mn == flexure.Mp)


@pytest.mark.parametrize(
    ("section", "Lb", "message"),
    [
        ([WF, WF], ["1 m", "2 m", "3 m"], r"do not broadcast.*\[:, None\]"),
        ([], "1 m", "empty"),
        (lentur.sections()[:, None], pint.Quantity(np.ones(300_000), "m"), "limit of 20,000,000"),
        ("PG 3000x200x2x4", "1 m", "no strength"),
    ],
)
def test_refusals(section, Lb, message):
    with pytest.raises(InputError, match=message):
        lentur.capacity(section, Lb=Lb)


@pytest.mark.parametrize(
    ("section", "rule"),
    [
        ("PG 2000x400x6x25", "h/tw"),
        ("PG 900x400x8x25/150x10", "Iyc/Iy"),
        ("PG 2000x150x10x10", "aw"),
    ],
)
def test_a_section_outside_f13_2_is_not_permitted_and_cannot_pass(section, rule):
    assert not lentur.capacity(section, Lb="1 m").permitted
    result = lentur.check(section, lentur.Beam.simple("3 m", dead="1 kN/m"))
    assert (result.passes, result.governs) == (False, "proportions")
    assert rule in result.warnings[0]


@pytest.mark.parametrize("switch", ["no", 1, np.array([True, False])])
def test_a_switch_takes_only_true_or_false(switch):
    with pytest.raises(InputError, match="True or False"):
        lentur.capacity(WF, Lb="1 m", hogging=switch)
