"""The bridge to pint, which is imported only when a caller passes or asks for a quantity."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from functools import lru_cache
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, TypeAlias

from lentur.units.kinds import RATIO, Amount, Kind

if TYPE_CHECKING:
    import pint

Quantity: TypeAlias = "pint.Quantity[Any]"

_sizes: dict[object, float | None] = {}


def is_quantity(given: object) -> bool:
    """Whether this is a pint quantity, of any registry."""
    module = sys.modules.get("pint")
    return module is not None and isinstance(given, module.facets.plain.PlainQuantity)


def unit_size(given: Quantity, kind: Kind) -> float | None:
    """The size in N and mm of a quantity's unit, or None if it is of another dimension."""
    key = (type(given), tuple(given.unit_items()), kind)
    if key not in _sizes:  # a conversion by pint costs more than a whole strength calculation
        one = type(given)(1.0, given.units)
        fits = one.is_compatible_with(kind.pint)
        _sizes[key] = float(one.m_as(kind.pint)) * kind.si.size if fits else None
    return _sizes[key]


def quantity(value: Any, kind: Kind) -> Quantity:
    """Wrap a number in N and mm as a quantity of pint's application registry."""
    import pint

    registry: Any = pint.get_application_registry().get()  # type: ignore[no-untyped-call]
    wrapped: Quantity = registry.Quantity(value / kind.si.size, _unit(registry, kind))
    return wrapped


@lru_cache(maxsize=64)
def _unit(registry: Any, kind: Kind) -> Any:
    """Parsing it each time would cost more than the calculation."""
    from pint.util import to_units_container

    return to_units_container(kind.pint, registry)


class ConvertedField(ABC):
    """A dataclass field that stores a plain value, and converts it when it is read."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __set__(self, instance: object, value: Any) -> None:
        instance.__dict__[self.name] = value

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        if instance is None:
            raise AttributeError(self.name)  # tells dataclasses that the field has no default
        return self.convert(vars(instance)[self.name])

    @abstractmethod
    def convert(self, value: Any) -> Any: ...


class Measured(ConvertedField):
    """A field that stores a number in N and mm, and reads as a pint quantity.

    A field whose kind varies, such as a check's demand, stores an `Amount`.
    """

    def __init__(self, kind: Kind = RATIO) -> None:
        self.kind = kind

    def convert(self, value: Any) -> Any:
        if isinstance(value, Amount):
            return quantity(*value)
        return None if value is None else quantity(value, self.kind)


def plain(result: object) -> Any:
    """A result's fields as they are stored, in N and mm."""
    return SimpleNamespace(**vars(result))
