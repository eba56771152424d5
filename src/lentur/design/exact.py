"""The exact buckling of a checked beam, at the stated load heights and on the top flange."""

from typing import NamedTuple

import numpy as np

from lentur.analysis.buckling import Mode
from lentur.design.bending import check_bending
from lentur.design.criteria import Criteria
from lentur.design.evaluation import Evaluation, strength_cases
from lentur.design.loading import Layout, Loading
from lentur.design.results import BuckledShape
from lentur.design.stability import Stability
from lentur.model.beam import Beam
from lentur.model.places import BOTTOM, TOP
from lentur.model.properties import Properties
from lentur.model.restraints import RIGID, Brace
from lentur.model.steel import Material
from lentur.notes import Note
from lentur.units.kinds import RATIO, Amount

CROWDED = Note(
    "Some braces are nearer to one another, or to a support, than the beam is deep. A verdict or a "
    "warning by the exact Mcr counts each such pair as one."
)

_SHAPE_DECIMALS = 4
_FACES = ("top", "bottom")
_SAME_PLACE = 1.0  # mm


class Exact(NamedTuple):
    """For each combination, its load over its buckling load: zero where it cannot buckle."""

    stated: list[float]
    on_top: list[float]


class Analysis:
    """Two braces nearer than the beam is deep would clamp it, if they were as rigid as the theory
    takes them. A verdict or a warning therefore counts only one of each such pair.
    """

    def __init__(
        self, section: Properties, steel: Material, layout: Layout, criteria: Criteria
    ) -> None:
        beam, L = layout.beam, layout.L
        thinned = dict.fromkeys(_thinned(beam, L, section.d, order) for order in (1, -1))
        self.is_crowded = beam._braces not in thinned or len(thinned) > 1
        self._cautious = [Stability(section, steel, L, beam._supports, it) for it in thinned]
        self._shown = self._cautious
        if self.is_crowded and not criteria.by_analysis:
            self._shown = [Stability(section, steel, L, beam._supports, beam._braces)]
        self._loading = Loading(layout, section.mass)
        self._cases = strength_cases(self._loading, criteria.basis)
        self._heights = self._shown[0].heights(self._loading, criteria.load_at)

    def shares(self) -> list[float]:
        return self._shares(self._cautious, self._heights)

    def exact(self) -> tuple[Exact, Exact]:
        """As it is shown, and as it is judged."""
        shown = self._both(self._shown)
        return shown, shown if self._shown is self._cautious else self._both(self._cautious)

    def shape(self, combination: int) -> BuckledShape | None:
        """`combination` counts from 1."""
        case = self._cases[combination - 1]
        modes = [
            mode for it in self._shown if (mode := it.under(self._loading, case, self._heights))
        ]
        return buckled_shape(self._shown[0], min(modes, key=lambda it: it.factor, default=None))

    def _both(self, versions: list[Stability]) -> Exact:
        top = versions[0].heights(self._loading, TOP, on_top=True)
        stated = self._shares(versions, self._heights)
        return Exact(stated, stated if top == self._heights else self._shares(versions, top))

    def _shares(self, versions: list[Stability], heights: list[float]) -> list[float]:
        found = [it.shares(self._loading, self._cases, heights) for it in versions]
        return [max(shares) for shares in zip(*found, strict=True)]


def _thinned(beam: Beam, L: float, depth: float, order: int) -> tuple[Brace, ...]:
    """The braces, less any that is near one kept before it and holds the same flange."""
    points: dict[Brace, Brace] = {}  # each as it is kept
    for brace in beam._braces:
        if brace.to and brace.to.on(L) - brace.at.on(L) < depth:
            points[brace] = brace._replace(at=brace.at if order > 0 else brace.to, to=None)
        elif not brace.to:
            points[brace] = brace
    kept = {face: [it.at.on(L) for it in beam._supports if it.is_braced] for face in _FACES}
    dropped = set()
    for brace, point in sorted(points.items(), key=lambda it: order * it[1].at.on(L)):
        x = point.at.on(L)
        faces = point.flanges or (_FACES if point.heights and point.lateral == RIGID else ())
        if any(_SAME_PLACE < abs(x - other) < depth for face in faces for other in kept[face]):
            dropped.add(brace)
        for face in () if brace in dropped else faces:
            kept[face].append(x)
    return tuple(points.get(brace, brace) for brace in beam._braces if brace not in dropped)


def buckled_shape(stability: Stability, mode: Mode | None) -> BuckledShape | None:
    if mode is None:
        return None
    u, _, twist, _ = mode.unknowns.T
    faces = np.array([u + stability.level(face) * twist for face in (TOP, BOTTOM)])
    peak = np.abs(faces).max()
    sign = np.sign(faces.T[np.abs(faces.T) > 0.9 * peak][0])  # the first large lobe is positive
    top, bottom = (faces * sign / peak).round(_SHAPE_DECIMALS) + 0.0
    return BuckledShape(top, bottom, mode.x)


def ratios_by_analysis(found: Evaluation, criteria: Criteria, exact: Exact) -> list[float]:
    """Of flexure or interaction if the exact Mcr decided: as stated, and with loads on top."""
    given = found.loading, found.combinations, found.resistances, criteria.Cb
    checks = [check_bending(*given, shares) for shares in exact]
    if found.combined:
        return [
            max(it.governing.ratio, found.combined.interaction(it).worst.outcome.ratio)
            for it in checks
        ]
    return [it.governing.ratio for it in checks]


def overturned(stated: float, on_top: float) -> list[Note]:
    """For a beam that passes."""
    if stated > 1:
        warning = Note(
            "The code passes this beam, but its exact Mcr fails it, at a ratio of {ratio}. Brace "
            "it, or use a larger section.",
            ratio=Amount(stated, RATIO),
        )
    else:
        warning = Note(
            "If the loads sit on the top flange, the exact Mcr fails this beam, at a ratio of "
            "{ratio}. Make sure that they do not, or that what brings them braces the flange.",
            ratio=Amount(on_top, RATIO),
        )
    return [warning] if max(stated, on_top) > 1 else []
