"""The area and second moments of a polygon."""

from typing import Any, NamedTuple

import numpy as np


class Moments(NamedTuple):
    """About the centroid."""

    centroid: Any
    Ix: float
    Iy: float
    Ixy: float


def second_moments(corners: Any) -> Moments:
    """The corners go round either way, and enclose some area."""

    def sides(points: Any) -> tuple[Any, Any, Any]:
        following = np.roll(points, -1, axis=0)
        return points, following, _cross(points, following)

    a, b, twice = sides(corners - corners[0])
    centroid = corners[0] + twice @ (a + b) / (3 * twice.sum())
    a, b, twice = sides(corners - centroid)
    twice = twice * np.sign(twice.sum())
    Iy, Ix = twice @ (a**2 + a * b + b**2) / 12
    Ixy = twice @ (a.prod(axis=1) + b.prod(axis=1) + (a + b).prod(axis=1)) / 24
    return Moments(centroid, float(Ix), float(Iy), float(Ixy) * (abs(Ixy) > 1e-12 * (Ix + Iy)))


def is_simple(corners: Any) -> bool:
    """Whether it encloses an area, and no two of its sides cross."""
    sides = np.roll(corners, -1, axis=0) - corners
    to_start = corners[None] - corners[:, None]
    noise = 1e-9 * np.ptp(corners, axis=0).max() ** 2
    starts, ends = (_cross(sides[:, None], it) for it in (to_start, to_start + sides[None]))
    straddles = (starts * ends < 0) & (np.minimum(abs(starts), abs(ends)) > noise)
    return bool(
        abs(_cross(corners - corners[0], sides).sum()) > noise
        and not (straddles & straddles.T).any()
    )


def _cross(a: Any, b: Any) -> Any:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
