"""Frames that are drawn in pieces, joined into the members that they really are.

A joint with nothing else attached is no brace, so the frames on both sides of it form a chain.
A frame that joins no other is a chain of one.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from lentur.demands.bracing import FREE_END_FACTOR
from lentur.demands.frames.joints import STRONG, WEAK, End, Joints
from lentur.demands.frames.stations import M3, V2, N, Stations, starts_of

_SAME = 0.02  # of the largest force of its kind in the two frames
_INSIDE = 1e-3  # mm: keeps the stations on the two sides of a joint in their order


class Chains(NamedTuple):
    """The chain that each frame is part of, as arrays with one row per frame."""

    chain: Any  # its number is that of one of its frames
    length: Any  # of the frame itself
    start: Any  # of the frame, along the chain
    is_reversed: Any
    span: Any  # of the whole chain
    is_uneven: Any  # the chain's moments are missing in part, or jump at a joint
    has_free_end: Any  # a column each for the start and the end of the chain
    is_supported: Any  # sideways, with the same columns
    free_length: Any  # Lcx and Lcy where a free end sets them, or else zero
    through_length: Any  # Lcx and Lcy if only a frame or a support across an axis holds a joint
    may_be_free: Any  # the file does not show what holds one of the chain's ends
    is_connected: Any  # the file gives its joints

    def along(self, stations: Stations) -> Stations:
        """Return the stations as those of whole chains, in order."""
        frame, x, forces = stations.member, stations.x, stations.forces
        if (self.span > self.length).any():
            x = np.where(self.is_reversed[frame], self.length[frame] - x, x)
            x = self.start[frame] + np.clip(x, _INSIDE, self.length[frame] - _INSIDE)
            forces = forces.copy()
            forces[self.is_reversed[frame], V2] *= -1
        # Where a station repeats, the rows of a reversed frame come the other way round.
        turn = np.arange(len(x)) * np.where(self.is_reversed[frame], -1, 1)
        whole = Stations(self.chain[frame], stations.case, x, forces)
        return (whole.at(np.argsort(turn, kind="stable")) if turn.min() < 0 else whole).in_order()

    def frame_at(self, chain: Any, x: Any) -> Any:
        if not (self.span > self.length).any():
            return chain
        order = np.lexsort((self.start, self.chain))
        starts = (self.chain + 1j * self.start)[order]  # complex numbers sort by their real part
        at = starts.searchsorted(chain + 1j * x, side="right") - 1
        return order[np.maximum(at, starts.searchsorted(chain + 0j))]

    def within(self, frame: Any, x: Any) -> Any:
        """Return a place on a chain as a station of one of its frames."""
        x = np.clip(x - self.start[frame], 0.0, self.length[frame])
        return np.where(self.is_reversed[frame], self.length[frame] - x, x).round(2)


def chains_of(joints: Joints, length: Any, stations: Stations) -> Chains:
    """Join the frames. `length` has a row for each frame that has forces."""
    count = len(length)
    chains = Chains(
        chain=np.arange(count),
        length=length,
        start=np.zeros(count),
        is_reversed=np.zeros(count, bool),
        span=length.copy(),
        is_uneven=np.zeros(count, bool),
        has_free_end=np.zeros((count, 2), bool),
        is_supported=np.zeros((count, 2), bool),
        free_length=np.zeros((count, 2)),
        through_length=np.zeros((count, 2)),
        may_be_free=np.ones(count, bool),
        is_connected=np.isin(np.arange(count), list(joints.bars)),
    )
    if joints.bars:
        _Joiner(joints, chains, _EndForces(stations)).join()
    return chains


class _EndForces:
    """The forces at the two ends of each frame, under each case."""

    def __init__(self, stations: Stations) -> None:
        rows = stations.in_order()
        firsts = starts_of(rows.member, rows.case)
        self._member, self._case = rows.member[firsts], rows.case[firsts]
        self._ends = rows.forces[firsts], rows.forces[np.append(firsts[1:], len(rows.x)) - 1]
        self._largest = np.maximum.reduceat(abs(rows.forces), firsts)

    def _runs(self, end: End) -> slice:
        return slice(*self._member.searchsorted([end.bar, end.bar + 1]))

    def agree(self, end: End, other: End, force: int) -> bool:
        """Tell whether a force is the same on both sides of a joint, in every case."""
        mine, theirs = self._runs(end), self._runs(other)
        if mine.start == mine.stop or not np.array_equal(self._case[mine], self._case[theirs]):
            return False
        sense = -1 if force == V2 and end.side == other.side else 1
        jump = self._ends[end.side][mine, force] - sense * self._ends[other.side][theirs, force]
        scale = max(self._largest[runs, force].max() for runs in (mine, theirs))
        return bool(abs(jump).max() <= _SAME * scale + 1.0)

    def show_no_support(self, end: End, other: End) -> bool:
        """Tell whether only a load acts at the joint: a step in shear must come with sagging."""
        if not (self.agree(end, other, M3) and self.agree(end, other, N)):
            return False
        moments = self._ends[end.side][self._runs(end), M3]
        return self.agree(end, other, V2) or bool(moments[abs(moments).argmax()] > 0)

    def vanish(self, end: End) -> bool:
        """Tell whether an end of a loaded frame passes on no force at all."""
        runs = self._runs(end)
        largest = self._largest[runs].max(axis=0, initial=0.0)
        is_nothing = abs(self._ends[end.side][runs]) <= 1e-3 * largest + 1.0
        return bool(largest.max() > 1.0 and is_nothing.all())


class _Joiner:
    def __init__(self, joints: Joints, chains: Chains, forces: _EndForces) -> None:
        self._joints, self._chains, self._forces = joints, chains, forces
        self._count = len(chains.length)

    def join(self) -> None:
        lines = list(self._lines(self._joined))
        line_of = {end.bar: line for line in lines for end in line}
        for line in lines:
            self._record(line, line_of)
        for axis in (STRONG, WEAK):
            for line in self._lines(partial(self._passed, axis=axis)):
                self._chains.through_length[self._checked(line), axis] = self._span(line)

    def _record(self, line: list[End], line_of: dict[int, list[End]]) -> None:
        chains, frames, span = self._chains, self._checked(line), self._span(line)
        if not frames:
            return
        start = 0.0
        for end in line:
            if end.bar < self._count:
                chains.start[end.bar], chains.is_reversed[end.bar] = start, end.side == 1
            start += self._span([end])
        chains.chain[frames], chains.span[frames] = frames[0], span
        pairs = pairwise(line)
        chains.is_uneven[frames] = not all(self._forces.agree(a.far, b, M3) for a, b in pairs)

        tips = line[0], line[-1].far
        is_free = np.array([[self._is_free(tip, axis) for axis in (STRONG, WEAK)] for tip in tips])
        chains.has_free_end[frames] = is_free.any(axis=1)
        chains.is_supported[frames] = [self._joints.is_supported(tip, WEAK) for tip in tips]
        are_loose = (self._joints.is_loose(tip, STRONG) for tip in tips)
        chains.may_be_free[frames] = not is_free.any() and any(are_loose)
        for root, free_axes in zip(reversed(tips), is_free, strict=True):
            # As in a check, the span behind an overhang bends with it.
            behind = self._joints.straight_on(root) if free_axes.any() else None
            back = line_of[behind.bar] if behind else []
            lengths = (FREE_END_FACTOR * span + self._span(back)) * free_axes
            both = frames + self._checked(back)
            chains.free_length[both] = np.maximum(chains.free_length[both], lengths)

    def _is_free(self, end: End, axis: int) -> bool:
        is_shown = self._joints.is_known(end) or self._forces.vanish(end)
        return self._joints.is_loose(end, axis) and is_shown

    def _joined(self, end: End) -> End | None:
        joints, other = self._joints, self._joints.sole_neighbour(end)
        if other is None or joints.is_corner(end, other):
            return None
        are_placed = joints.is_placed(end.bar) and joints.is_placed(other.bar)
        is_shown = joints.is_known(end) and are_placed
        return other if is_shown or self._forces.show_no_support(end, other) else None

    def _passed(self, end: End, axis: int) -> End | None:
        """Return the next frame, if nothing in the file holds the joint along this axis."""
        joints = self._joints
        other = joints.straight_on(end) or (joints.sole_neighbour(end) if axis == WEAK else None)
        return None if other is None or joints.is_held(end, axis) else other

    def _lines(self, next_of: Callable[[End], End | None]) -> Iterator[list[End]]:
        """Yield each run of frames, as the end by which the run enters each."""
        seen: set[int] = set()

        def onward(end: End) -> Iterator[End]:
            while (entry := next_of(end)) and entry.bar not in seen:
                seen.add(entry.bar)
                yield entry
                end = entry.far

        for bar in self._joints.bars:
            if bar not in seen:
                seen.add(bar)
                before = [entry.far for entry in onward(End(bar, 0))]
                yield [*reversed(before), End(bar, 0), *onward(End(bar, 1))]

    def _checked(self, line: list[End]) -> list[int]:
        return [end.bar for end in line if end.bar < self._count]

    def _span(self, line: list[End]) -> float:
        known, bars = self._chains.length, (end.bar for end in line)
        lengths = (known[bar] if bar < self._count else self._joints.length(bar) for bar in bars)
        return float(np.nansum([0.0, *lengths]))
