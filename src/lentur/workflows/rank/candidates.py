"""Many sections on many spans at once, through the same `evaluate` as a single check."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from lentur.checks.bearings.family import NO_SIDESWAY
from lentur.checks.buckling.family import BUCKLING
from lentur.checks.engine import LABELS, evaluate, not_checked, on_beam
from lentur.checks.family import Evaluation
from lentur.checks.flexure.family import bending_of
from lentur.checks.member import material_of
from lentur.checks.shear.stiffener_design import spaced
from lentur.demands.loading import Layout, layout_of
from lentur.demands.patterns import workload
from lentur.errors import InputError
from lentur.model.beam import BeamModel
from lentur.model.shapes.profile import Profile, Profiles
from lentur.model.steel import Grade
from lentur.notes import Note
from lentur.units.kinds import SPAN, Amount
from lentur.workflows.check.solution import solve
from lentur.workflows.check_options import BeamJob
from lentur.workflows.remarks import beam_assumptions, cautions_that_hold, refuse_strengthless

MOST_WORK = 200_000_000  # sections × spans × `workload`
MOST_SLOW_WORK = 100_000
_WORK_AT_ONCE = 2_000_000  # bounds the memory


class Trials(NamedTuple):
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


class BeamRemarks(NamedTuple):
    warnings: list[Note]
    assumptions: tuple[Note, ...]
    not_checked: tuple[Note, ...]


def listed_in(grade: Grade, sections: Profiles) -> Any:
    """Which sections are no thicker than the grade is listed for."""
    return np.array([member.thickest <= grade.steps[-1][0] for member in sections.members])


def could_pass(sections: Profiles, beam: BeamModel, job: BeamJob) -> Any:
    """Which sections would pass if nothing could buckle them and stiffeners cost nothing."""
    bare = beam.changed(fittings=beam.fittings._replace(stiffening=None))
    material = material_of(sections, job.grade)
    member, demands = on_beam(
        sections.numbers, material, layout_of(bare, beam.length), job.criteria
    )
    evaluation = evaluate(member, replace(demands, shares=[0.0] * len(demands.combinations)))
    unaided = (it for it in evaluation.outcomes if it.name not in ("shear", "proportions"))
    passes = [outcome.ratio <= 1 for outcome in unaided]
    return np.all(np.broadcast_arrays(*passes), axis=0)[sections.index]


def is_slow(beam: BeamModel, job: BeamJob) -> bool:
    """Whether each candidate needs an eigenproblem or a stiffener layout of its own."""
    stiffening = beam.fittings.stiffening
    return job.criteria.by_analysis or bool(stiffening and stiffening.is_open)


def try_all(
    sections: Profiles, beam: BeamModel, spans: Any, job: BeamJob, load: Any = None
) -> Trials:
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
        _joined([solved_alone(member, it, job) for member in sections.members], axis=1)
        for it in beams
    ]
    return _joined(rows, axis=0)


def _follows_any_length(beam: BeamModel) -> bool:
    """Whether its length can be an array."""
    stiffening = beam.fittings.stiffening
    is_fixed_in_plan = beam.bends_sideways and not beam.is_plain
    return beam.is_plainly_braced and not (stiffening or is_fixed_in_plan)


def _together(sections: Profiles, layout: Layout, job: BeamJob) -> Trials:
    material = material_of(sections, job.grade)
    evaluation = evaluate(*on_beam(sections.numbers, material, layout, job.criteria))
    is_settled = False
    if estimate := evaluation.of(BUCKLING):
        is_harmless = estimate.outcome.ratio <= np.minimum(evaluation.ratio, 1.0)
        is_settled = is_harmless | np.logical_not(estimate.is_worse)
    return _trials(evaluation, (np.size(layout.L), len(sections.members)), is_settled)


def solved_alone(section: Profile, beam: BeamModel, job: BeamJob) -> Trials:
    """Solve one section on one beam in full, as `check` does."""
    solution = solve(section.numbers, job.grade.material(section), beam, job.criteria)
    return _trials(solution.evaluation, (1, 1), is_settled=True)


def remarks_of(section: Profile, beam: BeamModel, job: BeamJob) -> BeamRemarks:
    """Return the warnings, assumptions and omissions that hold whichever section is chosen."""
    layout = layout_of(spaced(beam), beam.length)
    evaluation = evaluate(
        *on_beam(section.numbers, job.grade.material(section), layout, job.criteria)
    )
    assumed = tuple(note for note in beam_assumptions(beam, evaluation) if note != NO_SIDESWAY)
    return BeamRemarks(cautions_that_hold(evaluation), assumed, not_checked(evaluation))


def settle(
    sections: Profiles, beam: BeamModel, spans: Any, job: BeamJob, wanted: Callable[[Trials], Any]
) -> Trials:
    """Try every candidate, and solve in full those that `wanted` marks, until it marks no more.

    Solving can only raise a ratio, so a candidate that is never wanted could not have been.
    """
    found = try_all(sections, beam, spans, job)
    while (is_open := wanted(found) & ~found.is_settled).any():
        for row, column in np.argwhere(is_open).tolist():
            on_span = spaced(beam.changed(length=float(spans[row])))
            solved = solved_alone(sections.members[column], on_span, job)
            for name, ratio in solved.ratios.items():
                found.ratios[name][row, column] = ratio.item()
            for whole, part in zip(found[1:], solved[1:], strict=True):
                whole[row, column] = part.item()
    return found


def _joined(parts: Sequence[Trials], axis: int) -> Trials:
    ratios = {
        name: np.concatenate([it.ratios[name] for it in parts], axis) for name in parts[0].ratios
    }
    return Trials(ratios, *(np.concatenate(it, axis) for it in list(zip(*parts, strict=True))[1:]))


def _trials(evaluation: Evaluation, shape: tuple[int, int], is_settled: Any) -> Trials:
    for side in evaluation.member.resistances.values():
        refuse_strengthless(side.curve)
    bending = bending_of(evaluation)
    worst, resistance = bending.governing, bending.resistance
    ratios = dict.fromkeys(LABELS, 0.0) | {it.name: it.counted_ratio for it in evaluation.outcomes}
    bent, curve = resistance.bent, resistance.curve
    rest = [bending.statics.spans[0].w, worst.strength.available, worst.demand.Cb]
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

    return Trials({name: full(ratio) for name, ratio in ratios.items()}, *map(full, rest))
