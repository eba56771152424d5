"""The buckling load of a column whose stiffness and axial force vary along it.

Both answers are the least value of ∫E·I·w''² / ∫N·w'²: over one assumed shape, or over all that
cubic elements can draw.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from lentur.analysis.elements import cubics_at, gauss_points

Along = Callable[[Any], Any]

_CONVERGED = 1e-5
_ELEMENTS = (8, 16, 32, 64, 128, 256)
_FINEST = 256  # cells of the one-term integrals


class Ends(NamedTuple):
    """The unknowns that are held, and the assumed shape's slope and curvature against x/L."""

    held: tuple[int, ...]
    slope: Along
    curvature: Along


_TURN = 2 * math.pi
ENDS = {
    "simple": Ends((0, -2), lambda s: np.cos(math.pi * s), lambda s: math.pi * np.sin(math.pi * s)),
    "cantilever": Ends((0, 1), lambda s: s, np.ones_like),
    "fixed": Ends((0, 1, -2, -1), lambda s: np.sin(_TURN * s), lambda s: _TURN * np.cos(_TURN * s)),
    "propped": Ends(
        (0, 1, -2), lambda s: 6 * s - 15 * s**2 + 8 * s**3, lambda s: 6 - 30 * s + 24 * s**2
    ),
}


class Buckled(NamedTuple):
    factor: float
    x: Any
    shape: Any
    change: float  # in the factor, at the last halving of the mesh

    @property
    def is_converged(self) -> bool:
        return self.change <= _CONVERGED


class Column(NamedTuple):
    L: float
    EI: Along
    N: Along  # compression is positive
    ends: Ends
    jumps: Sequence[float] = ()

    def one_term(self) -> float | None:
        """None if tension cancels the work that compression does on the assumed shape."""
        x, weights = gauss_points(np.union1d(np.linspace(0, self.L, _FINEST + 1), self.jumps))
        bending = weights @ (self.EI(x) * self.ends.curvature(x / self.L) ** 2) / self.L**2
        works = weights * self.N(x) * self.ends.slope(x / self.L) ** 2
        return float(bending / works.sum()) if works.sum() > 1e-9 * abs(works).sum() else None

    def converged(self) -> Buckled | None:
        found = None
        for count in _ELEMENTS:
            before, found = found, self._on(self._nodes(count))
            if before and found:
                found = found._replace(change=abs(before.factor / found.factor - 1))
                if found.is_converged and count >= _ELEMENTS[3]:  # coarser ones can miss a notch
                    break
        return found

    def _nodes(self, count: int) -> Any:
        """A node at each jump, unless that would leave an element too short to solve."""
        nodes, room = [0.0, self.L], self.L / count / 8
        for x in (*self.jumps, *np.linspace(0, self.L, count + 1)):
            if min(abs(x - it) for it in nodes) > room:
                nodes.append(x)
        return np.sort(nodes)

    def _on(self, nodes: Any) -> Buckled | None:
        from scipy.linalg import eigh

        x, weights = gauss_points(np.union1d(nodes, self.jumps))
        element, shapes = cubics_at(x / self.L, nodes / self.L)
        own, size = 2 * element[:, None] + np.arange(4), 2 * len(nodes)
        K, G = np.zeros((2, size, size))
        for matrix, density, order in ((K, self.EI(x) / self.L**2, 2), (G, self.N(x), 1)):
            terms = np.einsum("p,pi,pj->pij", weights * density, shapes[:, order], shapes[:, order])
            np.add.at(matrix, (own[:, :, None], own[:, None, :]), terms)
        free = np.delete(np.arange(size), self.ends.held)
        inverses, modes = eigh(G[np.ix_(free, free)], K[np.ix_(free, free)])
        if inverses[-1] <= 1e-12 * abs(inverses[0]):
            return None
        unknowns = np.zeros(size)
        unknowns[free] = modes[:, -1]
        w = unknowns[::2]
        return Buckled(float(1 / inverses[-1]), nodes, w / w[abs(w).argmax()], math.inf)
