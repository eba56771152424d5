"""Dewobroto (2006), question 4, and closed forms."""

import math

import numpy as np
import pytest

import lentur
from lentur import Beam, mechanics
from lentur.facade import inner
from tests.beams import built, random_beam


@pytest.mark.parametrize(("others", "share"), [(0, 1), (-120, 2 / 3), (-240, 1 / 2)])
def test_principal_stresses_yield_at_their_share_of_fy(others, share):
    found = mechanics.equivalent_stress("240 MPa", f"{others} MPa", f"{others} MPa", fy="240 MPa")
    assert (found.von_mises_factor, found.tresca_factor) == pytest.approx((share, share))


def test_pure_shear_and_pure_pressure():
    found = mechanics.equivalent_stress(shear="100 MPa")
    assert found.principal.m_as("MPa") == pytest.approx([100, 0, -100])
    assert (found.von_mises.m, found.tresca.m) == pytest.approx((100 * math.sqrt(3), 200))
    assert mechanics.equivalent_stress(*["-50 MPa"] * 3).von_mises_factor is None


def test_a_check_reports_the_junction_under_a_point_load():
    """M·y/I and V·Q/(I·t), by hand, with the thrust's N/A."""
    beam = Beam.simple("4 m", factored=["300 kN at 1 m", "100 kN compression"], self_weight=False)
    found = lentur.check("PG 400x200x8x13", beam).junction
    inertia = (200 * 400**3 - 192 * 374**3) / 12
    normal, shear = 225e6 * 187 / inertia + 1e5 / 8192, 225e3 * 2600 * 193.5 / (inertia * 8)
    assert found.stress.m_as("MPa") == pytest.approx(math.sqrt(normal**2 + 3 * shear**2))
    assert found.at.m_as("m") == 1


@pytest.mark.parametrize("seed", range(12))
def test_no_sampled_section_has_more_stress_than_the_one_reported(seed):
    data = random_beam(seed, cases=("factored",))
    result = lentur.check("PG 400x200x8x13", built(data))
    (loaded,), inertia = inner(result).loaded[1], (200 * 400**3 - 192 * 374**3) / 12
    largest = 0.0
    for span in loaded.statics.spans:
        near = [a + side for a in span.kinks for side in (-1e-6, 1e-6)]
        x = np.clip([*np.linspace(0, span.L, 2001), *near], 1e-6, span.L - 1e-6)
        M, V = span.moment(x), span.shear(x, after=True)
        stresses = np.hypot(M * 187, math.sqrt(3) * V * 2600 * 193.5 / 8) / inertia
        largest = max(largest, stresses.max())
    assert result.junction.stress.m_as("MPa") == pytest.approx(largest, rel=2e-3)


def test_the_junction_where_a_trapezoid_changes_sign():
    """By hand, V is 100 kN and M is 0 at midspan."""
    load = {"value": "-1200 kN/m", "end_value": "1200 kN/m", "from": "0.25 m", "to": "0.75 m"}
    ends = [{"at": "0 m"}, {"at": "1 m"}]
    beam = Beam.general(
        "1 m", supports=ends, loads=[{"case": "factored", **load}], self_weight=False
    )
    shear = 1e5 * 2600 * 193.5 / ((200 * 400**3 - 192 * 374**3) / 12 * 8)
    found = lentur.check("PG 400x200x8x13", beam).junction
    assert found.stress.m_as("MPa") == pytest.approx(math.sqrt(3) * shear)
