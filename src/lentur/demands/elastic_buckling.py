"""The exact buckling load of a beam, from its section, restraints and load heights."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from lentur.analysis.buckling import Mode, Rigidity, buckle
from lentur.analysis.mesh import Freedom, Restraint, refuse_mechanism
from lentur.analysis.spans import PointLoad, Span
from lentur.analysis.statics import Statics
from lentur.demands.loading import Loaded, Loading
from lentur.model.places import TOP, Height
from lentur.model.restraints import Brace, Support
from lentur.model.shapes.properties import Properties, axes
from lentur.model.steel import Material

_ROUND_OFF = 1e12  # a factor this large comes from moments that should be zero


class Stability:
    """One section on its supports and braces, which any loads may then try to buckle."""

    def __init__(
        self,
        section: Properties,
        steel: Material,
        L: float,
        supports: Sequence[Support],
        braces: Sequence[Brace] = (),
    ) -> None:
        E, G = steel.E, steel.G
        self._axes = axes(section)
        self._rigidity = Rigidity(E * section.Iy, G * section.J, E * section.Cw, self._axes.beta)
        self._supports = [(support.at.on(L), support) for support in supports]
        self._restraints = list(chain(*(_of_support(support, x) for x, support in self._supports)))
        for brace in braces:
            ends = brace.at.on(L), (brace.to or brace.at).on(L)
            for height in map(self.level, brace.heights):
                self._restraints.append(Restraint(Freedom.SIDEWAYS, *ends, brace.lateral, height))
            if brace.twist:
                self._restraints.append(Restraint(Freedom.TWIST, *ends, brace.twist))
        self._length = L

    def refuse_mechanism(self) -> None:
        refuse_mechanism(self._restraints, self._length)

    def level(self, height: Height) -> float:
        """Return a height as a distance above the shear centre."""
        return float(self._axes.of(height))

    def heights(self, loading: Loading, load_at: Height, *, on_top: bool = False) -> list[float]:
        """Return the height of each load and, last, of the self weight (always the centroid)."""
        loads = loading.layout.beam.loads
        stated = (TOP if on_top else load.height or load_at for load in loads)
        return [*map(self.level, stated), self._axes.centroid]

    def under(self, loading: Loading, loaded: Loaded, heights: Sequence[float]) -> Mode | None:
        return self.buckle(loaded.statics, loading.loaded_spans(loaded.combination, heights))

    def share(self, loading: Loading, loaded: Loaded, heights: Sequence[float]) -> float:
        """Return the load over its buckling load: zero where it cannot buckle the beam."""
        mode = self.under(loading, loaded, heights)
        return 1 / mode.factor if mode and mode.factor < _ROUND_OFF else 0.0

    def buckle(self, statics: Statics, raised: list[Span]) -> Mode | None:
        for x, support in self._supports:
            if not support.is_braced:  # it can twist there, so the reaction's height matters
                joint = statics.joints.index(x)
                index = min(joint, len(raised) - 1)
                lever = -statics.reaction(joint)[0] * self.level(support.height)
                points = (*raised[index].points, PointLoad(lever, x - statics.joints[index]))
                raised[index] = replace(raised[index], points=points)
        return buckle(self._rigidity, self._restraints, statics, raised)


def _of_support(support: Support, x: float) -> Iterator[Restraint]:
    held = {
        Freedom.SIDEWAYS: support.is_braced,
        Freedom.LATERAL_BENDING: support.holds_lateral_bending,
        Freedom.TWIST: support.is_braced,
        Freedom.WARPING: support.holds_warping,
    }
    return (Restraint(freedom, x, x) for freedom, is_held in held.items() if is_held)
