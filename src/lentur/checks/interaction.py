"""Weak-axis bending and shear, axial force, and their interaction with strong-axis bending."""

from collections.abc import Sequence
from functools import partial

from lentur.analysis.statics import index_at
from lentur.checks.criteria import Criteria
from lentur.checks.flexure import BendingCheck
from lentur.checks.outcome import Outcome, Tabulated, tabulate
from lentur.clauses.axial import (
    AxialClause,
    Column,
    Lengths,
    compressive_strength,
    tensile_strength,
)
from lentur.clauses.editions import Basis
from lentur.clauses.interaction import amplification, buckling_load, interaction
from lentur.clauses.shear import WebShear
from lentur.clauses.weak_axis import WeakFlexure, weak_flexure, weak_shear
from lentur.demands.bracing import effective_lengths, is_braced_off_centre
from lentur.demands.loading import Layout, Loaded, Loading
from lentur.demands.weak_axis_statics import Sideways
from lentur.model.beam import BeamModel
from lentur.model.places import CENTRE, Height
from lentur.model.shapes.properties import Properties
from lentur.model.steel import Material
from lentur.trace import Value, maximum, minimum, step, value_of, where
from lentur.units.kinds import FORCE, MOMENT, RATIO, SPAN, TEXT, Kind


def is_on_one_flange(beam: BeamModel, load_at: Height) -> bool:
    """Whether a load that acts sideways does so away from the shear centre."""
    return any(
        (load.height or load_at) != CENTRE
        for load in beam.loads
        if load.direction == "sideways"
        or (load.direction == "down" and load.case != "wind" and beam.fittings.slope)
    )


class Axial:
    """A member's strengths under axial force."""

    def __init__(
        self,
        section: Properties,
        steel: Material,
        lengths: Lengths,
        basis: Basis,
        *,
        off_centre: Value = False,
    ) -> None:
        self._basis = basis
        self.column = compressive_strength(section, steel, lengths, basis, off_centre=off_centre)
        self.tension = tensile_strength(section, steel, basis)
        self.Pe1 = [
            step(f"P_e1{axis}", buckling_load(steel.E, inertia, length), FORCE, "A-8-5")
            for axis, inertia, length in zip("xy", (section.Ix, section.Iy), lengths, strict=False)
        ]

    def outcome(self, name: Value, P: Value) -> Outcome:
        demand = step("P_r", abs(P), FORCE)
        available = step("P_c", where(P < 0, self.tension[1], self.column.available), FORCE)
        clause = where(P < 0, AxialClause.D2, self.column.clause)
        ratio = step("ratio_P", demand / available, RATIO)
        return Outcome("axial", clause, name, demand, available, ratio, FORCE)

    def amplifications(self, P: Value, Cm: Value, axes: int) -> list[Value]:
        """B1 about the strong axis, and if `axes` is 2, the weak."""
        return [
            step(f"B_1{axis}", amplification(P, Pe1, Cm, self._basis.alpha), RATIO, "A-8-3")
            for axis, Pe1 in zip("xy"[:axes], self.Pe1, strict=False)
        ]


def interact(
    name: Value, axial: Value, moments: Sequence[tuple[Value, Value]], factors: Sequence[Value]
) -> Outcome:
    """`moments` pairs each demand with its strength. With no `factors`, none is amplified."""
    amplified = zip(factors or [1.0] * len(moments), moments, strict=True)
    bending = sum(B1 * M / Mc for B1, (M, Mc) in amplified)
    ratio = step("ratio_H", interaction(axial, bending), RATIO)
    return Outcome("interaction", "H1", name, ratio, 1.0, ratio, RATIO)


