"""A frame's forces at stations, and the diagrams that run through them."""

from typing import Any, NamedTuple

import numpy as np

_NEGLIGIBLE = 0.1  # of a member's largest moment


class Stations(NamedTuple):
    """The forces, one row per station, in the program's signs but with compression positive."""

    member: Any
    case: Any
    x: Any
    forces: Any  # a column each for N, V2, V3, T, M2 and M3

    def at(self, rows: Any) -> "Stations":
        return Stations(*(column[rows] for column in self))

    def joined(self, other: "Stations") -> "Stations":
        return Stations(*map(np.concatenate, zip(self, other, strict=True)))

    def in_order(self) -> "Stations":
        """Sort the rows. A repeated station keeps its order: before the joint, then after."""
        return self.at(np.lexsort((self.x, self.case, self.member)))


N, V2, V3, T, M2, M3 = range(6)


def starts_of(*keys: Any) -> Any:
    """Return the first row of each run of equal keys."""
    changes = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return np.flatnonzero(np.concatenate([[True], changes]))


def with_peaks(stations: Stations, is_envelope: Any) -> Stations:
    """Add a station at each peak moment between two stations, where the shear changes sign.

    If the load there is that of a neighbouring stretch, it is taken as uniform. Otherwise it is
    taken as a point load, which gives the highest peak that the shears allow.
    """
    diagrams, places = Diagrams(stations), stations.x
    V, M = stations.forces[:, V2], stations.forces[:, M3]
    gaps = np.where((np.diff(diagrams.run) == 0) & (np.diff(places) > 0), np.diff(places), np.nan)
    loads = np.pad(np.diff(V) / gaps, 1, constant_values=np.nan)
    at = np.flatnonzero((gaps > 0) & (V[:-1] * V[1:] < 0) & ~is_envelope[stations.case[1:]])
    gap, drop, load = gaps[at], V[at] - V[at + 1], loads[at + 1]
    is_like_neighbour = [abs(loads[at + side] - load) <= 0.1 * abs(load) for side in (0, 2)]
    kink = np.clip((M[at] - M[at + 1] - V[at + 1] * gap) / drop, 0.0, gap)
    _, is_smooth = diagrams.at(diagrams.run[at], places[at] + gap / 3)
    is_uniform = np.any(is_like_neighbour, axis=0) & is_smooth
    along = np.where(is_uniform, gap * V[at] / drop, kink)
    forces, _ = diagrams.at(diagrams.run[at], places[at] + along)
    forces[:, M3] = np.where(is_uniform, forces[:, M3], M[at] - V[at] * along)
    is_peak = abs(forces[:, M3]) > np.maximum(abs(M[at]), abs(M[at + 1]))
    peaks = Stations(stations.member[at], stations.case[at], places[at] + along, forces).at(is_peak)
    pairs = zip(stations, peaks, strict=True)
    return Stations(*(np.insert(old, at[is_peak] + 1, new, axis=0) for old, new in pairs))


class Diagrams:
    """The force diagrams. A run is the stations of one member under one case."""

    def __init__(self, stations: Stations) -> None:
        self.stations = stations
        self.starts = starts_of(stations.member, stations.case)
        self.member, self.case = stations.member[self.starts], stations.case[self.starts]
        self._lasts = np.append(self.starts[1:], len(stations.x)) - 1
        self.run = np.repeat(np.arange(len(self.starts)), self._lasts - self.starts + 1)
        self._keys = self.run + 1j * stations.x  # complex numbers sort by their real part first

    def at(self, runs: Any, x: Any) -> tuple[Any, Any]:
        """Return the forces between stations, and whether M3 there is sure.

        Where V2 accounts for the change in M3, the change in V2 gives the diagram its curve.
        """
        places, forces = self.stations.x, self.stations.forces
        first, last = self.starts[runs], self._lasts[runs]
        right = np.clip(self._keys.searchsorted(runs + 1j * x), first, last)
        left = np.maximum(right - 1, first)
        gap, before, after = places[right] - places[left], forces[left], forces[right]
        t = np.clip((x - places[left]) / np.where(gap > 0, gap, np.inf), 0.0, 1.0)
        between = before + t[:, None] * (after - before)
        rise, by_shear = after[:, M3] - before[:, M3], -gap * (before[:, V2] + after[:, V2]) / 2
        size = abs(before[:, M3]) + abs(after[:, M3]) + gap * abs(before[:, V2])
        is_smooth = abs(rise - by_shear) <= 0.01 * size
        between[:, M3] += is_smooth * t * (1 - t) * gap * (after[:, V2] - before[:, V2]) / 2
        return between, (is_smooth & (last > first)) | (gap > 0) & (t * (1 - t) < 1e-3)

    def largest(self, force: int, count: int) -> Any:
        """Return the largest size of a force in each of `count` members, over every case."""
        largest = np.zeros(count)
        sizes = np.maximum.reduceat(abs(self.stations.forces[:, force]), self.starts)
        np.maximum.at(largest, self.member, sizes)
        return largest

    def has_steps(self, count: int) -> Any:
        """Mark the members whose M3 jumps at a station."""
        member, _, x, forces = self.stations
        at = np.flatnonzero((np.diff(x) < 0.1) & (np.diff(self.run) == 0))
        jumps = abs(forces[at + 1, M3] - forces[at, M3])
        is_step = jumps > _NEGLIGIBLE * self.largest(M3, count)[member[at]]
        return np.bincount(member[at], is_step, count) > 0

    def sagging_ends(self, count: int) -> Any:
        """Mark each start and end that sags much, under a large case that hogs nowhere."""
        M, largest = self.stations.forces[:, M3], self.largest(M3, count)[self.member]
        much = _NEGLIGIBLE * largest
        sags = np.maximum.reduceat(M, self.starts) >= largest / 2
        sags &= np.minimum.reduceat(M, self.starts) > -much
        ends = (sags & (M[end] > much) for end in (self.starts, self._lasts))
        return np.transpose([np.bincount(self.member, end_sags, count) > 0 for end_sags in ends])

    def free_tips(self, moment: int, count: int) -> Any:
        """Mark the start and the end of each member where it looks like a cantilever's tip.

        It then has little moment in any case, and in some case the moment is of one sign and
        largest at the other end. A pinned end may look the same, and then loses its Cb.
        """
        M, member = self.stations.forces[:, moment], self.member
        largest = np.maximum.reduceat(abs(M), self.starts)
        sagging, hogging = np.maximum.reduceat(M, self.starts), np.maximum.reduceat(-M, self.starts)
        has_one_sign = (np.minimum(sagging, hogging) <= _NEGLIGIBLE * largest) & (largest > 0)
        is_tip = []
        for tip, root in ((self.starts, self._lasts), (self._lasts, self.starts)):
            is_held = abs(M[tip]) > _NEGLIGIBLE * self.largest(moment, count)[member]
            is_hung = has_one_sign & (abs(M[root]) >= (1 - _NEGLIGIBLE) * largest)
            is_never_held = np.bincount(member, is_held, count) == 0
            is_tip.append(is_never_held & (np.bincount(member, is_hung, count) > 0))
        return np.transpose(is_tip)
