"""The specification of 1989, in its own units, and the Manual's ninth edition."""

import math

import numpy as np
import pint
import pytest

import lentur
from lentur import mechanics

Q = pint.Quantity
WF = "WF 400x200x8x13"


def Fb(section, feet, Cb=1, ksi=36):
    found = mechanics.allowable_bending(section, Q(feet, "ft"), Cb=Cb, fy=f"{ksi} ksi")
    return found.Fb.m_as("ksi")


def in_ksi(name, feet, Cb, Fy):
    """F1-6 to F1-8."""
    d, bf, tw, tf = (getattr(lentur.section(name), it).m_as("in") for it in ("d", "bf", "tw", "tf"))
    slenderness = 12 * feet / math.sqrt(tf * bf**3 / 12 / (bf * tf + (d - 2 * tf) * tw / 6))
    by_warping = 170e3 * Cb / slenderness**2
    if slenderness < math.sqrt(510e3 * Cb / Fy):
        by_warping = (2 / 3 - Fy * slenderness**2 / (1530e3 * Cb)) * Fy
    return min(max(by_warping, 12e3 * Cb * bf * tf / (12 * feet * d)), 0.6 * Fy)


@pytest.mark.parametrize("name", ["W18x50", "W24x55", "W14x61"])
@pytest.mark.parametrize(
    ("feet", "Cb", "ksi"), [(11, 1, 36), (14, 1, 50), (20, 1.75, 36), (40, 2.3, 50)]
)
def test_past_lc(name, feet, Cb, ksi):
    assert Fb(name, feet, Cb, ksi) == pytest.approx(in_ksi(name, feet, Cb, ksi), rel=4e-3)


def test_lc_and_lu_of_a_w18x50_in_a36():
    """76·bf/√Fy and 20,000/((d/Af)·Fy), in feet."""
    found = mechanics.allowable_bending("W18x50", "0 ft", fy="36 ksi")
    assert (found.Lc.m_as("ft"), found.Lu.m_as("ft")) == pytest.approx((7.92, 11.0), rel=4e-3)
    assert found.moment.m_as("kip*in") == pytest.approx(0.66 * 36 * 88.9, rel=4e-3)


@pytest.mark.parametrize("name", [WF, "WF 600x200x11x17", "PG 900x250x10x12"])
@pytest.mark.parametrize("Cb", [1, 2.3])
def test_fb_falls_without_a_jump_except_at_lc(name, Cb):
    first = mechanics.allowable_bending(name, "0 m", Cb=Cb)
    lengths = np.geomspace(first.Lc.m_as("ft") * 1.0001, 100, 400)
    stresses = np.array([Fb(name, it, Cb, Q(240, "MPa").m_as("ksi")) for it in lengths])
    falls = 1 - stresses[1:] / stresses[:-1]
    assert stresses[0] == pytest.approx(Q(144, "MPa").m_as("ksi"))
    assert -1e-12 <= falls.min() <= falls.max() < 2.01 * (lengths[1] / lengths[0] - 1)


def test_a_noncompact_flange_runs_from_066_to_060():
    """F1-3 and F1-4, at bf/2tf of 65, 80 and 95 over √Fy."""
    found = [Fb(f"PG 20x{width}x0.5x0.75 in", 0) / 36 for width in (16.25, 16.26, 20, 23.74)]
    assert found == pytest.approx([0.66, 0.66, 0.63, 0.60], abs=1e-4)


def test_a_noncompact_web_and_a_strong_steel_get_060():
    assert Fb("PG 48x14x0.375x1 in", 0) == pytest.approx(0.6 * 36)
    assert Fb("W18x50", 0, ksi=70) == pytest.approx(0.6 * 70)


@pytest.mark.parametrize(
    ("moments", "Cb"),
    [((9, 9), 1), ((0, -9), 1.75), ((9, -9), 2.3), ((4.5, 9), 1.3), ((0, 9, 10), 1), ((0, 0), 1)],
)
def test_cb_from_end_moments(moments, Cb):
    assert mechanics.end_moment_Cb(*(f"{it} kNm" for it in moments)) == pytest.approx(Cb)


def test_the_2l_estimate():
    """Equation 3.51 of the source, with L² under its root."""
    found = mechanics.cantilever_mcr(WF, "3 m")
    assert found.estimate.m_as("kN*m") == pytest.approx(254.8, abs=0.05)
    assert found.estimate < found.exact_top < found.exact
