"""The panels into which stiffeners divide a web."""

from itertools import pairwise
from typing import NamedTuple

from lentur.demands.loading import Layout
from lentur.trace import Value, ascending, maximum, step
from lentur.units.kinds import SPAN


class PanelBounds(NamedTuple):
    start: Value
    end: Value


def bearing_stiffened(layout: Layout) -> list[Value]:
    """Return the places where point loads have stiffeners, which also bound panels."""
    loads = layout.beam.loads
    return [x for place, x in layout.positions.items() if loads[place].bearing.stiffener]


class Panels(NamedTuple):
    places: list[Value]  # of the stiffeners between the joints, as they were given
    panels: list[PanelBounds]
    longest: Value


def panels_of(layout: Layout) -> Panels | None:
    """Return the panels of a stiffened web, assuming a stiffener at every support and free end."""
    if layout.beam.fittings.stiffening is None:
        return None
    given, joints = [*layout.fitted.stiffeners, *bearing_stiffened(layout)], layout.joints
    if all(isinstance(x, float) for x in (*given, *joints)):
        places, bounds = [], sorted({*joints, *given})
    else:
        places = [step("x_t", layout.noted(x), SPAN) for x in given]
        bounds = [0.0, *ascending(places), layout.L]
    panels = [PanelBounds(*ends) for ends in pairwise(bounds)]
    longest = maximum(*(panel.end - panel.start for panel in panels))
    return Panels(places, panels, step("a_max", layout.noted(longest), SPAN))
