"""Closed forms for three plates, integrated here by scipy."""

import numpy as np
import pint
import pytest
from scipy import integrate, optimize

import lentur
from lentur import mechanics

Q = pint.Quantity
WF = "WF 400x200x8x13"


E, FY, SECTION = 200e3, 240.0, "PG 400x200x8x13"


def moment(curvature):
    """A solid rectangle, less the two voids beside the web."""

    def rectangle(b, d):
        core = min(FY / E / curvature, d / 2)
        return E * curvature * b * 2 * core**3 / 3 + FY * b * (d**2 / 4 - core**2)

    return rectangle(200, 400) - rectangle(192, 374)


def test_the_whole_curve():
    found = mechanics.moment_curvature(SECTION)
    expected = [moment(it) for it in found.curvature.m_as("1/mm")[1:]]
    assert found.moment.m_as("N*mm")[1:] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    "name", [WF, "W14x90", "PG 900x300x12x20/200x14", "PG 500x500x8x40/150x12"]
)
def test_it_starts_at_sx_fy_and_tends_to_zx_fy(name):
    found, section = mechanics.moment_curvature(name, ductility=200), lentur.section(name)
    moments = found.moment.m_as("N*mm") / FY
    assert moments[1] == pytest.approx(section.Sx.m_as("mm**3"), rel=1e-9)
    assert moments[-1] == pytest.approx(section.Zx.m_as("mm**3"), rel=1e-3)
    assert (np.diff(moments) > 0).all()
    assert found.shape_factor == pytest.approx((section.Zx / section.Sx).m)


@pytest.mark.parametrize(
    ("support", "load", "divisor", "share", "lever"),
    [
        ("simple", "point", 4 / 6000, lambda s: s, 6000**2 / 4),
        ("simple", "uniform", 8 / 6000**2, lambda s: s * (2 - s), 6000**2 / 4),
        ("cantilever", "point", 1 / 6000, lambda s: s, 6000**2),
        ("cantilever", "uniform", 2 / 6000**2, lambda s: s**2, 6000**2),
    ],
)
def test_load_against_deflection(support, load, divisor, share, lever):
    """s runs from where the moment is zero to where it peaks."""
    found = mechanics.load_deflection(SECTION, "6 m", support=support, load=load, ductility=8)
    first = FY / E / 200
    for curvature, index in ((first, 1), (8 * first, -1)):
        M = moment(curvature)

        def integrand(s, M=M):
            return s * optimize.brentq(
                lambda it: moment(it) - M * share(s), 1e-16, 1e-3, xtol=1e-16
            )

        expected = lever * integrate.quad(integrand, 1e-4, 1, limit=200)[0]
        assert found.deflection.m_as("mm")[index] == pytest.approx(expected, rel=5e-4)
        assert found.load.m_as("N" if load == "point" else "N/mm")[index] == pytest.approx(
            M * divisor
        )


def test_a_section_that_is_not_compact_is_warned_of():
    assert "not compact" in mechanics.moment_curvature("PG 1250x400x6x25").warnings[0]


def test_ductility_from_a_test():
    """By hand: 75 kN at 7.5 mm, so yield at 10 mm; 80 kN again at 50 mm."""
    loads = Q([0, 50, 90, 100, 90, 70], "kN")
    middle = np.array([0, 5, 9, 20, 40, 60])
    gauges = Q(np.transpose([middle * 0.9, middle, middle - np.array([0, 1, 1, 2, 8, 14])]), "mm")
    found = mechanics.measured_ductility(loads, gauges, spacing="500 mm")
    assert (found.ductility, found.secant_ductility, found.curvature_ductility) == pytest.approx(
        (3, 5, 5)
    )
    assert found.curvature[3].m_as("1/mm") == pytest.approx(4 / 500**2)
    assert mechanics.measured_ductility(loads, Q(middle, "mm")).curvature is None


def test_unloading_is_not_failure():
    """By hand: yield at 10 mm, and no fall to 80% by 60 mm."""
    loads, deflections = Q([50, 100, 50, 99, 98, 0], "kN"), Q([5, 10, 5, 20, 60, 50], "mm")
    found = mechanics.measured_ductility(loads, deflections)
    assert (found.ductility, found.secant_ductility, len(found.warnings)) == pytest.approx(
        (6, 6, 1)
    )


def test_gauges_in_a_straight_line_give_no_curvature_ductility():
    gauges = Q([[0.1, 0.4, 0.7], [1, 3, 1]], "mm")
    found = mechanics.measured_ductility(Q([100, 90], "kN"), gauges, spacing="100 mm")
    assert found.curvature_ductility is None
