"""How the frames of a model meet, and which joints hold them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from typing import Any, NamedTuple

import numpy as np

STRONG, WEAK = 0, 1  # movement along local axis 2, and along local axis 3

_BENT = math.cos(math.radians(45))  # two frames alone at a joint are one member up to this kink
_STRAIGHT = math.cos(math.radians(15))  # and among other frames, up to this one
_ACROSS = 0.3  # the part of a frame's direction that must lie along a movement to stop it
_TOUCHING = 10.0  # mm
_VERTICAL = 1e-3  # the sine below which the programs take a frame as vertical


class Bar(NamedTuple):
    """One frame, as the connectivity table gives it."""

    joints: tuple[str, str]
    length: float  # NaN if the file does not say
    angle: float = 0.0  # of its local axes, about its length


class End(NamedTuple):
    bar: int
    side: int  # 0 at joint I, and 1 at joint J

    @property
    def far(self) -> "End":
        return End(self.bar, 1 - self.side)


class Joints:
    """The joints of a model. `supports` says if each supported joint is held along X, Y and Z.

    `attached` are the joints of areas, links and springs. Those may hold a joint, or may not.
    """

    def __init__(
        self,
        bars: Mapping[int, Bar],
        places: Mapping[str, Any],
        supports: Mapping[str, Any],
        attached: Set[str] = frozenset(),
        *,
        is_complete: bool,
    ) -> None:
        self.bars, self._places, self._attached = bars, places, attached
        self._ends: dict[str, list[End]] = defaultdict(list)
        for number, bar in bars.items():
            for side, joint in enumerate(bar.joints):
                self._ends[joint].append(End(number, side))
        self._directions = {number: self._direction(bar) for number, bar in bars.items()}
        self._is_complete = is_complete  # the file shows everything that is attached to a joint
        self._supports = {**supports}
        self._supports |= dict.fromkeys(self._on_other_frames(), np.ones(3, bool))
        self._hanging = self._roots_of_branches() if is_complete else set()
        self._normal = _normal([places[joint] for joint in self._ends if joint in places])

    def length(self, number: int) -> float:
        bar = self.bars[number]
        if math.isnan(bar.length) and all(joint in self._places for joint in bar.joints):
            return math.dist(*(self._places[joint] for joint in bar.joints))
        return bar.length

    def is_placed(self, number: int) -> bool:
        return self._directions.get(number) is not None

    def is_beam(self, number: int) -> bool:
        """Tell whether a placed frame is nearer to level than to upright."""
        return bool(abs(self._directions[number][2]) < _BENT)

    def is_known(self, end: End) -> bool:
        """Tell whether the file shows all that holds this end."""
        return self._is_complete and self._joint(end) not in self._attached

    def sole_neighbour(self, end: End) -> End | None:
        """Return the other frame's end, if nothing else could hold the joint."""
        others = self._holding(end)
        return others[0] if len(others) == 1 and self._joint(end) not in self._supports else None

    def is_corner(self, end: End, other: End) -> bool:
        are_placed = self.is_placed(end.bar) and self.is_placed(other.bar)
        return are_placed and self._turn(end, other) < _BENT

    def straight_on(self, end: End) -> End | None:
        """Return the end of the frame that goes on in the same line."""
        others = self._others(end)
        if not all(self.is_placed(frame_end.bar) for frame_end in (end, *others)):
            return others[0] if len(others) == 1 else None
        straightest = max(others, key=lambda other: self._turn(end, other), default=None)
        limit = _STRAIGHT if len(others) > 1 else _BENT
        return straightest if straightest and self._turn(end, straightest) >= limit else None

    def is_loose(self, end: End, axis: int) -> bool:
        """Tell whether the file shows no frame and no support that holds this end."""
        return not self._holding(end) and not self.is_supported(end, axis)

    def is_held(self, end: End, axis: int) -> bool:
        """Tell whether a support, or a frame across this one, stops the joint along an axis.

        A plane model says nothing of the third direction, so its junctions are taken as held.
        """
        if self.is_supported(end, axis):
            return True
        onward = self.straight_on(end)
        is_column = self.is_placed(end.bar) and not self.is_beam(end.bar)
        if is_column and self._joint(end) in self._attached:
            return True  # a floor holds a column, but only the top flange of a beam
        crossing = [other for other in self._holding(end) if other != onward]
        if not (crossing or self._joint(end) in self._supports):
            return False
        if not all(self.is_placed(frame_end.bar) for frame_end in (end, *crossing)):
            return True
        movement = self._axes(end.bar)[axis]
        directions = [self._normal, *(self._directions[other.bar] for other in crossing)]
        return any(abs(movement @ direction) > _ACROSS for direction in directions)

    def is_supported(self, end: End, axis: int) -> bool:
        held = self._supports.get(self._joint(end))
        if held is None or not self.is_placed(end.bar):
            return held is not None
        axes = self._axes(end.bar)
        # As in a check, whatever carries a beam also holds it sideways.
        movements = axes if axis == WEAK and self.is_beam(end.bar) else [axes[axis]]
        return any(np.linalg.norm(movement * held) > _ACROSS for movement in movements)

    def _joint(self, end: End) -> str:
        return self.bars[end.bar].joints[end.side]

    def _others(self, end: End) -> list[End]:
        return [other for other in self._ends[self._joint(end)] if other != end]

    def _holding(self, end: End) -> list[End]:
        """Return the other ends at a joint, without brackets and outriggers that hang from it."""
        onward = self.straight_on(end) if self._hanging else None
        others = self._others(end)
        return [other for other in others if other == onward or other not in self._hanging]

    def _on_other_frames(self) -> Iterator[str]:
        """Yield the joints that lie part-way along a frame, which carries them."""
        placed = [bar for number, bar in self.bars.items() if self.is_placed(number)]
        if not placed:
            return
        starts, ends = (np.array([self._places[bar.joints[n]] for bar in placed]) for n in (0, 1))
        lines, low, high = ends - starts, np.minimum(starts, ends), np.maximum(starts, ends)
        for joint, frame_ends in self._ends.items():
            if len(frame_ends) <= 2 and joint in self._places and joint not in self._supports:
                place = self._places[joint]
                is_in_box = (low - _TOUCHING <= place) & (place <= high + _TOUCHING)
                near = np.flatnonzero(is_in_box.all(axis=1))
                reach, length = place - starts[near], np.linalg.norm(lines[near], axis=1)
                along = (reach * lines[near]).sum(axis=1) / length
                is_on = (reach**2).sum(axis=1) - along**2 < _TOUCHING**2
                if (is_on & (along > _TOUCHING) & (along < length - _TOUCHING)).any():
                    yield joint

    def _roots_of_branches(self) -> set[End]:
        """Find the frames that lead to no support, by cutting them off from their tips inward."""
        roots: set[End] = set()
        tips = list(self._ends)
        while tips:
            joint = tips.pop()
            remaining = [end for end in self._ends[joint] if roots.isdisjoint((end, end.far))]
            if len(remaining) == 1 and joint not in self._supports and joint not in self._attached:
                roots.add(remaining[0].far)
                tips.append(self._joint(remaining[0].far))
        return roots

    def _turn(self, end: End, other: End) -> float:
        """Return the cosine of the kink between two frames: 1 where they are in line."""
        sense = 1 if end.side != other.side else -1
        return sense * float(self._directions[end.bar] @ self._directions[other.bar])

    def _direction(self, bar: Bar) -> Any:
        if not all(joint in self._places for joint in bar.joints):
            return None
        line = np.subtract(*(self._places[joint] for joint in reversed(bar.joints)))
        return line / np.linalg.norm(line) if line.any() else None

    def _axes(self, number: int) -> list[Any]:
        """Return local axes 2 and 3. Before any turn, 2 points up (along X in an upright frame)."""
        along, angle = self._directions[number], self.bars[number].angle
        is_upright = math.hypot(along[0], along[1]) < _VERTICAL
        second = np.array([1.0, 0.0, 0.0] if is_upright else [0.0, 0.0, 1.0])
        second -= (second @ along) * along
        second /= np.linalg.norm(second)
        third = along[[1, 2, 0]] * second[[2, 0, 1]] - along[[2, 0, 1]] * second[[1, 2, 0]]
        cos, sin = math.cos(angle), math.sin(angle)
        return [cos * second + sin * third, cos * third - sin * second]


def _normal(places: list[Any]) -> Any:
    """Return the direction out of a model that lies in one upright plane, or else zero."""
    if len(places) < 2:
        return np.zeros(3)
    plan = np.array(places)[:, :2]
    _, sizes, directions = np.linalg.svd(plan - plan.mean(axis=0), full_matrices=False)
    is_plane = sizes[1] <= 1e-3 * sizes[0] and sizes[0] > 1.0
    return np.append(directions[1], 0.0) * is_plane