class Combined:
    def __init__(
        self,
        section: Properties,
        steel: Material,
        loading: Loading,
        combinations: Sequence[Loaded],
        criteria: Criteria,
    ) -> None:
        self._section, self._steel, self._criteria = section, steel, criteria
        self._layout, self._combinations = loading.layout, combinations
        self._subscript = criteria.basis.subscript
        self.sideways: Sideways | None = None
        self.weak: tuple[WeakFlexure, WebShear] | None = None
        self.column: Column | None = None
        self.tension: tuple[Value, Value] | None = None
        self.weak_steps: list[Value] = []  # that its tables share
        self.axial_steps: list[Value] = []
        self.tables: list[Tabulated] = []
        self._My: dict[tuple[int, int], Value] = {}
        if self._layout.beam.bends_sideways:
            self._check_sideways(loading)
        if self._layout.beam.has_axial:
            self._check_axial(loading)

    def _check_sideways(self, loading: Loading) -> None:
        section, layout, basis = self._section, self._layout, self._criteria.basis
        self.sideways = sideways = Sideways(loading, section.mass)
        self.weak = (
            weak_flexure(section, self._steel, basis),
            weak_shear(section, self._steel, basis),
        )
        self._Mcy, Vcy = (it.available for it in self.weak)
        if is_on_one_flange(layout.beam, self._criteria.load_at):
            share = where(
                section.symmetric, 0.5, minimum(section.top.Iy, section.bottom.Iy) / section.Iy
            )
            self._Mcy, Vcy = (
                step("M_cy,f", share * self._Mcy, MOMENT),
                step("V_cy,f", share * Vcy, FORCE),
            )
        self.weak_steps = [sideways.coefficients, self._Mcy, Vcy]

        cases = [
            (number, index)
            for index in range(len(layout.joints) - 1)
            for number, loaded in enumerate(self._combinations)
            if loaded.can_govern(index)
        ]
        moments, shears = [], []
        for number, index in cases:
            loaded = self._combinations[number]
            assert loaded.combination is not None
            M, V = sideways.forces(loaded.combination, index)
            moments.append([loaded.name, layout.joints[index], M])
            shears.append([loaded.name, layout.joints[index], V])
        flexure = self._against("weak_flexure", "F6", "M", moments, self._Mcy, MOMENT)
        self.tables += [flexure, self._against("weak_shear", "G6", "V", shears, Vcy, FORCE)]
        self._My = {case: it.outcome.demand for case, it in zip(cases, flexure.cases, strict=True)}

    def _against(
        self,
        check: str,
        clause: str,
        letter: str,
        rows: list[list[Value]],
        available: Value,
        kind: Kind,
    ) -> Tabulated:
        def work(name: Value, start: Value, demand: Value) -> tuple[Outcome, None]:
            ratio = step(f"ratio_{letter}y", demand / available, RATIO)
            at = start if len(self._layout.joints) > 2 else None
            return Outcome(check, clause, name, demand, available, ratio, kind, at), None

        columns = {"LC": TEXT, "x_1": SPAN, f"{letter}_{self._subscript}y": kind}
        return tabulate(columns, rows, work, self._layout.noted)

    def _check_axial(self, loading: Loading) -> None:
        section, steel, basis = self._section, self._steel, self._criteria.basis
        lengths = _lengths(self._layout, self._criteria.lengths)
        off_centre = is_braced_off_centre(self._layout.beam)
        self._member = member = Axial(section, steel, lengths, basis, off_centre=off_centre)
        self.column, self.tension = member.column, member.tension
        self.axial_steps = [member.column[2:], member.tension, member.Pe1]

        def work(name: Value, P: Value) -> tuple[Outcome, None]:
            return member.outcome(name, P), None

        rows = (
            [it.name, loading.axial(it.combination)] for it in self._combinations if it.combination
        )
        self._axial = tabulate({"LC": TEXT, "N": FORCE}, rows, work, self._layout.noted)
        self.tables.append(self._axial)

    def interaction(
        self, bending: BendingCheck, strengths: Sequence[Value] = (), check: str = "interaction"
    ) -> Tabulated:
        """Check H1 in each segment, with the largest weak-axis moment of its span.

        `strengths` replace those of the bending check's rows, and `check` names the outcome.
        """
        strengths = strengths or [row.strength.available for row in bending.rows]
        columns = {"LC": TEXT, "M_x1": MOMENT, "M_cx": MOMENT}
        columns |= {"M_y1": MOMENT} if self.weak else {}
        columns |= {"N": FORCE, "ratio_P": RATIO} if self.column else {}
        rows, joints = [], self._layout.joints
        for row, Mcx in zip(bending.rows, strengths, strict=True):
            number = value_of(row.place.combination) - 1
            values = [self._combinations[number].name, row.demand.M, Mcx]
            if self.weak:
                values.append(
                    self._My[number, index_at(joints, value_of(row.place.start), after=True)]
                )
            if self.column:
                case = self._axial.cases[number]
                values += [case.given[1], case.outcome.ratio]
            rows.append(values)
        return tabulate(columns, rows, partial(self._interact, check), self._layout.noted)

    def _interact(
        self, check: str, name: Value, Mx: Value, Mcx: Value, *rest: Value
    ) -> tuple[Outcome, list[Value]]:
        moments = [(Mx, Mcx), *([(rest[0], self._Mcy)] if self.weak else [])]
        criteria, factors, axial = self._criteria, [], rest[-1] if self.column else 0.0
        if self.column and not criteria.is_second_order:
            factors = self._member.amplifications(rest[-2], criteria.Cm, len(moments))
        return interact(name, axial, moments, factors)._replace(name=check), factors


def _lengths(layout: Layout, given: Lengths) -> Lengths:
    """A shorter Lcy says nothing of twist, so it leaves Lcz as it is."""
    x, y, z = effective_lengths(layout)
    x = step("L_cx", layout.noted(x), SPAN, "E2") if given.x is None else given.x
    if given.y is None:
        y = step("L_cy", layout.noted(y), SPAN, "E2")
    else:
        y, z = given.y, maximum(z, given.y)
    return Lengths(x, y, step("L_cz", layout.noted(z), SPAN, "E4") if given.z is None else given.z)
