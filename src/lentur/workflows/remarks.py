"""The assumptions, omissions and warnings that go with a result."""

from collections.abc import Iterable, Sequence

from lentur.checks.buckling.family import is_decided_by_analysis, is_outside_Cb
from lentur.checks.criteria import Criteria
from lentur.checks.interaction import is_on_one_flange
from lentur.clauses.flexure import Curve
from lentur.clauses.proportions import Proportion
from lentur.demands.loading import Layout
from lentur.demands.patterns import PATTERNED, is_patterned
from lentur.errors import InputError
from lentur.model.beam import BeamModel
from lentur.model.restraints import Support
from lentur.model.shapes.profile import Profile
from lentur.model.shapes.properties import Side
from lentur.notes import Note
from lentur.trace import Value

_LOW_CM = Note("Cm is given as less than 1. A-8-4 allows that only with no load along the span.")

_BOTH_FLANGES = Note("Supports and point braces hold both flanges.")
_ANY_HEIGHT = Note("Flexure ignores load height.")
_BY_ANALYSIS_TOO = Note(
    "A load height or a free overhang is outside what Cb assumes, so design by buckling analysis "
    "decides too."
)
_PLAIN_SECTION = Note("There are no holes, copes or stiffeners.")
_SWAY = Note("Sway effects (B2) must already be in the forces given.")
_SECOND_ORDER = Note("The moments given are second-order, so B1 is 1.")
_FORKS = Note("Fixed supports leave warping and lateral bending free, unless told otherwise.")
SECTION_ASSUMPTIONS = (_BOTH_FLANGES, _ANY_HEIGHT, _PLAIN_SECTION)
_CONCENTRATED = Note("concentrated forces (J10)")
_OTHER_FORCES = Note("axial force, weak-axis bending and torsion")
SECTION_NOT_CHECKED = (_CONCENTRATED, _OTHER_FORCES)
CAPACITY_NOT_CHECKED = (
    _CONCENTRATED,
    Note("torsion"),
    Note("rupture of the net section (D2)"),
    Note("forces acting together (H1)"),
)
STIFFENED_ASSUMPTIONS = (
    _BOTH_FLANGES,
    _ANY_HEIGHT,
    Note("The panel is an interior one, and its stiffeners are stiff enough."),
)
STANDARD_CASE_ASSUMPTIONS = (*SECTION_ASSUMPTIONS, Note("Self weight is left out."))
STANDARD_CASE_NOT_CHECKED = (Note("shear and deflection"), *SECTION_NOT_CHECKED)
BEAM_NOT_CHECKED = (
    Note("connections, welds and braces"),
    Note("vibration, fatigue, fire, ponding and seismic provisions"),
)


def section_warnings(sections: Iterable[Profile], only_side: Side | None = None) -> list[Note]:
    found: list[Note] = []
    for section in sections:
        found += [*getattr(section.catalog, "warnings", ()), *section.warnings]
        if section.size.bottom and only_side is Side.TOP:
            found.append(Note("The flanges differ. This is for the top flange in compression."))
        if section.size.bottom and only_side is Side.BOTTOM:
            found.append(Note("The flanges differ. This is for the bottom flange in compression."))
    return list(dict.fromkeys(found))


def broken_rules(proportions: Iterable[Proportion]) -> list[Note]:
    broken = [not_permitted(rule) for rule, ratio, _ in proportions if _anywhere(ratio > 1)]
    return list(dict.fromkeys(broken))


def not_permitted(rule: Note) -> Note:
    return Note("The code does not permit this section: {rule}", rule=rule)


def refuse_strengthless(curve: Curve) -> None:
    """Far past F13.2, Rpg turns negative, and a negative ratio would look like a pass."""
    if _anywhere(curve.plateau <= 0):
        raise InputError(
            "The web is so far past the limit of F13.2 (h/tw of 260) that F5 gives it no strength. "
            "Thicken the web."
        )


def _anywhere(condition: Value) -> bool:
    return condition if isinstance(condition, bool) else bool(condition.any())


def cautions(layout: Layout, criteria: Criteria) -> list[tuple[Value, Note]]:
    """Warnings with the condition for each, which a sheet keeps live."""
    found = []
    on_support: Value = False
    for place, a in layout.positions.items():
        load = layout.beam.loads[place]
        for support in layout.beam.supports:
            if load.is_point or (load.is_couple and support.type == "fixed"):
                is_there = a == support.at.on(layout.L)
                on_support = on_support | (is_there & (layout.loads[place] != 0))
    if on_support is not False:
        warning = Note("A load sits on a support, so it neither bends nor shears the beam.")
        found.append((on_support, warning))
    if criteria.Cb is not None:
        found.append((criteria.Cb > 1, Note("Cb is given as more than 1, in place of F1-1.")))
    if layout.beam.has_axial and not criteria.is_second_order:
        found.append((criteria.Cm < 1, _LOW_CM))
    return found


def cautions_that_hold(layout: Layout, criteria: Criteria) -> list[Note]:
    return [note for holds, note in cautions(layout, criteria) if holds]


def analysis_turned_off(beam: BeamModel, criteria: Criteria) -> list[Note]:
    warning = Note(
        "Design by buckling analysis is turned off, though a load height or a free overhang is "
        "outside what Cb assumes. Only the elastic buckling load is checked."
    )
    return [warning] if criteria.is_code_only and is_outside_Cb(beam, criteria) else []


def _of_load_height(beam: BeamModel, criteria: Criteria) -> Note:
    return _BY_ANALYSIS_TOO if is_decided_by_analysis(beam, criteria) else _ANY_HEIGHT


