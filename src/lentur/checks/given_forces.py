"""A member checked for given forces at one section: on floats, arrays or a sheet's cells."""

from dataclasses import dataclass
from typing import NamedTuple

from lentur.checks.interaction import Axial, interact
from lentur.checks.member import Classifier, Resistance, of_side, resistances_of
from lentur.checks.outcome import Outcome
from lentur.clauses.axial import Lengths
from lentur.clauses.classification import classify
from lentur.clauses.editions import Basis
from lentur.clauses.lateral_buckling import Strength
from lentur.clauses.proportions import broken_by
from lentur.clauses.shear import web_of
from lentur.clauses.weak_axis import weak_flexure, weak_shear
from lentur.demands.given_forces import Forces
from lentur.model.shapes.profile import Profile
from lentur.model.shapes.properties import Properties, Side
from lentur.model.steel import Grade, Material
from lentur.notes import Note
from lentur.trace import Value, maximum, step, where
from lentur.units.kinds import FORCE, MOMENT, RATIO, TEXT


class ForceRules(NamedTuple):
    basis: Basis
    is_second_order: bool = False


class Checked(NamedTuple):
    resistances: dict[Side, Resistance]
    resistance: Resistance
    strength: Strength
    outcomes: list[Outcome]
    slenderness: Value  # as a column
    ratio: Value


def check_forces(
    section: Properties,
    steel: Material,
    forces: Forces,
    rules: ForceRules,
    name: Value = "",
    classifier: Classifier = classify,
) -> Checked:
    """`name` is the combination's."""
    basis = rules.basis
    resistances = resistances_of(section, steel, basis, classifier)
    side: Value = Side.TOP
    if Side.BOTTOM in resistances:
        side = step("flange", where(forces.Mx < 0, Side.BOTTOM, Side.TOP), TEXT)
    bending = of_side(resistances, side)
    strength = bending.strength(forces.Lb, forces.Cb)

    def outcome(check: str, clause: Value, symbol: str, force: Value, available: Value) -> Outcome:
        kind = MOMENT if symbol[0] == "M" else FORCE
        demand = step(f"{symbol[0]}_{basis.subscript}{symbol[1:]}", abs(force), kind)
        ratio = step(f"ratio_{symbol}", demand / available, RATIO)
        return Outcome(check, clause, name, demand, available, ratio, kind)

    outcomes = [outcome("flexure", bending.clause, "M", forces.Mx, strength.available)]
    if forces.Vx is not None:
        available = web_of(section, steel, basis).unstiffened().available
        outcomes.append(outcome("shear", "G2.1", "V", forces.Vx, available))
    moments = [(outcomes[0].demand, strength.available)]
    if forces.My is not None:
        available = weak_flexure(section, steel, basis).available
        outcomes.append(outcome("weak_flexure", "F6", "My", forces.My, available))
        moments.append((outcomes[-1].demand, available))
    if forces.Vy is not None:
        available = weak_shear(section, steel, basis).available
        outcomes.append(outcome("weak_shear", "G6", "Vy", forces.Vy, available))
    slenderness = 0.0
    if forces.N is not None:
        lengths = Lengths(forces.Lcx, forces.Lcy, forces.Lcz)
        off_centre = forces.is_off_centre is not None and forces.is_off_centre > 0
        axial = Axial(section, steel, lengths, basis, off_centre=off_centre)
        slenderness = axial.column.slenderness
        outcomes.append(axial.outcome(name, forces.N))
        factors = [] if rules.is_second_order else axial.amplifications(forces.N, 1.0, len(moments))
        outcomes.append(interact(name, outcomes[-1].ratio, moments, factors))
    elif forces.My is not None:
        outcomes.append(interact(name, 0.0, moments, []))

    broken = broken_by(rule for it in resistances.values() for rule in it.proportions)
    ratio = step("ratio", maximum(*(it.ratio for it in outcomes), broken), RATIO)
    return Checked(resistances, bending, strength, outcomes, slenderness, ratio)


@dataclass(frozen=True)
class ForceCheck:
    """The case that governs one member of a batch, from which its calculation is written."""

    name: str
    section: Profile
    grade: Grade
    rules: ForceRules
    forces: Forces
    combination: str
    shear_combinations: dict[str, str]  # by check: the largest shears are taken wherever they are
    station: float | None
    diagram: tuple[float, ...] | None  # Mmax and the quarter-point moments behind Cb
    warnings: tuple[Note, ...]
    assumptions: tuple[Note, ...]
    not_checked: tuple[Note, ...]
