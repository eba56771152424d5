"""The results and remarks of the checks that only some beams have."""

import math
from typing import Any

import numpy as np

from lentur.checks.engine import Evaluation
from lentur.clauses.axial import ADVISED_SLENDERNESS, Column
from lentur.clauses.panels import TensionField, stiffener_inertia
from lentur.model.beam import BeamModel
from lentur.notes import Note
from lentur.trace import Value
from lentur.units.kinds import SLENDERNESS, Amount
from lentur.units.quantities import plain
from lentur.workflows.results.parts import (
    Interaction,
    Panel,
    Shear,
    Stiffeners,
    Tension,
    WeakFlexure,
    compression_of,
)

NO_PANELS = Note("Tension field is not applied: the web has no stiffeners.")


def member_results(found: Evaluation) -> dict[str, Any]:
    """Those of `CheckResult`'s fields."""
    combined, stiffened = found.combined, found.stiffened
    weak = combined.weak if combined else None
    shear = stiffened.table.worst.details.shear.strength if stiffened else found.shear.strength
    return {
        "shear": Shear(*shear),
        "panels": _panels(found),
        "stiffeners": _stiffeners(found),
        "weak_flexure": weak and WeakFlexure(*weak[0]),
        "weak_shear": weak and Shear(*weak[1]),
        "compression": combined and combined.column and compression_of(combined.column),
        "tension": combined and combined.tension and Tension(*combined.tension),
        "interaction": _interaction(found),
    }


def _panels(found: Evaluation) -> tuple[Panel, ...]:
    panels = []
    for own in found.stiffened.by_panel if found.stiffened else ():
        (_, *ends), outcome, (shear, _) = max(own, key=lambda case: case.outcome.ratio)
        about = outcome.combination, shear.kv, shear.Cv2, outcome.ratio, shear.field
        panels.append(Panel(*about, ends[0], ends[1], outcome.demand, *shear.strength[1:]))
    return tuple(panels)


def _stiffeners(found: Evaluation) -> Stiffeners | None:
    fitted = found.loading.layout.fitted
    if not (found.stiffened and fitted.plate):
        return None
    inertia = stiffener_inertia(fitted.plate, found.bending.resistance.bent.section.tw)
    places = np.array(sorted(set(fitted.stiffeners) - set(found.loading.layout.joints)))
    width, thickness, sides = fitted.plate
    return Stiffeners(sides, places, width, thickness, inertia, found.stiffened.required_inertia)


def _interaction(found: Evaluation) -> Interaction | None:
    if not (combined := found.combined):
        return None
    (_, Mx, Mcx, *rest), _, factors = next(
        it.worst for it in found.tables if it.worst.outcome.name == "interaction"
    )
    P, My = rest[-2] if combined.column else 0.0, rest[0] if combined.weak else 0.0
    B1x, B1y = [*factors, 1.0, 1.0][:2]
    return Interaction(B1x, B1y, P, Mx, Mcx, My)


def inapplicable(found: Evaluation) -> list[Note]:
    is_idle = any(it.name == "web_sidesway" and math.isnan(it.available) for it in found.outcomes)
    return [Note("Web sidesway buckling (J10.4) does not apply.")] * is_idle


def barred_field(reason: Value) -> Note:
    return Note("Tension field is not applied: {reason}.", reason=TensionField(reason))


def barred_in(panels: str, reason: object) -> Note:
    return Note(
        "Tension field is not applied in panel {panels}: {reason}.", panels=panels, reason=reason
    )


def too_slender(slenderness: Value) -> list[Note]:
    warning = Note(
        "Lc/r is {value}, and E2 advises no more than 200.", value=Amount(slenderness, SLENDERNESS)
    )
    return [warning] if slenderness > ADVISED_SLENDERNESS else []


def member_warnings(asked: BeamModel, found: Evaluation, panels: tuple[Panel, ...]) -> list[Note]:
    """`asked` is the beam before its stiffeners were settled."""
    warnings, stiffening = [], asked.fittings.stiffening
    if stiffening and stiffening.is_open and not panels and found.shear.ratio > 1:
        warnings.append(Note("No layout of stiffeners is enough. Thicken the web."))
    if asked.fittings.tension_field and not stiffening:
        warnings.append(NO_PANELS)
    barred: dict[TensionField, list[str]] = {}
    for number, panel in enumerate(panels if asked.fittings.tension_field else (), start=1):
        if (reason := plain(panel).tension_field) != TensionField.APPLIED:
            barred.setdefault(reason, []).append(str(number))
    warnings += [barred_in(", ".join(numbers), reason) for reason, numbers in barred.items()]
    column: Column | None = found.combined.column if found.combined else None
    if column and any(load.direction == "compression" for load in asked.loads):
        warnings += too_slender(column.slenderness)
    return warnings
