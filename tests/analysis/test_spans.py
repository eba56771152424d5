"""Expected values come from numerical integration, which shares no formula with lentur."""

import numpy as np
import pytest

from lentur.analysis.energy import integrate_diagram, standard_shape_factor
from lentur.analysis.extremes import deflection_peaks, largest_shear, moment_peaks, moments_between
from lentur.analysis.spans import Cantilever, PointLoad, SimpleSpan

L = 6000.0
X = np.linspace(0, L, 60001)


def integral(values):
    return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(X))])


def diagrams(span):
    """Shear, moment and deflection times EI, from the free body and the boundary conditions."""
    total = span.w * L + sum(P for P, _ in span.points)
    about_left = span.w * L**2 / 2 + sum(P * a for P, a in span.points)
    is_fixed = isinstance(span, Cantilever)
    reaction, root_moment = (total, -about_left) if is_fixed else (total - about_left / L, 0)
    shear = reaction - span.w * X - sum(P * (a < X) for P, a in span.points)
    moment = root_moment + reaction * X - span.w * X**2 / 2
    moment -= sum(P * np.maximum(X - a, 0) for P, a in span.points)
    deflection = -integral(integral(moment))
    return shear, moment, deflection - (0 if is_fixed else deflection[-1] * X / L)


def random_span(seed):
    random = np.random.default_rng(seed)
    places = random.integers(1, 600, random.integers(1, 5)) * 10.0
    points = tuple(PointLoad(float(random.uniform(-6e4, 6e4)), float(a)) for a in places)
    w = 0.0 if seed % 5 == 0 else float(random.uniform(-20, 20))
    return (Cantilever if seed % 2 else SimpleSpan)(L, w, points)


@pytest.mark.parametrize("seed", range(80))
def test_extremes_under_loads_of_mixed_sign(seed):
    span = random_span(seed)
    shear, moment, deflection = diagrams(span)
    assert largest_shear(span) == pytest.approx(abs(shear).max(), rel=1e-4)

    found = moments_between(span, moment_peaks(span), 1000.0, 4500.0)
    inside = moment[10000:45001]
    assert (min(found), max(found)) == pytest.approx((inside.min(), inside.max()), abs=1)

    largest = max(abs(span.deflection(x)) for x in deflection_peaks(span))
    assert largest == pytest.approx(abs(deflection).max(), rel=1e-6)


@pytest.mark.parametrize("kind", [SimpleSpan, Cantilever])
def test_uniform_load_alone(kind):
    span = kind(L, 10.0)
    shear, moment, deflection = diagrams(span)
    expected = moment[abs(moment).argmax()], shear[0], deflection.max()
    assert span.uniform_peaks() == pytest.approx(expected, rel=1e-7)


def test_a_load_on_a_support_shears_nothing():
    span = SimpleSpan(L, 1.0, (PointLoad(1e6, 0.0), PointLoad(1e6, L)))
    assert largest_shear(span) == pytest.approx(L / 2)


@pytest.mark.parametrize("seed", range(0, 20, 2))
def test_the_energy_integral_of_any_diagram(seed):
    span = random_span(seed)
    moment, x = diagrams(span)[1][10000:45001], X[10000:45001]
    Mmax = abs(moment).max()
    expected = Mmax / np.sqrt(2 * np.mean((moment * np.sin(np.pi * (x - 1000) / 3500))[1:] ** 2))
    found = integrate_diagram(span.moment, Mmax, 1000.0, 4500.0, [a for _, a in span.points])
    assert found.shape_factor == pytest.approx(expected, rel=1e-6)


def test_the_energy_integral_gives_the_thesis_closed_form_for_a_midspan_load():
    span = SimpleSpan(L, 0.0, (PointLoad(4.0, L / 2),))
    found = integrate_diagram(span.moment, L, 0.0, L, [L / 2])
    assert found.shape_factor == pytest.approx(standard_shape_factor("point"), rel=1e-10)
    assert found.shape_factor == pytest.approx(1.366, abs=5e-4)
