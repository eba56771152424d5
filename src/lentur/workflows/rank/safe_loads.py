"""The largest uniform load that each section carries on each span.

A ratio need not be in proportion to the load, nor depend on it at all. It must only not fall as
the load grows.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from lentur.checks.engine import LABELS
from lentur.model.beam import BeamModel
from lentur.model.shapes.profile import Profiles
from lentur.workflows.check_options import BeamJob
from lentur.workflows.rank.candidates import solved_alone, try_all

_LARGE = 1000.0  # N/mm
_JUST_UNDER = 1 - 1e-9  # rounding must not tip a safe load over
_CLOSE_ENOUGH = 1e-7
_MOST_STEPS = 100


class SafeLoads(NamedTuple):
    """The safe loads as arrays, with a row for each span and a column for each section."""

    load: Any
    ratio: Any  # 1, or that of a section that fails with no load
    governs: Any


def safe_loads(
    sections: Profiles,
    beam: BeamModel,
    spans: Any,
    job: BeamJob,
    wanted: Callable[[Any], Any] = lambda _: True,
    ignored: str = "",
) -> SafeLoads:
    """Find how large the beam's one load may be, by every check but the one that is `ignored`.

    Buckling is solved exactly only where it may govern, and where `wanted` marks a load.
    """
    names = np.array([name for name in LABELS if name != ignored])

    def together(load: Any) -> Any:
        ratios = try_all(sections, beam, spans, job, load).ratios
        return np.array([ratios[name] for name in names])

    def alone(row: int, column: int, load: Any) -> Any:
        loads = (beam.loads[0]._replace(value=load.item()),)
        loaded = beam.changed(length=float(spans[row]), loads=loads)
        ratios = solved_alone(sections.members[column], loaded, job).ratios
        return np.array([ratios[name] for name in names])

    safe = _largest(together, np.full((len(spans), len(sections)), _LARGE), names)
    is_settled = try_all(sections, beam, spans, job, safe.load).is_settled
    while (is_open := wanted(safe.load) & ~is_settled).any():
        for row, column in np.argwhere(is_open).tolist():
            ratios_at, load = partial(alone, row, column), np.array([[safe.load[row, column]]])
            if (ratios := ratios_at(load)).max() > 1:
                for whole, part in zip(safe, _largest(ratios_at, load, names, ratios), strict=True):
                    whole[row, column] = part.item()
        is_settled |= is_open
    return safe


def _largest(
    ratios_at: Callable[[Any], Any], high: Any, names: Any, at_high: Any = None
) -> SafeLoads:
    """Close in on the largest load that passes, by a chord of each check's own ratio."""
    low, at_high = np.zeros_like(high), ratios_at(high) if at_high is None else at_high
    at_low = ratios_at(low)
    while (is_light := at_high.max(axis=0) <= 1).any():
        high = np.where(is_light, 10 * high, high)
        at_high = ratios_at(high)
    for count in range(1, _MOST_STEPS):
        is_open = (at_low.max(axis=0) < 1 - _CLOSE_ENOUGH) & (high * (1 - _CLOSE_ENOUGH) > low)
        if not is_open.any():
            break
        is_crossing = (at_high > 1) & (at_low < 1)
        rise = np.where(is_crossing, at_high - at_low, 1.0)
        chords = np.where(is_crossing, (1 - at_low) / rise, 1.0)
        share = chords.min(axis=0) * _JUST_UNDER if count % 4 else 0.5  # a chord alone can crawl
        trial = np.where(is_open, low + share * (high - low), low)
        ratios = ratios_at(trial)
        passes = ratios.max(axis=0) <= 1
        low, at_low = np.where(passes, trial, low), np.where(passes, ratios, at_low)
        is_lower = is_open & ~passes
        high, at_high = np.where(is_lower, trial, high), np.where(is_lower, ratios, at_high)
    governs = names[np.where(at_high > 1, at_low, -1.0).argmax(axis=0)]
    return SafeLoads(low, np.maximum(at_low.max(axis=0), 1.0), governs)
