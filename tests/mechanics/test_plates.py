"""Coefficients are those of Salmon and Johnson, after Timoshenko."""

import math

import pytest

import lentur
from lentur import Beam, mechanics

WF = "WF 400x200x8x13"


def plate(load, a=None, **more):
    return mechanics.plate_buckling(
        "1 m", "5 mm", load=load, length=a and f"{a * 1000:.1f} mm", **more
    )


@pytest.mark.parametrize(
    ("load", "a", "edges", "k"),
    [
        ("shear", 2, "hinged", 6.34),
        ("shear", 1, "hinged", 9.34),
        ("shear", 0.5, "hinged", 25.36),
        ("shear", None, "hinged", 5.34),
        *(("compression", a, "hinged", 4) for a in (1, 2, 3, 7, None)),
        ("compression", None, "outstand", 0.425),
        ("compression", 2, "outstand", 0.675),
        ("bending", None, "hinged", 23.9),
        ("bending", 2, "fixed", 39.6),
    ],
)
def test_coefficients(load, a, edges, k):
    assert plate(load, a, edges=edges).k == pytest.approx(k)


@pytest.mark.parametrize("a", [0.3, 1.4, 1.42, 2.44, 2.46, 9.5])
def test_compression_takes_the_least_of_all_wave_numbers(a):
    least = min(((m / a + a / m) ** 2, m) for m in range(1, 30))
    found = plate("compression", a)
    assert (found.k, found.half_waves) == pytest.approx(least)


def test_the_stress_in_bending_is_4_320_000_over_the_slenderness_squared():
    assert plate("bending").stress.m_as("MPa") == pytest.approx(4_320_000 / 200**2, rel=1e-3)


def test_a_girder_shows_its_web_beside_the_codes_limits(tmp_path):
    """h/tw = 200 and a/h = 1.25, by hand; G2-3, and Tables B4.1a and B4.1b."""
    beam = Beam.simple("12 m", dead="20 kN/m", stiffeners="1.5 m", braces="continuous")
    result = lentur.check("PG 1250x400x6x25", beam)
    unit, root = math.pi**2 * 200e3 / (12 * 0.91), math.sqrt(200e3 / 240)
    ks = [5.34 + 4 / 1.25**2, 23.9, 39.6, 4]
    limits = [1.1 * math.sqrt(5 + 5 / 1.25**2) * root, 5.7 * root, 5.7 * root, 1.49 * root]
    for it, k, limit, stress in zip(
        result.web_buckling, ks, limits, (144, 240, 240, 240), strict=True
    ):
        found = it.k, it.stress.m_as("MPa"), it.yields_at, it.code_limit
        assert found == pytest.approx((k, k * unit / 200**2, math.sqrt(k * unit / stress), limit))
    assert "= 35.70 MPa" in lentur.export(result, tmp_path / "a.txt").read_text(encoding="utf-8")
    assert lentur.check(WF, Beam.simple("6 m", dead="9 kN/m")).web_buckling == ()
