"""The other reading of each guess that a frame's verdict rests on.

A member that passes is checked again by each other reading. If that fails, its row says so.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from lentur.design.bracing import FREE_END_FACTOR
from lentur.design.building import Doubt
from lentur.design.frame_demands import FrameDemands, Frames, Rows
from lentur.design.frame_lengths import FrameLengths
from lentur.design.stations import M2, M3, V2, N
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
    Note("Cb is 1, as F1-1 can overstate it for unequal flanges or a step in the moment"),
    Note("Check it as a beam, with its loads."),
)
_UNFACTORED = Note("the factored cases are absent"), Note("Make sure that they always act.")


class Guesses(NamedTuple):
    """What the file leaves open, with a row a frame."""

    stated: FrameLengths  # by the user or the overwrites, and so no guess
    has_no_length: Any
    is_beam: Any  # 1 or 0, or NaN where the file does not tell
    as_column: FrameLengths  # its lengths without those that were given for every beam


def doubts(rows: Rows, demands: FrameDemands, frames: Frames, guesses: Guesses) -> Iterator[Doubt]:
    chains, diagrams, count = frames.chains, demands.diagrams, len(frames.design)
    chain, span, lengths = chains.chain, chains.span, frames.lengths

    def reading(
        where: Any, notes: tuple[Note, Note], other: FrameLengths, Cb: bool = True
    ) -> Doubt:
        """With `Cb` false, the other reading takes Cb as 1."""
        own = rows.at(where[rows.frame])
        own = own if Cb else own._replace(Cb=np.minimum(own.Cb, 1.0))
        return Doubt(own.frame, own.with_lengths(other), *notes)

    def longer(notes: tuple[Note, Note], *others: Any, Cb: bool = True) -> Doubt:
        """`others` are other values of Lb, Lcx and Lcy. They count where nothing is stated."""
        other = np.where(np.isnan(guesses.stated), np.fmax(lengths, [others[0], *others]), lengths)
        return reading(
            (other > np.multiply(lengths, 1 + 1e-6)).any(axis=0), notes, FrameLengths(*other), Cb
        )

    push, shear, moment = (diagrams.largest(it, count)[chain] for it in (N, V2, M3))
    is_bent = push <= np.maximum(shear, moment / span)
    is_beam = np.where(np.isnan(guesses.is_beam), is_bent, guesses.is_beam > 0)
    nothing = np.zeros(count)

    offset = np.where(is_beam, _BEAM_OFFSET, np.minimum(_COLUMN_OFFSET, span / 4))
    stretch = 1 + guesses.has_no_length * offset / span
    yield longer(_LONGER, span * stretch, lengths.x * stretch, lengths.y * stretch)

    looks_free = demands.looks_free.any(axis=1)[chain] & chains.may_be_free
    may_be_free = looks_free | diagrams.free_tips(M2, count).any(axis=1)[chain] & chains.may_be_free
    free = FREE_END_FACTOR * span
    yield longer(_FREE, nothing, free * may_be_free, free * may_be_free)
    is_overhang = is_beam & (chains.has_free_end.any(axis=1) | looks_free)
    yield longer(_WARPING, free * is_overhang, nothing, nothing)

    # With no joints to go by, an end that always sags is inside a longer beam.
    inside = diagrams.sagging_ends(count).sum(axis=1)[chain] * (is_beam & ~chains.is_connected)
    x, y = np.maximum(chains.through_length.T, span * (1 + inside))
    has_braces = ~np.isnan(guesses.stated.top) & ~np.isnan(guesses.stated.bottom)
    yield longer(_UNBRACED, y, x, y * ~has_braces, Cb=False)

    is_slabbed = np.not_equal(guesses.as_column, lengths).any(axis=0)
    yield reading(is_slabbed & ~is_beam, _COLUMN, guesses.as_column, Cb=False)
    is_irregular = ~frames.is_symmetric | diagrams.has_steps(count)[chain]
    yield reading(is_irregular & np.isnan(frames.Cb), _GRADIENT, lengths, Cb=False)


def without_factored(rows: Rows, lengths: FrameLengths) -> Doubt:
    """`rows` are those of the combinations that leave the factored load cases out."""
    return Doubt(rows.frame, rows.with_lengths(lengths), *_UNFACTORED)
