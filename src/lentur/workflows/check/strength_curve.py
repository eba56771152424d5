"""A beam's place on its section's curve of strength against unbraced length."""

from collections.abc import Iterator
from typing import NamedTuple

from lentur.analysis.energy import critical_moment, length_at
from lentur.checks.flexure.segments import BendingCheck
from lentur.checks.member import Resistance
from lentur.clauses.lateral_buckling import Regime
from lentur.trace import Value, maximum

POINTS = 24  # on each curved part
HEADROOM = 1.5  # an Mcr curve, which is infinite at Lb = 0, starts this far above the plateau


class StrengthCurve(NamedTuple):
    resistance: Resistance
    Lb: Value
    Cb: Value
    available: Value
    demand: Value = None
    shape_factor: Value = None  # of the energy method, where that applies

    @property
    def longest(self) -> Value:
        return maximum(1.7 * self.resistance.curve.Lr, 1.2 * self.Lb)

    def regimes(self) -> Iterator[tuple[Regime, list[Value]]]:
        """Yield each regime, with the lengths at which to draw it."""
        Lp, Lr = self.resistance.curve.Lp, self.resistance.curve.Lr
        yield Regime.PLASTIC, [0.0, Lp]
        yield Regime.INELASTIC, between(Lp, Lr)
        yield Regime.ELASTIC, between(Lr, self.longest)

    def energy_moment(self, Lb: Value) -> Value:
        bent = self.resistance.bent
        return critical_moment(bent.section, bent.steel, Lb, self.shape_factor)

    def energy_start(self) -> Value:
        bent, top = self.resistance.bent, HEADROOM * self.resistance.curve.plateau
        return length_at(bent.section, bent.steel, top, self.shape_factor)


def curve_of(bending: BendingCheck, shape_factor: Value) -> StrengthCurve:
    """Return the strength curve of the segment that governs flexure."""
    worst = bending.governing
    point = worst.Le, worst.demand.Cb, worst.strength.available, worst.demand.M
    return StrengthCurve(bending.resistance, *point, shape_factor)


def between(low: Value, high: Value, count: int = POINTS) -> list[Value]:
    return [low, *(low + (high - low) * n / count for n in range(1, count)), high]
