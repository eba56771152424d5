"""A result of `lentur.mechanics`: its values on one screen, and its steps."""

from typing import Any

import numpy as np

from lentur.design.finding import Finding
from lentur.notes import Note
from lentur.report.blocks import Block, Grid, Line
from lentur.report.outline import Given, Outline
from lentur.report.style import Style
from lentur.report.summary_lines import warning_lines
from lentur.units.kinds import RATIO, Amount
from lentur.units.quantities import Measured

_MOST_LISTED = 12  # a longer array is a curve


def finding_outline(finding: Finding) -> Outline:
    outline = Outline(finding._record.title)
    for step in finding._record.given:
        outline.give(Given(step, step.meaning))
    outline.part(Note("Calculation"), list(finding._record.steps))
    return outline


def finding_values(finding: Finding, style: Style) -> Grid:
    """By the names that they have in Python."""
    kinds = {
        name: it.kind
        for kind in type(finding).__mro__
        for name, it in vars(kind).items()
        if isinstance(it, Measured)
    }
    rows = []
    for name, stored in vars(finding).items():
        value: Any
        value, kind = stored if isinstance(stored, Amount) else (stored, kinds.get(name, RATIO))
        if (
            name not in Finding.__annotations__
            and value is not None
            and np.size(value) <= _MOST_LISTED
        ):
            numbers = "; ".join(style.number(it, kind) for it in np.ravel(value).tolist())
            rows.append([name, f"{numbers} {style.unit(kind).label}".rstrip()])
    return Grid(rows, labels=2, has_header=False)


def finding_summary(finding: Finding, style: Style) -> list[Block]:
    assumed = " ".join(map(style.say, finding.assumptions))
    return [
        Line(style.say(finding._record.title), "heading"),
        finding_values(finding, style),
        *warning_lines(finding.warnings, style),
        Line(style.say("Assumed: {notes}", notes=assumed), "quiet"),
    ]
