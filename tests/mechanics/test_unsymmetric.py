"""Dewobroto (2006), and closed forms."""

import math

import numpy as np
import pint
import pytest

import lentur
from lentur import mechanics

Q = pint.Quantity
WF = "WF 400x200x8x13"


TRIANGLE = np.array([(0, 0), (150, 0), (0, 75)])


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("shift", [0, 5e4])
def test_the_right_triangle(order, shift):
    found = mechanics.unsymmetric_bending(Q(TRIANGLE[::order] + shift, "mm"), "6 kNm", "30 deg")
    assert found.stresses.m_as("MPa")[::order] == pytest.approx([-11.43, -73.90, 85.33], abs=0.005)
    assert (found.I1.m_as("mm**4"), found.I2.m_as("mm**4")) == pytest.approx((7563472.8, 1225589.7))
    angles = found.principal_angle.m_as("deg"), found.neutral_angle.m_as("deg")
    assert angles == pytest.approx((90 - 16.845, 17.889), abs=5e-4)


def test_the_angle_that_makes_its_neutral_axis_upright():
    found = mechanics.unsymmetric_bending(Q(TRIANGLE, "mm"), "6 kNm", Q(math.atan(1 / 4), "rad"))
    assert found.neutral_angle.m_as("deg") == pytest.approx(90)


def test_an_angle_section_against_its_two_rectangles():
    corners = Q([(0, 0), (90, 0), (90, 10), (10, 10), (10, 150), (0, 150)], "mm")
    found = mechanics.unsymmetric_bending(corners, "1 kNm", "90 deg")
    assert found.Ixy.m_as("mm**4") == pytest.approx(-1500 * 800 / 2300 * 45 * 70)
    assert found.centroid.m_as("mm") == pytest.approx([47500 / 2300, 116500 / 2300])


def test_an_i_section_adds_its_two_moduli():
    found, section = mechanics.unsymmetric_bending(WF, "100 kNm", "80 deg"), lentur.section(WF)
    parts = math.sin(math.radians(80)) / section.Sx + math.cos(math.radians(80)) / section.Sy
    assert found.stresses.max().m_as("MPa") == pytest.approx((Q(100, "kN*m") * parts).m_as("MPa"))


def test_a_box_and_outlines_that_do_not_go_round_once():
    outside = [(0, 0), (100, 0), (100, 200), (0, 200), (0, 0)]
    hole = [(10, 10), (90, 10), (90, 190), (10, 190), (10, 10)]
    box = mechanics.unsymmetric_bending(Q(outside + hole[::-1], "mm"), "6 kNm", "90 deg")
    assert box.Ix.m_as("mm**4") == pytest.approx((100 * 200**3 - 80 * 180**3) / 12)
    bow_tie = [(0, 0), (150, 150), (150, -50), (50, 50), (0, 100)]
    for corners in (outside + hole, outside * 2, bow_tie, [(0, 0), (1, 1), (3, 3)]):
        with pytest.raises(lentur.InputError, match="outline"):
            mechanics.unsymmetric_bending(Q(corners, "mm"), "6 kNm", "90 deg")
