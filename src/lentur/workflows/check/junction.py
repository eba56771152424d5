"""The von Mises stress where the web meets a flange. It decides nothing."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

import numpy as np

from lentur.analysis.extremes import Station, moment_peaks, shear_turns
from lentur.analysis.spans import Span
from lentur.analysis.yielding import von_mises_in_a_web
from lentur.checks.outcome import Outcome, Tabulated, tabulate
from lentur.demands.loading import Loaded, Loading
from lentur.model.shapes.properties import Properties
from lentur.trace import Value, maximum, step, where
from lentur.units.kinds import FORCE, LENGTH, MODULUS, MOMENT, RATIO, SPAN, STRESS, TEXT


def junction_stresses(
    section: Properties,
    Fy: Value,
    loading: Loading,
    combinations: Sequence[Loaded],
    peaks: Sequence[list[Station]] = (),
) -> tuple[list[tuple[Value, Value]], Tabulated]:
    """Return each junction's height and its flange's first moment, and then the table of cases.

    `peaks` are a plain beam's under each combination, where a sheet has them already.
    """
    junctions = []
    for b, t, S, *_ in section.flanges:
        y = step("y_j", section.Ix / S - t, LENGTH)
        junctions.append((y, step("Q_f", b * t * (y + t / 2), MODULUS)))

    def work(name: Value, x: Value, M: Value, V: Value, N: Value = 0.0) -> tuple[Outcome, Any]:
        stresses = []
        for y, Q in junctions:
            normal = step("σ_j", M * abs(y) / section.Ix + N / section.A, STRESS)
            shear = step("τ_j", V * Q / (section.Ix * section.tw), STRESS)
            stresses.append(step("σ_e", von_mises_in_a_web(normal, shear), STRESS))
        stress = stresses[0] if len(stresses) == 1 else step("σ_e,max", maximum(*stresses), STRESS)
        return Outcome("", "", name, stress, Fy, step("ρ_e", stress / Fy, RATIO), STRESS, x), None

    layout, columns = loading.layout, {"LC": TEXT, "x": SPAN, "M_x": MOMENT, "V_x": FORCE}
    columns |= {"P_r": FORCE} if layout.beam.has_axial else {}
    rows = [row for case in zip_longest(combinations, peaks) for row in _candidates(loading, *case)]
    rows = rows if layout.beam.is_plain else _unsurpassed(rows)
    return junctions, tabulate(columns, (row[: len(columns)] for row in rows), work, layout)


def _candidates(
    loading: Loading, loaded: Loaded, peaks: list[Station] | None
) -> Iterator[list[Value]]:
    """Yield the places where the stress can peak: the ends, the loads, and points of no shear."""
    N = abs(loading.axial(loaded.combination))
    for index, (joint, span) in enumerate(zip(*loaded.statics, strict=False)):
        if not loaded.can_govern(index):
            continue
        stations = [(0.0, span.moment(0.0), span.shear(0.0, after=True))]
        for x, M in [*(peaks or moment_peaks(span)), *_under_trapezoids(span)]:
            before = where(x > 0, abs(span.shear(x, after=False)), 0.0)
            after = where(x < span.L, abs(span.shear(x, after=True)), 0.0)
            is_outside = (x <= 0) | (x >= span.L) if span.couples else False
            stations.append((x, where(is_outside, 0.0, M), maximum(before, after)))
        stations.append((span.L, span.moment(span.L, after=False), span.shear(span.L, after=False)))
        yield from ([loaded.name, joint + x, abs(M), abs(V), N] for x, M, V in stations)


def _under_trapezoids(span: Span) -> list[Station]:
    """Sample the trapezoids, where a peak near a turn in the shear moves with the section."""
    places = [x for _, rate, a, b in span.lines if rate for x in np.linspace(a, b, 17).tolist()]
    return [Station(x, span.moment(x)) for x in places and [*places, *shear_turns(span)]]


def _unsurpassed(rows: list[list[Value]]) -> list[list[Value]]:
    """Keep the rows that no other exceeds in moment, shear and axial force, for any section."""
    kept: list[list[Value]] = []
    for row in sorted(rows, key=lambda row: row[2:], reverse=True):
        *_, V, N = row
        if not any(V_kept >= V and N_kept >= N for *_, V_kept, N_kept in kept):
            kept.append(row)
    return kept
