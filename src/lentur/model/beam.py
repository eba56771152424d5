"""A beam: its length, supports, loads and lateral braces. It has no section or steel."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from numbers import Integral
from typing import Any, Self, TypeVar, Unpack

from lentur.errors import InputError, named, quoted, reading, refuse_unknown, yes_or_no
from lentur.model.factors import Factors, read_factors, refuse_uncombined
from lentur.model.fittings import (
    NO_FITTINGS,
    Bearing,
    FittingOptions,
    Fittings,
    default_bearings,
    read_fittings,
)
from lentur.model.loads import CASES, Load, each, read_load, spelled_out, unused_bearing
from lentur.model.places import END, MIDDLE, START, TOP, Position, read_position, rounded
from lentur.model.restraints import (
    SHORTEST_SPAN,
    Brace,
    Support,
    built_in,
    in_order,
    read_brace,
    read_support,
)
from lentur.notes import Note
from lentur.units.kinds import RATIO, SPAN
from lentur.units.numbers import whole
from lentur.units.quantities import Measured
from lentur.units.reading import Field, Reader

T = TypeVar("T")

SPAN_LENGTH = Field("span", SPAN, SHORTEST_SPAN, 200e3, "6 m")
UNBRACED_LENGTH = SPAN_LENGTH._replace(name="unbraced length", low=0.0)
MOMENT_GRADIENT = Field("Cb", RATIO, 0.1, 5.0, "1.14")  # F1-1 cannot exceed 5
EFFECTIVE_LENGTH = SPAN_LENGTH._replace(name="effective length", low=1.0, high=500e3)
EQUIVALENT_MOMENT = Field("Cm", RATIO, 0.2, 1.0, "0.85")
FILE_FORMAT = 1  # of the beam file
MOST_ON_A_SPAN = 100  # loads, and braces
MOST_ON_A_BEAM = 1000  # of each of loads, braces, supports and combinations

SINGLE_SPANS = {
    "simple": (Support(START), Support(END)),
    "cantilever": (built_in(START),),
    "fixed": (Support(START, "fixed"), Support(END, "fixed")),
    "propped": (Support(START, "fixed"), Support(END)),
}
HELD_TOP = Brace(START, END, (TOP,))

_PLUS = re.compile(r"(?<=[^+])(?<![0-9][eE])\+")
_LENGTH = SPAN_LENGTH._replace(name="length", high=10e6, example="12 m")


class BeamOptions(FittingOptions, total=False):
    dead: Any
    live: Any
    roof: Any
    rain: Any
    wind: Any
    factored: Any
    braces: int | str
    brace_at: Any
    self_weight: bool
    name: str
    decimal: str | None


@dataclass(frozen=True, repr=False)
class Beam:
    """Make one span with `Beam.simple`, `cantilever`, `fixed` or `propped`, or any beam with
    `Beam.general`. A span like `"6 m + 6 m"` gives several, continuous over pins.

    Each load case takes one load or a list. `"12 kN/m"` is uniform, `"40 kN"` is at midspan or a
    cantilever's tip, `"40 kN at 2 m"` is placed, and a negative value acts upward.
    `braces` is a number of equally spaced braces, or `"continuous"` for a top flange held along its
    length. `brace_at` adds braces at given positions. Bearings, stiffeners and a roof slope take
    the keywords that a beam file does.
    """

    length: Measured = Measured(SPAN)
    _supports: tuple[Support, ...] = ()
    _loads: tuple[Load, ...] = ()
    _braces: tuple[Brace, ...] = ()
    self_weight: bool = True
    name: str = ""
    _notes: tuple[Note, ...] = ()
    pattern_live: bool = True
    _combinations: tuple[Factors, ...] = ()  # none for the code's
    _service_combinations: tuple[Factors, ...] = ()
    _fittings: Fittings = NO_FITTINGS

    def __post_init__(self) -> None:
        if not self._supports:
            raise InputError("Make a beam with lentur.Beam.simple or lentur.Beam.general.")
        if self._fittings.sag_rods and (len(self._supports) < 2 or not self._bends_sideways):
            raise InputError(
                "Sag rods hold a span between two supports against a slope or a sideways load. "
                "Give one, like --slope 15deg, or leave them out."
            )
        is_loose = not all(support.is_braced for support in self._supports)
        if is_loose and (self._bends_sideways or self._has_axial):
            raise InputError("Axial and weak-axis loads need every support braced. Brace them all.")

    @classmethod
    def simple(cls, span: Any, **options: Unpack[BeamOptions]) -> Self:
        """A span on two pins, held against twist at both."""
        return cls._from_spans("simple", span, options)

    @classmethod
    def cantilever(cls, span: Any, **options: Unpack[BeamOptions]) -> Self:
        """A span fixed at its left end, from which positions are measured."""
        return cls._from_spans("cantilever", span, options)

    @classmethod
    def fixed(cls, span: Any, **options: Unpack[BeamOptions]) -> Self:
        """A span fixed at both ends in the plane of its loads."""
        return cls._from_spans("fixed", span, options)

    @classmethod
    def propped(cls, span: Any, **options: Unpack[BeamOptions]) -> Self:
        """A span fixed at its left end in the plane of its loads, and pinned at its right."""
        return cls._from_spans("propped", span, options)

    @classmethod
    def general(
        cls,
        length: Any,
        *,
        supports: Sequence[Mapping[str, Any]],
        loads: Sequence[Mapping[str, Any]] = (),
        braces: Sequence[Mapping[str, Any]] = (),
        combinations: Sequence[Mapping[str, Any]] = (),
        service_combinations: Sequence[Mapping[str, Any]] = (),
        pattern_live: bool = True,
        self_weight: bool = True,
        name: str = "",
        decimal: str | None = None,
        **fittings: Unpack[FittingOptions],
    ) -> Self:
        """Any number of spans. Each list holds dictionaries with the keys of a beam file."""
        refuse_unknown(fittings, FittingOptions.__annotations__)
        reader = Reader(decimal)
        at_supports, under_loads = default_bearings(fittings, reader)
        L = rounded(reader.scalar(length, _LENGTH))
        held = _entries(
            supports,
            "supports",
            lambda it: read_support(it, L, at_supports, reader, is_alone=len(supports) == 1),
        )
        carried = _entries(loads, "loads", lambda it: read_load(it, L, None, under_loads, reader))
        cases = [load.case for load in carried] + ["dead"] * yes_or_no(self_weight, "self_weight")
        own = []
        for given, what in (
            (combinations, "combinations"),
            (service_combinations, "service_combinations"),
        ):
            own.append(_entries(given, what, lambda it: read_factors(it, reader)))
            refuse_uncombined(own[-1], cases, what)
        braced = _entries(braces, "braces", lambda it: read_brace(it, L, reader))
        fitted = read_fittings(fittings, L, reader)
        beam = cls(
            L,
            in_order(held, L),
            carried,
            tuple(_to_the_ends(brace, L) for brace in braced),
            bool(self_weight),
            str(name),
            (*reader.notes, *unused_bearing(under_loads, carried)),
            yes_or_no(pattern_live, "pattern_live"),
            own[0],
            own[1],
            fitted,
        )
        for start, end in pairwise(beam._joints):
            if end.on(L) - start.on(L) > SPAN_LENGTH.high:
                raise InputError("A span is longer than the limit of 200 m. Check the positions.")
        return beam

    @classmethod
    def _from_spans(cls, support: str, span: Any, options: BeamOptions) -> Self:
        refuse_unknown(options, BeamOptions.__annotations__)
        reader = Reader(options.get("decimal"))
        spans = [reader.scalar(it, SPAN_LENGTH) for it in split_spans(span)]
        *inner, length = map(rounded, accumulate(spans))
        typed = [(case, load) for case in CASES for load in each(options.get(case))]
        _refuse_past(MOST_ON_A_SPAN, len(typed), "loads")
        at_supports, under_loads = default_bearings(options, reader)
        supports = tuple(it._replace(bearing=at_supports) for it in _supports(support, inner))
        default = END if support == "cantilever" else None if inner else MIDDLE
        loads = tuple(
            read_load({**spelled_out(load), "case": case}, length, default, under_loads, reader)
            for case, load in typed
        )

        braces = _regular_braces(options.get("braces", 0), [0.0, *inner, length])
        places = each(options.get("brace_at"))
        _refuse_past(MOST_ON_A_SPAN, len(braces) + len(places), "braces")
        braces += [Brace(read_position(place, "brace", length, reader)) for place in places]

        self_weight = yes_or_no(options.get("self_weight", True), "self_weight")
        name, fitted = str(options.get("name", "")), read_fittings(options, length, reader)
        notes = (*reader.notes, *unused_bearing(under_loads, loads))
        return cls(
            length, supports, loads, tuple(braces), self_weight, name, notes, _fittings=fitted
        )

    @cached_property
    def support(self) -> str:
        """`simple`, `cantilever`, `fixed` or `propped` for one such span, or else `general`."""
        supports = tuple(support._replace(bearing=Bearing()) for support in self._supports)
        kinds = (name for name, it in SINGLE_SPANS.items() if it == supports)
        return next(kinds, "general")

    @property
    def _length(self) -> float:
        return float(vars(self)["length"])

    @cached_property
    def _joints(self) -> list[Position]:
        """The ends and the supports, between which lie the spans and overhangs."""
        return list(dict.fromkeys([START, *(support.at for support in self._supports), END]))

    @cached_property
    def _stubs(self) -> list[int]:
        """Overhangs so short that their tips only follow the rotation of the span beside them."""
        lengths = [b.on(self._length) - a.on(self._length) for a, b in pairwise(self._joints)]
        last, supported = len(lengths) - 1, {support.at for support in self._supports}
        ends = [(START, 0, 1), (END, last, last - 1)] if len(self._supports) > 1 else []
        return [
            n for at, n, near in ends if at not in supported and lengths[n] < lengths[near] / 20
        ]

    @cached_property
    def _is_plainly_braced(self) -> bool:
        """Whether it is one span whose segments can follow a change in its length."""
        is_usual = all(brace in (HELD_TOP, Brace(brace.at)) for brace in self._braces)
        return is_usual and self.support != "general"

    @cached_property
    def _is_plain(self) -> bool:
        """Whether it also has only uniform and point loads, so a sheet can hold its statics."""
        placed = [load for load in self._loads if load.at]
        is_simple = not placed if self._bends_sideways else all(it.is_point for it in placed)
        return self._is_plainly_braced and is_simple

    @cached_property
    def _bends_sideways(self) -> bool:
        return self._fittings.slope > 0 or any(it.direction == "sideways" for it in self._loads)

    @property
    def _bearings(self) -> list[Bearing]:
        """At the supports, then under the loads."""
        return [it.bearing for it in self._supports] + [it.bearing for it in self._loads]

    @cached_property
    def _has_axial(self) -> bool:
        return any(load.is_axial for load in self._loads)

    @property
    def _is_factored_only(self) -> bool:
        return {load.case for load in self._loads} == {"factored"}

    def _with(self, **changes: Any) -> Self:
        changes.setdefault("length", self._length)
        return replace(self, **changes)

    @property
    def _furthest(self) -> float:
        """The shortest length on which every load and brace at a given distance still lies."""
        items: list[Load | Brace] = [*self._loads, *self._braces]
        places = [at for it in items for at in (it.at, it.to) if at]
        places += getattr(self._fittings.stiffening, "at", None) or ()
        return max((at.amount for at in places if not at.parts), default=0.0)

    def _point_braces(self, length: Any) -> list[Position]:
        """Those on both flanges, without any that repeat a support or another brace.

        An array of lengths cannot settle that, and leaves segments of no length.
        """
        held, found = [support.at for support in self._supports], []
        for at in (brace.at for brace in self._braces if brace == Brace(brace.at)):
            is_repeat = isinstance(length, float) and any(
                math.isclose(at.on(length), other.on(length)) for other in held
            )
            if not (is_repeat or at == START):
                held.append(at)
                found.append(at)
        return found

    def __repr__(self) -> str:
        return f"<Beam, {self.support}, {self._length / 1e3:g} m, {len(self._loads)} loads>"


def beam_on(support: object, span: Any, **options: Unpack[BeamOptions]) -> Beam:
    """For a support that a user has named."""
    return Beam._from_spans(named(support, SINGLE_SPANS, "support"), span, options)


def _entries(given: Any, what: str, read: Callable[[Mapping[str, Any]], T]) -> tuple[T, ...]:
    if not isinstance(given, list | tuple) or not all(isinstance(it, Mapping) for it in given):
        raise InputError(f"{what}: {quoted(given)} is not a list of tables, like [{{ ... }}].")
    _refuse_past(MOST_ON_A_BEAM, len(given), what)
    found = []
    for number, entry in enumerate(given, start=1):
        with reading(f"{what}, item {number}"):
            found.append(read(entry))
    return tuple(found)


def _to_the_ends(brace: Brace, length: float) -> Brace:
    """A brace along the whole beam follows its length."""
    return brace._replace(to=END) if brace[:2] == (START, Position(length)) else brace


def _refuse_past(limit: int, count: int, what: str) -> None:
    if count > limit:
        raise InputError(f"A beam takes at most {limit} {what}, and this one has {count}.")


def split_spans(given: Any) -> list[Any]:
    """`6 m + 4 m` is two spans."""
    spans = _PLUS.split(given) if isinstance(given, str) else [given]
    _refuse_past(MOST_ON_A_SPAN, len(spans), "spans")
    return [it.strip() for it in spans] if len(spans) > 1 else spans


def _supports(ends: str, inner: Sequence[float]) -> list[Support]:
    if inner and ends == "cantilever":
        raise InputError(Note("A cantilever has one span. For an overhang, use a beam file."))
    first, *last = SINGLE_SPANS[ends]
    return [first, *(Support(Position(x)) for x in inner), *last]


def _regular_braces(given: object, joints: Sequence[float]) -> list[Brace]:
    text = given.strip().lower() if isinstance(given, str) else given
    if isinstance(text, str) and text == "continuous":
        return [HELD_TOP]
    count = whole(text)
    if isinstance(count, bool) or not isinstance(count, Integral) or count < 0:
        raise InputError(
            f"braces: {quoted(given)} is not a number of braces. Give a whole number or "
            "'continuous', or place a brace with --brace (brace_at in Python)."
        )
    _refuse_past(MOST_ON_A_SPAN, int(count), "braces")
    parts = int(count) + 1
    places = [Position(part, parts) for part in range(1, parts)]
    if len(joints) > 2:
        spans = pairwise(joints)
        places = [Position(rounded(a + at.on(b - a))) for a, b in spans for at in places]
    return [*map(Brace, places)]
