"""Dewobroto (2006), and closed forms from Timoshenko and Gere."""

import math

import pint
import pytest
from scipy import optimize, special

from lentur import mechanics

Q = pint.Quantity


UNIT = 200e3 * 1e7 / 4000**2  # EI/L² in N


def loads(found):
    return found.energy.m_as("N") / UNIT, found.converged.m_as("N") / UNIT


def test_a_pinned_column_with_more_force_in_its_middle_half():
    axial = {"0 m": "5 kN", "1 m": "10 kN", "3 m": "5 kN"}
    found = mechanics.column_buckling("4 m", "1000 cm4", axial=axial)
    assert loads(found) == pytest.approx((16.70, 16.54), abs=0.005)
    assert found.factor * 10 == pytest.approx(found.converged.m_as("kN"))


def test_a_cantilever_cone():
    """Exactly, P = 4φ²·EI/L² of the tip's I, where tan φ = -φ."""
    L, D = Q(3, "m"), Q(100, "mm")
    found = mechanics.column_buckling(
        L, lambda x: math.pi * (D * (2 - x / L)) ** 4 / 64, support="cantilever"
    )
    unit = math.pi * 200e3 * 100**4 / 3000**2
    root = optimize.brentq(lambda it: math.tan(it) + it, 1.6, 3)
    assert found.energy.m_as("N") / unit == pytest.approx(0.2906, abs=5e-5)
    assert found.converged.m_as("N") / unit == pytest.approx(root**2 / 16, rel=1e-6)
    assert round(root**2 / 16, 4) == 0.2572


@pytest.mark.parametrize(
    ("support", "expected"),
    [
        ("simple", (math.pi**2, math.pi**2)),
        ("cantilever", (3, math.pi**2 / 4)),
        ("fixed", (4 * math.pi**2, 4 * math.pi**2)),
        ("propped", (21, 4.493409458**2)),
    ],
)
def test_eulers_loads(support, expected):
    found = mechanics.column_buckling("4 m", "1000 cm4", support=support)
    assert loads(found) == pytest.approx(expected, rel=1e-6)


def test_a_column_under_its_own_weight():
    """Greenhill: (9/4)·j², with j the first zero of the Bessel function of order -1/3."""
    found = mechanics.column_buckling(
        "4 m", "1000 cm4", axial=lambda x: Q(1, "kN/m") * (Q(4, "m") - x), support="cantilever"
    )
    zero = optimize.brentq(lambda it: special.jv(-1 / 3, it), 1, 3)
    assert loads(found)[1] == pytest.approx(9 / 4 * zero**2, rel=1e-6)


@pytest.mark.parametrize("lower", [0.001, 1.3, 3.999])
def test_a_stepped_cantilever(lower):
    """tan(k1·l1)·tan(k2·l2) = k1/k2, where the lower part has four times the inertia."""
    steps = {Q(0, "m"): "4000 cm4", Q(lower, "m"): "1000 cm4"}
    found = mechanics.column_buckling("4 m", steps, support="cantilever")

    def mismatch(k):
        upper, base = k * (4 - lower), k / 2 * lower
        return math.sin(upper) * math.sin(base) - 2 * math.cos(upper) * math.cos(base)

    assert loads(found)[1] == pytest.approx(
        (4 * optimize.brentq(mismatch, 0.1, 0.8)) ** 2, rel=1e-6
    )


def by_transfer(steps, L, is_cantilever):
    """The least root of w'' + (P/EI)·w = 0, carried exactly across each step. In N and mm."""

    def at_top(P):
        w, slope = (1.0, 0.0) if is_cantilever else (0.0, 1.0)
        for (start, inertia), end in zip(steps.items(), [*list(steps)[1:], L], strict=True):
            k = math.sqrt(P / (200e3 * inertia))
            c, s = math.cos(k * (end - start)), math.sin(k * (end - start))
            w, slope = w * c + slope * s / k, slope * c - w * k * s
        return w

    low = next(P for P in (1.2**n for n in range(200)) if at_top(1.2 * P) < 0)
    return optimize.brentq(at_top, low, 1.2 * low)


@pytest.mark.parametrize(
    ("steps", "support"),
    [
        ({0: 1e7, 2000: 1e4, 2001: 1e7}, "simple"),
        ({0: 1e7, 500: 1e2, 500.01: 1e7}, "simple"),
        ({0: 1e5, 1: 1e7}, "cantilever"),
        ({0: 1e7, 2000: 1e17}, "cantilever"),
        ({40 * n: 1e7 * (1 + n % 3) for n in range(100)}, "simple"),
    ],
)
def test_short_soft_segments_and_rigid_ones(steps, support):
    given = {Q(x, "mm"): Q(it, "mm**4") for x, it in steps.items()}
    found = mechanics.column_buckling("4 m", given, support=support)
    expected = by_transfer(steps, 4000, support == "cantilever")
    assert (found.converged.m_as("N"), found.warnings) == (pytest.approx(expected, rel=1e-6), ())


def test_a_fixed_column_with_a_hinge_at_its_middle_is_two_cantilevers():
    steps = {"0 m": "1000 cm4", "2 m": "0.001 mm4", "2000.01 mm": "1000 cm4"}
    found = mechanics.column_buckling("4 m", steps, support="fixed")
    assert loads(found)[1] == pytest.approx(math.pi**2, rel=1e-3)
