"""A result of `lentur.mechanics`: its values on one screen, and its steps."""

from typing import Any

import numpy as np

from lentur.facade import inner
from lentur.notes import Note
from lentur.report.calculation.outline import Given, Outline
from lentur.report.calculation.symbols import meaning
from lentur.report.style import Style
from lentur.report.text.blocks import Block, Grid, Line
from lentur.report.text.summary_lines import warning_lines
from lentur.units.kinds import RATIO, Amount
from lentur.units.quantities import Measured
from lentur.workflows.results.finding import Finding

# Of the values that no step gives. A curve is drawn instead.
_MEANINGS = {
    "principal": Note("Principal stress"),
    "exact": Note("Exact Mcr"),
    "exact_top": Note("Exact, load on top"),
    "yield_load": Note("Load at first yield"),
    "plastic_load": Note("Plastic load"),
    "yield_deflection": Note("Deflection at yield"),
    "ductility": Note("Ductility"),
    "curvature_ductility": Note("Curvature ductility"),
    "energy": Note("One-term energy estimate"),
    "converged": Note("Converged load"),
    "factor": Note("Factor on the given forces"),
    "max_deflection": Note("Largest deflection"),
    "supports": Note("Supports"),
    "reactions": Note("Reactions"),
    "support_moments": Note("Moments at the supports"),
    "centroid": Note("Centroid"),
    "stresses": Note("Stresses at the corners"),
}


def finding_outline(finding: Finding) -> Outline:
    outline = Outline(inner(finding).title)
    for step in inner(finding).given:
        outline.give(Given(step, step.meaning))
    outline.part(Note("Calculation"), list(inner(finding).steps))
    return outline


def finding_values(finding: Finding, style: Style) -> Grid:
    kinds = {
        name: attribute.kind
        for base in type(finding).__mro__
        for name, attribute in vars(base).items()
        if isinstance(attribute, Measured)
    }
    rows = []
    for name, stored in vars(finding).items():
        value: Any
        value, kind = stored if isinstance(stored, Amount) else (stored, kinds.get(name, RATIO))
        step = inner(finding).results.get(name)
        if value is not None and (step is not None or name in _MEANINGS):
            numbers = "; ".join(style.number(item, kind) for item in np.ravel(value).tolist())
            description = _MEANINGS[name] if step is None else meaning(step)
            rows.append([style.say(description), f"{numbers} {style.unit(kind).label}".rstrip()])
    return Grid(rows, labels=2, has_header=False)


def finding_summary(finding: Finding, style: Style) -> list[Block]:
    assumed = " ".join(map(style.say, finding.assumptions))
    return [
        Line(style.say(inner(finding).title), "heading"),
        finding_values(finding, style),
        *warning_lines(finding.warnings, style),
        Line(style.say("Assumed: {notes}", notes=assumed), "quiet"),
    ]