def study_assumptions(beam: BeamModel, criteria: Criteria) -> tuple[Note, ...]:
    return _BOTH_FLANGES, _of_load_height(beam, criteria), _PLAIN_SECTION


def beam_assumptions(layout: Layout, criteria: Criteria) -> tuple[Note, ...]:
    beam = layout.beam
    found = [
        Note("Self weight is included.") if beam.self_weight else Note("Self weight is left out.")
    ]
    if beam.is_plainly_braced:
        found.append(_BOTH_FLANGES)
    else:
        found.append(Note("Supports hold both flanges, unless told otherwise."))
    if not criteria.by_analysis:
        found.append(_of_load_height(beam, criteria))
    found += _of_fittings(beam, criteria)
    if layout.is_top_held:
        found.append(Note("Continuous bracing holds the top flange only."))
    if any(not brace.flanges for brace in beam.braces):
        found.append(Note("Only the exact Mcr counts a brace that is elastic or off the flanges."))
    found += support_assumptions(beam.supports)
    if beam.joints[0] != beam.supports[0].at or beam.joints[-1] != beam.supports[-1].at:
        found.append(Note("Cb is 1 for a segment with a free tip."))
        found.append(Note("A deflection limit L/n is taken over twice the cantilever's length."))
    if is_patterned(beam):
        found.append(Note("Live load is patterned: L[1,3] is on the first and third spans."))
    elif len(beam.joints) > 2 and any(load.case in PATTERNED for load in beam.loads):
        found.append(Note("Live load is not patterned."))
    if beam.combinations or beam.service_combinations:
        found.append(Note("The combinations that were given replace the code's."))
    if any(load.case == "factored" for load in beam.loads):
        found.append(Note("Factored loads, U, act unchanged in every combination."))
    return tuple(found)


def _of_fittings(beam: BeamModel, criteria: Criteria) -> list[Note]:
    found = [_PLAIN_SECTION]
    if beam.fittings.stiffening or any(it.stiffener for it in beam.bearings):
        found = [Note("There are no holes or copes. Stiffeners have the beam's yield stress.")]
    if beam.fittings.stiffening:
        found.append(Note("There is a stiffener at every support and free end."))
    if any(it.is_known for it in beam.bearings):
        found.append(
            Note("A point load acts on the top flange, unless it is below the shear centre.")
        )
    if beam.fittings.slope:
        found.append(Note("Wind acts square to the roof, and other loads act vertically."))
    if beam.bends_sideways:
        found.append(Note("Only supports and sag rods hold the beam against weak-axis loads."))
        if is_on_one_flange(beam, criteria.load_at):
            found.append(Note("One flange alone resists the weak-axis loads."))
        else:
            found.append(Note("Weak-axis loads pass through the shear centre."))
    if beam.has_axial:
        found.append(_SWAY)
        if criteria.is_second_order:
            found.append(_SECOND_ORDER)
        found.append(Note("The exact Mcr leaves out the axial force."))
    return found


def of_given_forces(
    *, has_axial: bool, is_second_order: bool
) -> tuple[tuple[Note, ...], tuple[Note, ...]]:
    """The assumptions and the omissions of a member that comes with its forces."""
    assumed = [
        Note("The forces include self weight. Unless they are load cases, they are combined."),
        _ANY_HEIGHT,
        _PLAIN_SECTION,
    ]
    omitted = [Note("deflection and the exact Mcr of members given by their forces"), _CONCENTRATED]
    if has_axial:
        assumed += [_SWAY, _SECOND_ORDER if is_second_order else Note("B1 takes Cm as 1.")]
        omitted.append(Note("rupture of the net section (D2)"))
    return tuple(assumed), (*omitted, Note("torsion"), *BEAM_NOT_CHECKED)


def support_assumptions(supports: Sequence[Support]) -> list[Note]:
    if len(supports) == 1:
        return [Note("The fixed end prevents warping.")] if supports[0].holds_warping else []
    return [_FORKS] if any(support.type == "fixed" for support in supports) else []


def beam_omissions(layout: Layout, deflections: list[str]) -> tuple[Note, ...]:
    cases = {load.case for load in layout.beam.loads}
    found = []
    if "factored" in cases:
        found.append(Note("deflection under the factored loads, whose service values are unknown"))
    if "live" not in deflections and cases - {"dead", "factored"}:
        found.append(Note("live deflection"))
    if "total" not in deflections and not layout.beam.is_factored_only:
        found.append(Note("total deflection"))
    if deflections and layout.beam.stubs:
        found.append(Note("the deflection of an overhang under 1/20 of its neighbour's length"))
    return (
        *found,
        *_unknown_bearings(layout.beam),
        *_absent_forces(layout.beam),
        *BEAM_NOT_CHECKED,
    )


def _unknown_bearings(beam: BeamModel) -> list[Note]:
    groups = (
        (Note("supports"), [it.bearing.is_known for it in beam.supports]),
        (Note("point loads"), [it.bearing.is_known for it in beam.loads if it.is_concentrated]),
    )
    if not any(any(known) for _, known in groups):
        return [_CONCENTRATED]
    found = [
        Note("J10 at {places} with no bearing length", places=it)
        for it, known in groups
        if not all(known)
    ]
    if any(it.stiffener for it in beam.bearings):
        found.append(Note("bearing stiffeners against the width and thickness of the load's plate"))
    return found


def _absent_forces(beam: BeamModel) -> list[Note]:
    if not (beam.has_axial or beam.bends_sideways):
        return [_OTHER_FORCES]
    has_tension = any(load.direction == "tension" for load in beam.loads)
    return [Note("torsion"), *[Note("rupture of the net section (D2)")] * has_tension]
