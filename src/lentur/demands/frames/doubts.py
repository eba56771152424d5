"""The other reading of each guess that a frame's verdict rests on.

A member that passes is checked again by each other reading. If that fails, its row says so.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from lentur.demands.bracing import FREE_END_FACTOR
from lentur.demands.frames.lengths import FrameLengths
from lentur.demands.frames.rows import FrameDemands, Frames, Rows
from lentur.demands.frames.stations import M2, M3, V2, N
from lentur.demands.given_forces import Doubt
from lentur.notes import Note

_BEAM_OFFSET = 300.0  # mm that the stations of a beam may leave out at its far end
_COLUMN_OFFSET = 1000.0  # and of a column, which stop under the beam

_LONGER = Note("it is longer than its stations show"), Note("Export the lengths of the frames.")
_FREE = Note("one end is free, so that K is 2.1"), Note("Export the joints, or give Lcx and Lcy.")
_WARPING = (
    Note("it is an overhang whose root can warp"),
    Note("Check it as a beam, with its loads."),
)
_UNBRACED = Note("the joint at one end is no brace"), Note("Give its Lb, Lcx and Lcy.")
_COLUMN = Note("it is a column, which no slab holds"), Note("Export the joints, or give its Lb.")
_GRADIENT = (
    Note(
        "Cb is 1, as F1-1 can overstate it for unequal flanges, a step in the moment or an overhang"
    ),
    Note("Check it as a beam, with its loads."),
)
_UNFACTORED = Note("the factored cases are absent"), Note("Make sure that they always act.")


class Guesses(NamedTuple):
    """The facts that the file leaves open, one row per frame."""

    stated: FrameLengths  # by the user or by a length ratio, and so no guess
    has_no_length: Any
    is_beam: Any  # 1 or 0, or NaN where the file does not tell
    as_column: FrameLengths  # its lengths without those that were given for every beam


def doubts(rows: Rows, demands: FrameDemands, frames: Frames, guesses: Guesses) -> Iterator[Doubt]:
    chains, diagrams, count = frames.chains, demands.diagrams, len(frames.design)
    chain, span, lengths = chains.chain, chains.span, frames.lengths

    def reading(where: Any, notes: tuple[Note, Note], other: FrameLengths, flat: Any) -> Doubt:
        """Return one other reading. `flat` marks the frames whose Cb it takes as 1."""
        doubted = rows.at(where[rows.frame])
        Cb = np.where(flat[doubted.frame], np.minimum(doubted.Cb, 1.0), doubted.Cb)
        return Doubt(doubted.frame, doubted._replace(Cb=Cb).with_lengths(other), *notes)

    def longer(
        notes: tuple[Note, Note], Lb: Any, x: Any, y: Any, *, keeps_Cb: bool = True
    ) -> Doubt:
        """Multiply Lb, Lcx and Lcy by these factors, wherever no length is stated."""
        factors = np.where(np.isnan(guesses.stated), np.maximum([Lb, Lb, x, y], 1.0), 1.0)
        grows = factors > 1 + 1e-6
        flat = grows[:2].any(axis=0) & (not keeps_Cb)
        return reading(grows.any(axis=0), notes, FrameLengths(*factors * lengths), flat)

    push, shear, moment = (diagrams.largest(force, count)[chain] for force in (N, V2, M3))
    is_bent = push <= np.maximum(shear, moment / span)
    is_beam = np.where(np.isnan(guesses.is_beam), is_bent, guesses.is_beam > 0)
    same = np.ones(count)

    offset = np.where(is_beam, _BEAM_OFFSET, np.minimum(_COLUMN_OFFSET, span / 4))
    stretch = 1 + guesses.has_no_length * offset / span
    yield longer(_LONGER, stretch, stretch, stretch)

    looks_free = demands.looks_free.any(axis=1)[chain] & chains.may_be_free
    may_be_free = looks_free | diagrams.free_tips(M2, count).any(axis=1)[chain] & chains.may_be_free
    free = FREE_END_FACTOR * span * may_be_free
    yield longer(_FREE, same, free / lengths.x, free / lengths.y)
    is_overhang = is_beam & (chains.has_free_end.any(axis=1) | looks_free)
    yield longer(_WARPING, FREE_END_FACTOR * is_overhang, same, same)

    # With no joints to go by, an end that sags is inside a longer beam.
    inside = diagrams.sagging_ends(count).sum(axis=1)[chain] * (is_beam & ~chains.is_connected)
    x, y = np.maximum(chains.through_length.T / span, 1 + inside)
    yield longer(_UNBRACED, y, x, y, keeps_Cb=False)

    is_column = np.not_equal(guesses.as_column, lengths).any(axis=0) & ~is_beam
    yield reading(is_column, _COLUMN, guesses.as_column, is_column)
    is_irregular = ~frames.is_symmetric | diagrams.has_steps(count)[chain]
    is_irregular |= is_beam & chains.free_length.any(axis=1)
    yield reading(is_irregular & np.isnan(frames.Cb), _GRADIENT, lengths, is_irregular)


def without_factored(rows: Rows, lengths: FrameLengths) -> Doubt:
    """Return the reading with no factored load cases. `rows` are of combinations without them."""
    return Doubt(rows.frame, rows.with_lengths(lengths), *_UNFACTORED)
