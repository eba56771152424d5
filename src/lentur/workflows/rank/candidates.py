"""Many sections on many spans at once, through the same `evaluate` as a single check."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from lentur.checks.buckling.estimate import bounded_shares
from lentur.checks.buckling.family import is_decided_by_analysis
from lentur.checks.engine import Evaluation, evaluate, strength_cases, workload
from lentur.checks.member import material_of
from lentur.checks.shear.stiffener_design import spaced
from lentur.demands.loading import Layout, Loading, layout_of
from lentur.errors import InputError
from lentur.model.beam import BeamModel
from lentur.model.shapes.profile import Profile, Profiles
from lentur.model.steel import Grade
from lentur.units.kinds import SPAN, Amount
from lentur.workflows.check.solution import solve
from lentur.workflows.check_options import BeamJob
from lentur.workflows.remarks import refuse_strengthless

MOST_WORK = 200_000_000  # sections × spans × `workload`
MOST_SLOW_WORK = 100_000
_WORK_AT_ONCE = 2_000_000  # bounds the memory


class Outcomes(NamedTuple):
    """Arrays with a row a span and a column a section."""

    ratios: dict[str, Any]  # by the name of the check
    w: Any  # of a plain beam: the uniform load of the combination that governs flexure
    available: Any
    Cb: Any
    regime: Any
    Lp: Any
    Lr: Any
    flange: Any
    web: Any
    is_settled: Any  # elsewhere a buckling analysis or a pattern search may yet raise the ratio

    @property
    def ratio(self) -> Any:
        return np.max(list(self.ratios.values()), axis=0)

    @property
    def governs(self) -> Any:
        return np.array(list(self.ratios))[np.argmax(list(self.ratios.values()), axis=0)]


def listed_in(grade: Grade, sections: Profiles) -> Any:
    """Which sections are no thicker than the grade is listed for."""
    return np.array([member.thickest <= grade.steps[-1][0] for member in sections.members])


def hopeful(sections: Profiles, beam: BeamModel, job: BeamJob) -> Any:
    """Which sections would pass if nothing could buckle them and stiffeners cost nothing."""
    bare = beam.changed(fittings=beam.fittings._replace(stiffening=None))
    layout, criteria = layout_of(bare, beam.length), job.criteria
    never = [0.0] * len(strength_cases(Loading(layout, 0.0), criteria.basis))
    shares = never if criteria.by_analysis else None
    found = evaluate(sections.numbers, material_of(sections, job.grade), layout, criteria, shares)
    passes = [it.ratio <= 1 for it in found.outcomes if it.name != "shear"]
    return np.all(np.broadcast_arrays(*passes), axis=0)[sections.index]


def is_slow(beam: BeamModel, job: BeamJob) -> bool:
    """Whether each candidate needs an eigenproblem or a stiffener layout of its own."""
    stiffening = beam.fittings.stiffening
    return job.criteria.by_analysis or bool(stiffening and stiffening.is_open)


def try_all(
    sections: Profiles, beam: BeamModel, spans: Any, job: BeamJob, load: Any = None
) -> Outcomes:
    """Try each section on each span. `load` gives each pair its own value of a sole load."""
    if beam.furthest > spans[0] * (1 + 1e-12):
        raise InputError(
            f"A load, a brace or a stiffener at {Amount(beam.furthest, SPAN)} lies off the span "
            f"of {Amount(spans[0], SPAN)}. Leave out that span, or move it."
        )
    longest = spaced(beam.changed(length=float(spans[-1])))
    each_span = len(sections.members) * workload(longest, job.criteria.basis)
    limit = MOST_SLOW_WORK if is_slow(beam, job) else MOST_WORK
    if each_span * len(spans) > limit:
        raise InputError(
            f"Sections × spans × the work of one check come to {each_span * len(spans):,}, and the "
            f"limit is {limit:,}. Filter with --common or --max-depth, or give fewer spans."
        )
    if _follows_any_length(beam) and not is_slow(beam, job):
        at_once = max(1, _WORK_AT_ONCE // each_span)
        parts = []
        for chunk in (slice(start, start + at_once) for start in range(0, len(spans), at_once)):
            layout = layout_of(beam, spans[chunk, None])
            layout = layout if load is None else layout._replace(loads=[load[chunk]])
            parts.append(_together(sections, layout, job))
        return _joined(parts, axis=0)
    beams = (spaced(beam.changed(length=L)) for L in spans.tolist())
    if not is_slow(beam, job):
        return _joined([_together(sections, layout_of(it, it.length), job) for it in beams], 0)
    rows = [
        _joined([alone(member, it, job) for member in sections.members], axis=1) for it in beams
    ]
    return _joined(rows, axis=0)


def _follows_any_length(beam: BeamModel) -> bool:
    """Whether its length can be an array."""
    stiffening = beam.fittings.stiffening
    is_fixed_in_plan = beam.bends_sideways and not beam.is_plain
    return beam.is_plainly_braced and not (stiffening or is_fixed_in_plan)


def _together(sections: Profiles, layout: Layout, job: BeamJob) -> Outcomes:
    beam, criteria = layout.beam, job.criteria
    found = evaluate(sections.numbers, material_of(sections, job.grade), layout, criteria)
    is_settled = False
    if beam.is_plain:
        shares = bounded_shares(found.flexural, criteria.load_at)
        bound = found.flexural.buckling(shares, by_analysis=is_decided_by_analysis(beam, criteria))
        is_harmless = bound.outcome.ratio <= np.minimum(found.ratio, 1.0)
        is_settled = is_harmless | np.logical_not(bound.is_worse)
    return _outcomes(found, (np.size(layout.L), len(sections.members)), 0.0, is_settled)


def alone(section: Profile, beam: BeamModel, job: BeamJob) -> Outcomes:
    """Solve one section on one beam in full, as `check` does."""
    solution = solve(section.numbers, job.grade.material(section), beam, job.criteria)
    buckling = solution.buckling.outcome.ratio if solution.buckling.is_worse else 0.0
    return _outcomes(solution.evaluation, (1, 1), buckling, is_settled=True)


def settle(
    sections: Profiles,
    beam: BeamModel,
    spans: Any,
    job: BeamJob,
    wanted: Callable[[Outcomes], Any],
) -> Outcomes:
    """Try every candidate, and solve in full those that `wanted` marks, until it marks no more.

    Solving can only raise a ratio, so a candidate that is never wanted could not have been.
    """
    found = try_all(sections, beam, spans, job)
    while (is_open := wanted(found) & ~found.is_settled).any():
        for row, column in np.argwhere(is_open).tolist():
            on_span = spaced(beam.changed(length=float(spans[row])))
            solved = alone(sections.members[column], on_span, job)
            for name, ratio in solved.ratios.items():
                found.ratios[name][row, column] = ratio.item()
            for whole, part in zip(found[1:], solved[1:], strict=True):
                whole[row, column] = part.item()
    return found


def _joined(parts: Sequence[Outcomes], axis: int) -> Outcomes:
    ratios = {
        name: np.concatenate([it.ratios[name] for it in parts], axis) for name in parts[0].ratios
    }
    return Outcomes(
        ratios, *(np.concatenate(it, axis) for it in list(zip(*parts, strict=True))[1:])
    )


def _outcomes(
    found: Evaluation, shape: tuple[int, int], buckling: Any, is_settled: Any
) -> Outcomes:
    for side in found.resistances.values():
        refuse_strengthless(side.curve)
    worst, resistance = found.bending.governing, found.bending.resistance
    ratios = {outcome.name: outcome.ratio for outcome in found.outcomes}
    ratios |= {"proportions": found.broken_proportion, "buckling": buckling}
    bent, curve = resistance.bent, resistance.curve
    rest = [found.bending.statics.spans[0].w, worst.strength.available, worst.demand.Cb]
    rest += [
        worst.strength.regime,
        curve.Lp,
        curve.Lr,
        bent.flange.compactness,
        bent.web.compactness,
        is_settled,
    ]

    def full(value: Any) -> Any:
        return np.broadcast_to(value, shape)

    return Outcomes({name: full(ratio) for name, ratio in ratios.items()}, *map(full, rest))
