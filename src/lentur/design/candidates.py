"""Many sections on many spans at once, through the same `evaluate` as a single check."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from lentur.design.evaluation import Evaluation, evaluate, strength_cases, workload
from lentur.design.exact import Analysis
from lentur.design.job import BeamJob
from lentur.design.loading import Loading, layout_of
from lentur.design.member import material_of
from lentur.design.remarks import refuse_strengthless
from lentur.design.stiffening import settled, spaced
from lentur.errors import InputError
from lentur.model.beam import Beam
from lentur.model.section import Section, Sections
from lentur.model.steel import Grade
from lentur.units.kinds import SPAN, Amount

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

    @property
    def ratio(self) -> Any:
        return np.max(list(self.ratios.values()), axis=0)

    @property
    def governs(self) -> Any:
        return np.array(list(self.ratios))[np.argmax(list(self.ratios.values()), axis=0)]


def listed_in(grade: Grade, sections: Sections) -> Any:
    """Which sections are no thicker than the grade is listed for."""
    return np.array([member._thickest <= grade.steps[-1][0] for member in sections._members])


def hopeful(sections: Sections, beam: Beam, job: BeamJob) -> Any:
    """Which sections would pass if nothing could buckle them and stiffeners cost nothing."""
    bare = beam._with(_fittings=beam._fittings._replace(stiffening=None))
    layout, criteria = layout_of(bare, beam._length), job.criteria
    never = [0.0] * len(strength_cases(Loading(layout, 0.0), criteria.basis))
    shares = never if criteria.by_analysis else None
    found = evaluate(sections._numbers, material_of(sections, job.grade), layout, criteria, shares)
    passes = [it.ratio <= 1 for it in found.outcomes if it.name != "shear"]
    return np.all(np.broadcast_arrays(*passes), axis=0)[sections._index]


def is_slow(beam: Beam, job: BeamJob) -> bool:
    """Whether each candidate needs an eigenproblem or a stiffener layout of its own."""
    stiffening = beam._fittings.stiffening
    return job.criteria.by_analysis or bool(stiffening and stiffening.is_open)


def try_all(sections: Sections, beam: Beam, spans: Any, job: BeamJob) -> Outcomes:
    if beam._furthest > spans[0] * (1 + 1e-12):
        raise InputError(
            f"A load, a brace or a stiffener at {Amount(beam._furthest, SPAN)} lies off the span "
            f"of {Amount(spans[0], SPAN)}. Leave out that span, or move it."
        )
    longest = spaced(beam._with(length=float(spans[-1])))
    each_span = len(sections._members) * workload(longest, job.criteria.basis)
    limit = MOST_SLOW_WORK if is_slow(beam, job) else MOST_WORK
    if each_span * len(spans) > limit:
        raise InputError(
            f"Sections × spans × the work of one check come to {each_span * len(spans):,}, and the "
            f"limit is {limit:,}. Filter with --common or --max-depth, or give fewer spans."
        )
    if _follows_any_length(beam) and not is_slow(beam, job):
        at_once = max(1, _WORK_AT_ONCE // each_span)
        lengths = [spans[start : start + at_once, None] for start in range(0, len(spans), at_once)]
        return _joined([_together(sections, beam, L, job) for L in lengths], axis=0)
    beams = (spaced(beam._with(length=L)) for L in spans.tolist())
    if not is_slow(beam, job):
        return _joined([_together(sections, it, it._length, job) for it in beams], axis=0)
    rows = [
        _joined([_alone(member, it, job) for member in sections._members], axis=1) for it in beams
    ]
    return _joined(rows, axis=0)


def _follows_any_length(beam: Beam) -> bool:
    """Whether its length can be an array."""
    stiffening = beam._fittings.stiffening
    is_fixed_in_plan = beam._bends_sideways and not beam._is_plain
    return beam._is_plainly_braced and not (stiffening or is_fixed_in_plan)


def _together(sections: Sections, beam: Beam, L: Any, job: BeamJob) -> Outcomes:
    material = material_of(sections, job.grade)
    found = evaluate(sections._numbers, material, layout_of(beam, L), job.criteria)
    return _outcomes(found, (np.size(L), len(sections._members)))


def _alone(section: Section, beam: Beam, job: BeamJob) -> Outcomes:
    numbers, material, criteria = section._numbers, job.grade.material(section), job.criteria
    layout = layout_of(settled(beam, numbers, material, criteria.basis), beam._length)
    shares = (
        Analysis(numbers, material, layout, criteria).shares() if criteria.by_analysis else None
    )
    return _outcomes(evaluate(numbers, material, layout, criteria, shares), (1, 1))


def _joined(parts: Sequence[Outcomes], axis: int) -> Outcomes:
    ratios = {
        name: np.concatenate([it.ratios[name] for it in parts], axis) for name in parts[0].ratios
    }
    return Outcomes(
        ratios, *(np.concatenate(it, axis) for it in list(zip(*parts, strict=True))[1:])
    )


def _outcomes(found: Evaluation, shape: tuple[int, int]) -> Outcomes:
    for side in found.resistances.values():
        refuse_strengthless(side.curve)
    worst, resistance = found.bending.governing, found.bending.resistance
    ratios = {outcome.name: outcome.ratio for outcome in found.outcomes}
    ratios["proportions"] = found.broken_proportion
    bent, curve = resistance.bent, resistance.curve
    rest = [found.bending.statics.spans[0].w, worst.strength.available, worst.demand.Cb]
    rest += [
        worst.strength.regime,
        curve.Lp,
        curve.Lr,
        bent.flange.compactness,
        bent.web.compactness,
    ]

    def full(value: Any) -> Any:
        return np.broadcast_to(value, shape)

    return Outcomes({name: full(ratio) for name, ratio in ratios.items()}, *map(full, rest))
