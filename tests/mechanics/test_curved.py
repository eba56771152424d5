"""Dewobroto (2006), with its rounding undone, and Winkler's theory integrated by scipy."""

import math

import numpy as np
import pint
import pytest
from scipy import integrate

from lentur import mechanics

Q = pint.Quantity


THICK = ("100 mm", "300 mm"), "250 mm"


def stresses(found):
    return [it.m_as("MPa") for it in (found.inner, found.centroid, found.outer)]


def test_the_two_rectangles():
    thick = mechanics.curved_beam(*THICK, N="1 kN", M="0.5 kNm")
    assert stresses(thick) == pytest.approx([0.6108, -0.0333, -0.1944], abs=5e-5)
    assert thick.straight_inner.m_as("MPa") == pytest.approx(0.36667, abs=1e-5)
    slender = mechanics.curved_beam(("100 mm", "40 mm"), "400 mm", N="1 kN", M="0.8 kNm")
    assert stresses(slender) == pytest.approx([31.28, -0.25, -28.78], abs=5e-3)


def test_the_quarter_circle():
    both = mechanics.curved_cantilever(*THICK, radial="1 kN", tangential="1 kN")
    assert stresses(both) == pytest.approx([0.6108, -0.0333, -0.1944], abs=5e-5)
    found = mechanics.curved_cantilever(*THICK, radial="1 kN", G="80 GPa")
    assert found.radial_deflection.m_as("mm") == pytest.approx(30.9e-5, rel=2e-3)


@pytest.mark.parametrize(
    ("sizes", "width"),
    [
        ((80,), lambda y: 2 * math.sqrt(y * (80 - y))),
        ((50, 20, 80), lambda y: 50 - 30 * y / 80),
        ((50, 0, 80), lambda y: 50 - 50 * y / 80),
    ],
)
def test_other_shapes(sizes, width):
    """With rn the neutral radius and e = R - rn, the stress is M·(rn - r)/(A·e·r)."""

    def over_it(weight):
        return integrate.quad(lambda y: width(y) * weight(y), 0, 80)[0]

    A = over_it(lambda _: 1)
    a = 100 - over_it(lambda y: y) / A
    neutral = A / over_it(lambda y: 1 / (a + y))
    expected = [1e6 * (neutral - r) / (A * (100 - neutral) * r) for r in (a, 100, a + 80)]
    found = mechanics.curved_beam(Q(sizes, "mm"), "100 mm", M="1 kNm")
    assert stresses(found) == pytest.approx(expected, rel=1e-6)
    straight = 1e6 * (100 - a) / over_it(lambda y: (a + y - 100) ** 2)
    assert found.straight_inner.m_as("MPa") == pytest.approx(straight, rel=1e-6)


@pytest.mark.parametrize("degrees", [35, 90, 180, 300])
def test_deflections_are_the_derivatives_of_the_energy(degrees):
    A, Am, R, E, G = 3e4, 100 * math.log(4), 250, 200e3, 200e3 / 2.6

    def energy(P, T):
        def density(angle):
            lever = R * np.array([1 - math.cos(angle), -math.sin(angle)])
            M, N = lever[0] * T - lever[1] * P, P * math.sin(angle) - T * math.cos(angle)
            bending = Am * M**2 / (2 * A * (R * Am - A) * E) - M * N / (E * A)
            return bending + R * (1.2 * (P**2 + T**2 - N**2) / G + N**2 / E) / (2 * A)

        return integrate.quad(density, 0, math.radians(degrees))[0]

    found = mechanics.curved_cantilever(
        *THICK, radial="3 kN", tangential="-2 kN", angle=f"{degrees} deg"
    )
    expected = [(energy(3e3 + a, b - 2e3) - energy(3e3 - a, -b - 2e3)) / 2 for a, b in np.eye(2)]
    assert [found.radial_deflection.m, found.tangential_deflection.m] == pytest.approx(expected)


def test_a_thin_quarter_circle_tends_to_the_textbook():
    found = mechanics.curved_cantilever(("10 mm", "10 mm"), "1 m", tangential="1 N")
    unit = 1000**3 / (200e3 * 10**4 / 12)
    expected = unit / 2, (3 * math.pi / 4 - 2) * unit
    assert (found.radial_deflection.m, found.tangential_deflection.m) == pytest.approx(
        expected, rel=1e-3
    )
