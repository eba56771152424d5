"""A property that varies along a member: one value, steps, or a function of the distance."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from lentur.errors import InputError, reading
from lentur.mechanics.worksheet import Worksheet
from lentur.model.places import read_position
from lentur.notes import Note
from lentur.units.kinds import INERTIA, SPAN, Amount
from lentur.units.quantities import quantity
from lentur.units.reading import Field

MOST_STEPS = 100
SECOND_MOMENT = Field("inertia", INERTIA, 1e-4, 1e18, "23700 cm4")


class Varying(NamedTuple):
    at: Callable[[Any], Any]
    jumps: tuple[float, ...] = ()


def read_varying(sheet: Worksheet, given: Any, field: Field, length: float, name: Note) -> Varying:
    """Steps are a dictionary from each position to the value that holds from there on."""
    if callable(given):

        def value(x: float) -> float:
            with reading(f"At {Amount(x, SPAN)}"):
                return sheet.reader.scalar(given(quantity(x, SPAN)), field)

        for x in (0.0, length / 2, length):
            sheet.choice(
                Note("{name}, at {place}", name=name, place=Amount(x, SPAN)),
                Amount(value(x), field.kind),
            )
        return Varying(lambda xs: np.array([*map(value, xs.tolist())]))
    listed = given if isinstance(given, Mapping) else {"0 m": given}
    steps = {
        read_position(
            x, f"position of the {field.name}", length, sheet.reader
        ).amount: sheet.reader.scalar(it, field)
        for x, it in list(listed.items())[:MOST_STEPS]
    }
    if 0 not in steps or len(steps) < len(listed):
        raise InputError(
            f"{field.name}: give up to {MOST_STEPS} steps, each at a position of its own and the "
            f'first at 0 m, like {{"0 m": "{field.example}", "2 m": ...}}.'
        )
    starts, values = np.array(sorted(steps.items())).T
    for x, it in sorted(steps.items()):
        sheet.choice(
            Note("{name}, from {place}", name=name, place=Amount(x, SPAN)), Amount(it, field.kind)
        )
    return Varying(lambda xs: values[starts.searchsorted(xs, side="right") - 1], tuple(starts[1:]))
