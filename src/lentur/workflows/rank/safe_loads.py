"""The largest uniform live load that each section carries on each span."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from lentur.model.beam import BeamModel
from lentur.model.loads import Load
from lentur.model.shapes.profile import Profile, Profiles
from lentur.workflows.check_options import BeamJob
from lentur.workflows.rank.candidates import Outcomes, alone, try_all

# Large enough that live load, not self weight, picks the combination that governs.
_TRIAL_LOADS = (1000.0, 2000.0)
_JUST_UNDER = 1 - 1e-9  # rounding must not tip a safe load over
_CLOSE_ENOUGH = 1e-6
_MOST_STEPS = 30


class SafeLoads(NamedTuple):
    """Arrays with a row a span and a column a section."""

    load: Any
    factored_load: Any  # by strength alone
    ratio: Any  # 1, or that of a section that fails with no live load
    governs: Any
    trial: Outcomes  # under a large load


def safe_loads(
    sections: Profiles, beam: BeamModel, spans: Any, job: BeamJob, wanted: Callable[[Any], Any]
) -> SafeLoads:
    """Find the safe loads. Buckling is solved only where `wanted` marks a load as listed."""
    found = _by_the_code(sections, beam, spans, job)
    is_settled = try_all(sections, beam, spans, job, found.load).is_settled
    while (is_open := wanted(found.load) & ~is_settled).any():
        for row, column in np.argwhere(is_open).tolist():
            on_span = beam.changed(length=float(spans[row]))
            _lower(found, (row, column), _Buckling(sections.members[column], on_span, job))
        is_settled |= is_open
    return found


def _carrying(beam: BeamModel, load: float) -> BeamModel:
    return beam.changed(loads=(Load("live", load),))


def _by_the_code(sections: Profiles, beam: BeamModel, spans: Any, job: BeamJob) -> SafeLoads:
    """The code's ratios are linear in a uniform load, so two trials fix where each reaches 1."""
    unloaded, low, high = (
        try_all(sections, _carrying(beam, load), spans, job) for load in (0.0, *_TRIAL_LOADS)
    )
    names = [name for name in low.ratios if name not in ("proportions", "buckling")]
    first, second = (np.array([trial.ratios[name] for name in names]) for trial in (low, high))
    loads = _TRIAL_LOADS[0] + (1 - first) * (_TRIAL_LOADS[1] - _TRIAL_LOADS[0]) / (second - first)
    stands = unloaded.ratio <= 1
    return SafeLoads(
        load=np.where(stands, loads.min(axis=0) * _JUST_UNDER, 0.0),
        factored_load=low.w / np.maximum(low.ratios["flexure"], low.ratios["shear"]),
        ratio=np.where(stands, 1.0, unloaded.ratio),
        governs=np.where(stands, np.array(names)[loads.argmin(axis=0)], unloaded.governs),
        trial=low,
    )


class _Buckling(NamedTuple):
    section: Profile
    beam: BeamModel
    job: BeamJob

    def under(self, load: float) -> tuple[float, float]:
        """Return the worse of the buckling and flexure ratios, and the factored load."""
        found = alone(self.section, _carrying(self.beam, load), self.job)
        return max(found.ratios[it].item() for it in ("flexure", "buckling")), found.w.item()


def _lower(found: SafeLoads, at: tuple[int, int], buckling: _Buckling) -> None:
    """Lower one safe load until it passes the buckling check, which is nearly linear in it."""
    load = float(found.load[at])
    ratio, w = buckling.under(load)
    if ratio > 1:
        low, low_ratio = 0.0, buckling.under(0.0)[0]
        if low_ratio > found.ratio[at]:
            found.ratio[at], found.governs[at] = low_ratio, "buckling"
        elif low_ratio <= 1:
            found.governs[at] = "buckling"
        for _ in range(_MOST_STEPS if low_ratio <= 1 else 0):
            step = (1 - low_ratio) * (load - low) / (ratio - low_ratio) * _JUST_UNDER
            new_ratio, new_w = buckling.under(low + step)
            if new_ratio > 1:
                load, ratio, w = low + step, new_ratio, new_w
            else:
                low, low_ratio = low + step, new_ratio
                if low_ratio > 1 - _CLOSE_ENOUGH:
                    break
        found.load[at] = low
    if ratio:
        found.factored_load[at] = min(found.factored_load[at], w / ratio)
