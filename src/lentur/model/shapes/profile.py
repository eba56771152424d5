"""A section, and an array of sections."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from lentur.display import Displayable
from lentur.errors import InputError
from lentur.model.shapes.properties import Dimensions, Properties, properties
from lentur.notes import Note
from lentur.trace import Value
from lentur.units.kinds import AREA, INERTIA, LENGTH, MASS, MODULUS, WARPING
from lentur.units.quantities import Measured, quantity
from lentur.units.reading import Field

DEPTH = Field("depth", LENGTH, 50.0, 6000.0, "900")
WIDTH = Field("flange width", LENGTH, 25.0, 2000.0, "300")
THICKNESS = Field("plate thickness", LENGTH, 2.0, 200.0, "12")

_OVERSTATED = Note("Classic properties overstate Cw. Do not use them for design.")


def plate_rules(size: Dimensions) -> list[tuple[Value, Note]]:
    """What three plates must satisfy to be an I-section, with the rule in words."""
    thin_flanges, wide_flanges = True, True
    for width, thickness in size.flanges:
        thin_flanges &= 2 * thickness < size.d
        wide_flanges &= width > size.tw
    return [
        (thin_flanges, Note("Each flange must be thinner than half the depth.")),
        (wide_flanges, Note("Each flange must be wider than the web is thick.")),
    ]


@dataclass(frozen=True, repr=False)
class Section(Displayable):
    """An I-section. Get one from `lentur.section`; its properties are pint quantities.

    Where the flanges differ, `bf` and `tf` are the top flange's and `Sx` is the smaller modulus.
    """

    name: str
    _size: Dimensions
    properties: str  # the convention
    catalog: str | None = None  # None if welded
    common: bool = False
    _notes: tuple[Note, ...] = field(default=(), compare=False)

    d = Measured(LENGTH)
    bf = Measured(LENGTH)
    tw = Measured(LENGTH)
    tf = Measured(LENGTH)
    r = Measured(LENGTH)
    bf_bottom = Measured(LENGTH)
    tf_bottom = Measured(LENGTH)
    A = Measured(AREA)
    mass = Measured(MASS)
    Ix = Measured(INERTIA)
    Iy = Measured(INERTIA)
    Sx = Measured(MODULUS)
    Sy = Measured(MODULUS)
    Zx = Measured(MODULUS)
    Zy = Measured(MODULUS)
    rx = Measured(LENGTH)
    ry = Measured(LENGTH)
    J = Measured(INERTIA)
    Cw = Measured(WARPING)
    rts = Measured(LENGTH)
    ho = Measured(LENGTH)
    h = Measured(LENGTH)

    def __post_init__(self) -> None:
        for holds, rule in plate_rules(self._size):
            if not holds:
                raise InputError(f"{self.name}: {rule} The order is depth x width x web x flange.")
        if self.properties == "classic" and self._size.bottom:
            raise InputError(
                f"{self.name}: classic properties exist for equal flanges only. "
                "Use --properties plates."
            )
        numbers = self._numbers
        known = self._size._asdict() | numbers._asdict()
        known |= {"bf_bottom": numbers.bottom.b, "tf_bottom": numbers.bottom.t}
        vars(self).update({name: known[name] for name in MEASURES})

    @property
    def warnings(self) -> tuple[Note, ...]:
        return (*self._notes, _OVERSTATED) if self.properties == "classic" else self._notes

    @cached_property
    def _numbers(self) -> Properties:
        return properties(self._size, self.properties, rolled=self.catalog is not None)

    @cached_property
    def _thickest(self) -> float:
        return float(self._size.thickest)

    def __repr__(self) -> str:
        return f"<Section {self.name}>"


MEASURES = {name: it.kind for name, it in vars(Section).items() if isinstance(it, Measured)}


def stack(records: Sequence[Any]) -> Any:
    """Turn named tuples of numbers into one named tuple of arrays."""
    if isinstance(records[0], tuple):
        return type(records[0])(*map(stack, zip(*records, strict=True)))
    return np.array(records)


class Sections(Displayable):
    """An array of sections. It indexes as numpy does, and its properties are arrays.

    It stores each section once, so a million cases classify no more than a catalogue's worth.
    """

    def __init__(self, members: Sequence[Section], index: Any = None) -> None:
        self._members = tuple(members)
        if not all(isinstance(it, Section) for it in self._members):
            raise InputError("Get an array of sections from lentur.sections.")
        self._index = np.arange(len(members)) if index is None else index

    @cached_property
    def _numbers(self) -> Properties:
        """The properties of the members, not yet spread over the index."""
        numbers: Properties = stack([member._numbers for member in self._members])
        return numbers

    @property
    def _in_order(self) -> list[Section]:
        return [self._members[place] for place in self._index.flat]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self._index.shape)

    def __len__(self) -> int:
        return len(self._index)

    def __iter__(self) -> Iterator[Any]:
        return (self[position] for position in range(len(self)))

    def __getitem__(self, key: Any) -> Any:
        index = self._index[key]
        if not index.ndim:
            return self._members[index]
        is_used = np.bincount(index.ravel(), minlength=len(self._members)) > 0
        members = [member for member, used in zip(self._members, is_used, strict=True) if used]
        return Sections(members, (np.cumsum(is_used) - 1)[index])

    def __getattr__(self, name: str) -> Any:
        if name not in MEASURES and name not in ("name", "common"):
            raise AttributeError(name)
        values = np.array([vars(member)[name] for member in self._members])[self._index]
        return quantity(values, MEASURES[name]) if name in MEASURES else values

    def __repr__(self) -> str:
        return f"<Sections of shape {self.shape}>"
