"""A load that may be absent never helps. Each expected value is that of the beam without it."""

import numpy as np
import pytest

import lentur

SENSES = [
    *("{} kN/m", "-{} kN/m", "{} kNm at 2 m", "-{} kNm at 4 m", "0.{} kN/m sideways"),
    *("-0.{} kN/m sideways", "{}0 kN compression", "{}0 kN tension"),
]


def ratio(span="6 m", **loads):
    return lentur.check("WF 250x125", lentur.Beam.simple(span, **loads)).ratio


def test_wind_pressure_does_not_hide_suction_with_compression():
    beam = {"dead": "1 kN/m", "braces": "continuous"}
    wind = ["-6 kN/m", "80 kN compression"]
    assert ratio(wind=wind, **beam) == pytest.approx(1.123, abs=1e-3)
    assert ratio(wind=[*wind, "3 kN/m"], **beam) >= ratio(wind=wind, **beam)


@pytest.mark.parametrize("seed", range(18))
def test_adding_a_load_that_may_be_absent_never_lowers_the_ratio(seed):
    random = np.random.default_rng(seed)
    beam = {"dead": "1 kN/m", "braces": [0, 1, "continuous"][seed % 3]}
    beam["span"] = "5 m + 4 m" if seed % 5 == 0 else "6 m"
    cases = random.choice(["live", "roof", "rain", "wind"], 2, replace=False).tolist()
    ratios = [ratio(**beam)]
    for sense in random.choice(SENSES, 4, replace=False).tolist():
        beam.setdefault(cases[random.random() < 0.3], []).append(
            sense.format(random.integers(1, 9))
        )
        ratios.append(ratio(**beam))
    assert min(np.diff(ratios)) > -1e-9


def test_loads_in_too_many_directions_are_refused():
    loads = [it.format(1) for it in SENSES]
    with pytest.raises(lentur.InputError, match="so many directions"):
        ratio(live=loads, roof=loads, wind=loads)
