"""The `buckling` check: a beam that the exact analysis buckles does not pass.

A share is the load of a combination over its exact elastic buckling load. It must always be at
most 1, or 1/1.5 in ASD. Where a beam is outside what the Cb of F1 assumes, the strength of each
segment is also read from the code's curve at the exact Mcr.
"""

from collections.abc import Sequence
from typing import NamedTuple

from lentur.checks.criteria import Criteria
from lentur.checks.flexure import TIE_BREAK, BendingCheck, check_bending
from lentur.checks.interaction import Combined
from lentur.checks.member import Resistance, of_side
from lentur.checks.outcome import Case, Outcome, Tabulated, tabulate
from lentur.clauses.lateral_buckling import effective_length
from lentur.demands.bracing import held_against_twist
from lentur.demands.loading import Loaded, Loading
from lentur.model.beam import BeamModel
from lentur.model.places import END, START
from lentur.model.shapes.properties import Side
from lentur.trace import OTHERWISE, Value, choose, minimum, step, value_of
from lentur.units.kinds import MOMENT, RATIO, SMALL_RATIO, SPAN, TEXT

ASD_LOAD_FACTOR = 1.5
_WORSE = 1 + 1e-9  # by more than rounding


class BucklingCheck(NamedTuple):
    segments: Tabulated  # one case for each row of the bending check
    interaction: Tabulated | None  # H1 with those strengths, if the beam has other forces
    rival: Value  # the ratio of the code's own check: flexure, or interaction

    @property
    def outcome(self) -> Outcome:
        return (self.interaction or self.segments).worst.outcome

    @property
    def is_worse(self) -> Value:
        return self.outcome.ratio > self.rival * _WORSE


class Flexural(NamedTuple):
    """The checks that lateral-torsional buckling takes part in."""

    loading: Loading
    combinations: Sequence[Loaded]
    resistances: dict[Side, Resistance]
    bending: BendingCheck
    combined: Combined | None
    interaction: Tabulated | None

    @property
    def ratio(self) -> Value:
        """Of the code's own check."""
        if self.interaction:
            return self.interaction.worst.outcome.ratio
        return self.bending.governing.ratio

    def buckling(self, shares: Sequence[Value], *, by_analysis: bool) -> BucklingCheck:
        segments = _check_segments(self, shares, by_analysis=by_analysis)
        if not self.combined:
            return BucklingCheck(segments, None, self.ratio)
        strengths = [case.outcome.available for case in segments.cases]
        interaction = self.combined.interaction(self.bending, strengths, "buckling")
        return BucklingCheck(segments, interaction, self.ratio)


def check_flexural(
    loading: Loading,
    combinations: Sequence[Loaded],
    resistances: dict[Side, Resistance],
    criteria: Criteria,
    shares: Sequence[Value] | None = None,
) -> Flexural:
    """Check flexure, and its interaction with other forces. `shares` serves `ltb="exact"`."""
    deciding = shares if criteria.by_analysis else None
    bending = check_bending(loading, combinations, resistances, criteria.Cb, deciding)
    beam, bent = loading.layout.beam, resistances[Side.TOP].bent
    combined = interaction = None
    if beam.bends_sideways or beam.has_axial:
        combined = Combined(bent.section, bent.steel, loading, combinations, criteria)
        interaction = combined.interaction(bending)
    return Flexural(loading, combinations, resistances, bending, combined, interaction)


def is_outside_Cb(beam: BeamModel, criteria: Criteria) -> bool:
    """Tell whether a load height or an overhang makes the Cb of F1 unsafe."""
    return _has_tipping_load(beam, criteria) or _has_free_overhang(beam)


def is_decided_by_analysis(beam: BeamModel, criteria: Criteria) -> bool:
    return criteria.by_analysis or (not criteria.is_code_only and is_outside_Cb(beam, criteria))


def _has_tipping_load(beam: BeamModel, criteria: Criteria) -> bool:
    """Look for a load above the shear centre, or an upward load below it."""
    return any(
        height.is_high or (height.is_low and min(load.value, load.end_value) < 0)
        for load, height in ((it, it.height or criteria.load_at) for it in beam.loads)
        if load.direction == "down" and not load.is_couple
    )


def _has_free_overhang(beam: BeamModel) -> bool:
    """Cb = 1 is safe for a free tip only if its root can neither warp nor bend sideways."""
    held = held_against_twist(beam)
    return any(
        root.at != tip
        and tip.on(beam.length) not in held
        and not (root.holds_warping and root.holds_lateral_bending)
        for tip, root in ((START, beam.supports[0]), (END, beam.supports[-1]))
    )


def _check_segments(flexural: Flexural, shares: Sequence[Value], *, by_analysis: bool) -> Tabulated:
    resistances, top = flexural.resistances, flexural.resistances[Side.TOP]
    basis, is_two_sided = top.basis, Side.BOTTOM in resistances

    def work(
        name: Value,
        M: Value,
        share: Value,
        Mc: Value,
        Lb: Value = None,
        Cb: Value = None,
        side: Value = Side.TOP,
    ) -> tuple[Outcome, None]:
        """`Mc` is the code's strength, which stands where the segment cannot buckle."""

        def elastic() -> Value:
            Mcr = step("M_cr,s", M / share, MOMENT)
            if by_analysis:
                return basis.available("M_cr", Mcr, top.factor, MOMENT)
            return Mcr if basis.is_lrfd else Mcr / ASD_LOAD_FACTOR

        available = choose(((M > 0) & (share > 0), elastic), (OTHERWISE, Mc))
        if by_analysis:
            resistance = of_side(resistances, side)
            Le = effective_length(resistance.curve, top.bent.steel.E, Lb, Cb, M, share)
            available = minimum(available, resistance.strength(Le, Cb).available)
        available = step("M_c,X", available, MOMENT)
        ratio = step("ratio_X", M / available, RATIO)
        return Outcome("buckling", "F1", name, M, available, ratio, MOMENT), None

    def rank(case: Case) -> Value:
        """All the segments of a beam buckle together, so the largest moment is shown."""
        nudge = TIE_BREAK * case.outcome.demand / top.curve.plateau
        return step("ratio_X,rank", case.outcome.ratio + nudge, SMALL_RATIO)

    columns = {"LC": TEXT, f"M_{basis.subscript}": MOMENT, "μ": RATIO, "M_cx": MOMENT}
    columns |= {"L_b": SPAN, "C_b": RATIO} if by_analysis else {}
    columns |= {"flange": TEXT} if by_analysis and is_two_sided else {}
    rows = []
    for row in flexural.bending.rows:
        index, demand = value_of(row.place.combination) - 1, row.demand
        cells = [flexural.combinations[index].name, demand.M, shares[index], row.strength.available]
        rows.append([*cells, demand.Lb, demand.Cb, row.place.side][: len(columns)])
    return tabulate(columns, rows, work, flexural.loading.layout.noted, rank)
