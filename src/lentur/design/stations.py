"""From a frame's forces at stations to rows that can be checked, each with its Lb and Cb."""

from typing import Any, NamedTuple

import numpy as np

from lentur.clauses.lateral_buckling import moment_gradient

_NEGLIGIBLE = 0.1  # of a member's largest moment
NEARLY_WHOLE = 0.01  # how near L/Lb must be to a whole number for the braces' places to be known
_ENOUGH_STATIONS = 5
_MOST_SEGMENTS = 40  # shorter ones than that get Cb = 1


class Stations(NamedTuple):
    """Arrays with a row a station, in the program's signs except that compression is positive."""

    member: Any
    case: Any
    x: Any
    forces: Any  # a column each for N, V2, V3, T, M2 and M3

    def at(self, rows: Any) -> "Stations":
        return Stations(*(column[rows] for column in self))

    def joined(self, other: "Stations") -> "Stations":
        return Stations(*map(np.concatenate, zip(self, other, strict=True)))

    def in_order(self) -> "Stations":
        """Where a station repeats, its rows keep their order: before the joint, then after."""
        return self.at(np.lexsort((self.x, self.case, self.member)))


N, V2, V3, T, M2, M3 = range(6)


class Members(NamedTuple):
    """Arrays with a row a member."""

    length: Any
    Lb: Any
    is_symmetric: Any


class Segmented(NamedTuple):
    stations: Stations
    Cb: Any
    diagram: Any  # Mmax and the three quarter-point moments; NaN where Cb is simply 1


def starts_of(*keys: Any) -> Any:
    """The first row of each run of equal keys."""
    changes = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return np.flatnonzero(np.concatenate([[True], changes]))


def with_worst_of_envelopes(stations: Stations, envelope_of: Any) -> Stations:
    """An envelope's extremes may act together, though its Max and Min rows list them apart.

    `envelope_of` gives each case's envelope, or -1.
    """
    is_envelope = envelope_of[stations.case] >= 0
    rows = stations.at(is_envelope)
    if not len(rows.x):
        return stations
    rows = rows.at(np.lexsort((rows.x, envelope_of[rows.case], rows.member)))
    starts = starts_of(rows.member, envelope_of[rows.case], rows.x)
    counts, found = np.diff([*starts, len(rows.x)]), stations.at(~is_envelope)
    for extreme in (np.maximum, np.minimum):
        forces = rows.forces.copy()
        forces[:, N] = np.repeat(extreme.reduceat(forces[:, N], starts), counts)
        forces[:, M2] = np.repeat(np.maximum.reduceat(abs(forces[:, M2]), starts), counts)
        found = found.joined(rows._replace(forces=forces))
    return found


