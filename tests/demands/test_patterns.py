"""Pattern live load against trying every arrangement, and against the textbook's coefficients."""

from itertools import compress, pairwise, product

import numpy as np
import pytest

import lentur
from lentur.demands import patterns
from lentur.facade import inner
from lentur.workflows.check import pattern_search
from tests.beams import built, random_beam

WF = "WF 400x200x8x13"
OWN = {
    "combinations": [{"dead": 1.2, "live": 1.6}],
    "service_combinations": [{"dead": 1, "live": 1}],
}


def equal_spans(count, **options):
    return lentur.Beam.general(
        f"{6 * count} m",
        supports=[{"at": f"{6 * n} m"} for n in range(count + 1)],
        loads=[{"case": "live", "value": "10 kN/m"}],
        self_weight=False,
        **options,
    )


def test_three_equal_spans():
    """AISC Manual, Table 3-23, cases 35 to 37: -7/60, 81/800 and 0.075 of wL²; 1.2 wL."""
    result = lentur.check(WF, equal_spans(3), method="asd")
    first, middle, _ = result.spans
    moments = [it.m_as("kN*m") / 360 for it in (first.M_min, first.M_max, middle.M_max)]
    assert moments == pytest.approx([-7 / 60, 81 / 800, 0.075])
    assert result.reactions[1].R_max.m_as("kN") == pytest.approx(1.2 * 60)
    assert result.reactions[0].R_min.m_as("kN") == pytest.approx(-0.05 * 60)
    assert result.envelope.M_max.max() == first.M_max

    plain = lentur.check(WF, equal_spans(3, pattern_live=False), method="asd")
    assert plain.spans[0].M_min.m_as("kN*m") == pytest.approx(-36)
    assert "Live load is not patterned." in plain.assumptions


def with_live_on_each_span(seed):
    """A random beam, and for each of its spans a live load that stays inside it."""
    random, data = np.random.default_rng(seed), random_beam(seed, most_spans=3)
    joints = sorted({0.0, data["length"], *(it["at"] for it in data["supports"])})
    patches = [
        {"case": "live", "value": float(random.uniform(2, 25)), "unit": "N/mm"}
        | {"from": start + float(random.uniform(0, 0.5)) * (end - start), "to": end}
        for start, end in pairwise(joints)
    ]
    braces = [{"at": float(x)} for x in random.uniform(0, data["length"], seed % 3)]
    return data | {"braces": braces}, patches


@pytest.mark.parametrize("seed", range(8))
def test_every_ratio_and_reaction_is_that_of_the_worst_arrangement(seed, monkeypatch):
    for module in (patterns, pattern_search):  # as on a beam of many spans
        monkeypatch.setattr(module, "MOST_TRIED_IN_FULL", 0)
    data, patches = with_live_on_each_span(seed)

    def checked(chosen, pattern):
        beam = built(data | {"loads": data["loads"] + chosen}, pattern_live=pattern, **OWN)
        return lentur.check(WF, beam, live_limit=None)

    def figures(result):
        reactions = [R for it in result.reactions for R in (it.R_max.m, -it.R_min.m, it.M_max.m)]
        by_code = [it for it in result.checks if it.name != "buckling"]
        return [it.ratio for it in (*by_code, *result.segments)] + reactions

    every = [
        figures(checked(list(compress(patches, chosen)), False))
        for chosen in product((False, True), repeat=len(patches))
    ]
    assert figures(checked(patches, True)) == pytest.approx(np.max(every, axis=0), rel=1e-9)


def test_a_short_beam_under_a_slab_gets_its_very_worst_arrangement():
    """The eight arrangements a span would miss this one's ratio by 1.7%."""
    data, patches = with_live_on_each_span(57)
    data["braces"] = [{"from": 0.0, "to": data["length"], "flange": "top"}]

    def ratio(chosen, pattern):
        beam = built(data | {"loads": data["loads"] + chosen}, pattern_live=pattern, **OWN)
        return lentur.check("WF 300x150", beam).checks[0].ratio

    every = [list(compress(patches, on)) for on in product((0, 1), repeat=len(patches))]
    assert ratio(patches, True) == pytest.approx(max(ratio(it, False) for it in every))


def test_arrangements_grow_with_the_spans_and_not_as_a_power_of_them():
    result = lentur.check(WF, equal_spans(14))
    assert len(inner(result).exact.stated) <= 5 * 14
    assert "…" in result.checks[0].combination


def test_six_spans_under_a_slab():
    """Live load on spans 1, 3, 4 and 6 gives no extreme moment, but it governs through Cb."""
    spans = "8 m + 6 m + 8 m + 8 m + 5 m + 5 m"
    beam = lentur.Beam.simple(spans, dead="1 kN/m", live="4.8 kN/m", braces="continuous")
    result = lentur.check("WF 300x150", beam)
    assert result.ratio == pytest.approx(1.034, abs=1e-3)
    assert result.checks[0].combination == "1.2D+1.6L[1,3,4,6]"
    assert list(lentur.rank(beam, sections=["WF 300x150", WF])["name"]) == [WF]


def long_beam(seed, count):
    """A section, the options of its check, and a beam with a live load on each of its spans."""
    random = np.random.default_rng(seed)
    lengths = random.integers(8, 20, count) * 500.0
    has_overhang = seed % 4 == 3
    lengths[-1] /= 4 if has_overhang else 1
    joints = [0.0, *np.cumsum(lengths).tolist()]
    live = float(random.uniform(3, 12))
    patches = [
        {"case": "live", "value": live, "unit": "N/mm", "from": start, "to": end}
        for start, end in pairwise(joints)
    ]
    data = {
        "length": joints[-1],
        "supports": [{"at": x} for x in joints[: -1 if has_overhang else None]],
        "loads": [{"case": "dead", "value": float(random.uniform(0.3, 5)), "unit": "N/mm"}],
        "braces": [{"from": 0.0, "to": joints[-1], "flange": "top"}] * (seed % 3 != 1),
    }
    section = ["WF 300x150", "PG 450x220x7x14/140x9", "PG 400x130x7x9/200x12"][seed // 2 % 3]
    return section, {"load_at": "top" if seed % 5 == 1 else "centre"}, data, patches


def ratios_of_every_arrangement(seed, count):
    """Return the flexure ratio and the worse of flexure and buckling: searched, and by trial."""
    section, options, data, patches = long_beam(seed, count)

    def ratios(chosen, pattern):
        beam = built(data | {"loads": data["loads"] + chosen}, pattern_live=pattern, **OWN)
        result = lentur.check(section, beam, live_limit=None, total_limit=None, **options)
        bending = [it.ratio for it in result.checks if it.name in ("flexure", "buckling")]
        return bending[0], max(bending)

    every = (list(compress(patches, on)) for on in product((0, 1), repeat=count))
    return ratios(patches, True), np.max([ratios(it, False) for it in every], axis=0)


@pytest.mark.parametrize("seed", [0, 1, 3, 5])  # each section, a top load and an overhang
def test_the_search_finds_the_worst_of_all_arrangements(seed):
    searched, tried = ratios_of_every_arrangement(seed, count=6)
    assert searched == pytest.approx(tried, rel=1e-3)


def test_beyond_twelve_spans_the_search_finds_what_trying_all_at_once_does(monkeypatch):
    section, options, data, patches = long_beam(0, count=14)
    beam = built(data | {"loads": data["loads"] + patches}, **OWN)
    searched = lentur.check(section, beam, **options).ratio
    monkeypatch.setattr(pattern_search, "_NEIGHBOURS", 14)
    assert searched == pytest.approx(lentur.check(section, beam, **options).ratio, rel=1e-4)