def segmented(stations: Stations, members: Members, is_envelope: Any) -> Segmented:
    """Adds a row each side of every brace, and gives every row its segment's Cb."""
    stations = _with_peaks(stations.in_order(), is_envelope)
    diagrams = _Diagrams(stations)
    member, case = stations.member[diagrams.starts], stations.case[diagrams.starts]
    parts = members.length / np.where(members.Lb > 0, members.Lb, np.inf)
    is_placed = (np.round(parts) >= 1) & (abs(parts - np.round(parts)) <= NEARLY_WHOLE * parts)
    is_placed &= parts < _MOST_SEGMENTS + 1
    counts = np.where(is_placed, np.round(parts), 1).astype(int)[member]
    lengths = members.length[member] / counts

    firsts = np.cumsum(counts) - counts
    run = np.repeat(np.arange(len(counts)), counts)  # of each segment
    ordinal = np.arange(len(run)) - firsts[run]
    along = np.minimum(stations.x // lengths[diagrams.run], counts[diagrams.run] - 1).astype(int)
    segment = firsts[diagrams.run] + along
    for end, inner in ((0, ordinal > 0), (1, ordinal < counts[run] - 1)):
        runs, x = run[inner], (ordinal[inner] + end) * lengths[run[inner]]
        stations = stations.joined(Stations(member[runs], case[runs], x, diagrams.at(runs, x)[0]))
        segment = np.concatenate([segment, np.flatnonzero(inner)])

    sagging, hogging = np.zeros((2, len(run)))
    np.maximum.at(sagging, segment, stations.forces[:, M3])
    np.maximum.at(hogging, segment, -stations.forces[:, M3])
    read = [diagrams.at(run, (ordinal + it) * lengths[run]) for it in (0.25, 0.5, 0.75)]
    quarter_points = [abs(forces[:, M3]) for forces, _ in read]
    Mmax = np.max([sagging, hogging, *quarter_points], axis=0)

    is_sparse = np.bincount(segment, minlength=len(run)) < _ENOUGH_STATIONS
    is_guessed = is_sparse & ~np.all([is_sure for _, is_sure in read], axis=0)
    is_reversed = ~members.is_symmetric[member[run]] & (np.minimum(sagging, hogging) > 1e-6 * Mmax)
    tips = diagrams.free_tips(member, len(members.length))
    is_tip = (tips[0, member[run]] & (ordinal == 0)) | (
        tips[1, member[run]] & (ordinal == counts[run] - 1)
    )
    is_one = is_envelope[case[run]] | ~is_placed[member[run]] | is_guessed | is_reversed | is_tip
    diagram = np.where(is_one | (Mmax <= 0), np.nan, [Mmax, *quarter_points])
    Cb = np.nan_to_num(moment_gradient(*diagram), nan=1.0)
    return Segmented(stations, Cb[segment], diagram.T[segment])


def _with_peaks(stations: Stations, is_envelope: Any) -> Stations:
    """The largest moment is where the shear changes sign, which may be between two stations.

    If the load there is that of a neighbouring stretch, it is taken as uniform. Otherwise it is
    taken as a point load, which gives the highest peak that the shears allow.
    """
    diagrams, places = _Diagrams(stations), stations.x
    V, M = stations.forces[:, V2], stations.forces[:, M3]
    gaps = np.where((np.diff(diagrams.run) == 0) & (np.diff(places) > 0), np.diff(places), np.nan)
    loads = np.pad(np.diff(V) / gaps, 1, constant_values=np.nan)
    at = np.flatnonzero((gaps > 0) & (V[:-1] * V[1:] < 0) & ~is_envelope[stations.case[1:]])
    gap, drop, load = gaps[at], V[at] - V[at + 1], loads[at + 1]
    is_uniform = np.any(
        [abs(loads[at + side] - load) <= 0.1 * abs(load) for side in (0, 2)], axis=0
    )
    kink = np.clip((M[at] - M[at + 1] - V[at + 1] * gap) / drop, 0.0, gap)
    _, is_smooth = diagrams.at(diagrams.run[at], places[at] + gap / 3)
    is_uniform &= is_smooth
    along = np.where(is_uniform, gap * V[at] / drop, kink)
    forces, _ = diagrams.at(diagrams.run[at], places[at] + along)
    forces[:, M3] = np.where(is_uniform, forces[:, M3], M[at] - V[at] * along)
    is_peak = abs(forces[:, M3]) > np.maximum(abs(M[at]), abs(M[at + 1]))
    peaks = Stations(stations.member[at], stations.case[at], places[at] + along, forces).at(is_peak)
    pairs = zip(stations, peaks, strict=True)
    return Stations(*(np.insert(old, at[is_peak] + 1, new, axis=0) for old, new in pairs))


class _Diagrams:
    """A run is the stations of one member under one case."""

    def __init__(self, stations: Stations) -> None:
        self._stations = stations
        self.starts = starts_of(stations.member, stations.case)
        self._lasts = np.append(self.starts[1:], len(stations.x)) - 1
        self.run = np.repeat(np.arange(len(self.starts)), self._lasts - self.starts + 1)
        self._keys = self.run + 1j * stations.x  # complex numbers sort by their real part first

    def at(self, runs: Any, x: Any) -> tuple[Any, Any]:
        """The forces between stations, and whether M3 there is sure.

        Where V2 accounts for the change in M3, the change in V2 gives the diagram its curve.
        """
        _, _, places, forces = self._stations
        first, last = self.starts[runs], self._lasts[runs]
        right = np.clip(self._keys.searchsorted(runs + 1j * x), first, last)
        left = np.maximum(right - 1, first)
        gap, before, after = places[right] - places[left], forces[left], forces[right]
        t = np.clip((x - places[left]) / np.where(gap > 0, gap, np.inf), 0.0, 1.0)
        found = before + t[:, None] * (after - before)
        rise, by_shear = after[:, M3] - before[:, M3], -gap * (before[:, V2] + after[:, V2]) / 2
        size = abs(before[:, M3]) + abs(after[:, M3]) + gap * abs(before[:, V2])
        is_smooth = abs(rise - by_shear) <= 0.01 * size
        found[:, M3] += is_smooth * t * (1 - t) * gap * (after[:, V2] - before[:, V2]) / 2
        return found, (is_smooth & (last > first)) | (gap > 0) & (t * (1 - t) < 1e-3)

    def free_tips(self, member: Any, count: int) -> Any:
        """For the start and the end of each member, whether it looks like a cantilever's tip.

        It then has little moment in any case, and in some case the moment is of one sign and
        largest at the other end. A pinned end may look the same, and then loses its Cb.
        """
        M = self._stations.forces[:, M3]
        largest = np.maximum.reduceat(abs(M), self.starts)
        lesser = np.minimum(
            np.maximum.reduceat(M, self.starts), np.maximum.reduceat(-M, self.starts)
        )
        has_one_sign = (lesser <= _NEGLIGIBLE * largest) & (largest > 0)
        found = []
        for tip, root in ((self.starts, self._lasts), (self._lasts, self.starts)):
            is_held = abs(M[tip]) > _NEGLIGIBLE * largest
            is_hung = has_one_sign & (abs(M[root]) >= (1 - _NEGLIGIBLE) * largest)
            found.append(
                (np.bincount(member, is_held, count) == 0)
                & (np.bincount(member, is_hung, count) > 0)
            )
        return np.array(found)
