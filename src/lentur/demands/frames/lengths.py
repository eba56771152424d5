"""The unbraced and effective lengths of each frame: from the user, the file, or the geometry."""

from typing import Any, NamedTuple

import numpy as np

from lentur.demands.frames.chains import Chains


class FrameLengths(NamedTuple):
    """The lengths, one row per frame. NaN stands for a length that is not given."""

    top: Any  # unbraced length of the top flange
    bottom: Any
    x: Any  # Lcx
    y: Any

    def turned_over(self, where: Any) -> "FrameLengths":
        top, bottom = np.where(where, [self.bottom, self.top], [self.top, self.bottom])
        return self._replace(top=top, bottom=bottom)

    def or_else(self, other: "FrameLengths") -> "FrameLengths":
        return FrameLengths(*np.where(np.isnan(self), other, self))


class Overwrites(NamedTuple):
    """The file's design overwrites, one row per frame. NaN leaves one to the program."""

    major_ratio: Any  # of the frame's own length
    minor_ratio: Any
    ltb_ratio: Any
    K1_major: Any  # braced against sway
    K1_minor: Any
    K2_major: Any
    K2_minor: Any
    K_ltb: Any
    Cb: Any

    @property
    def ratios_alone(self) -> "Overwrites":
        nothing = np.full_like(self.Cb, np.nan)
        return Overwrites(self.major_ratio, self.minor_ratio, self.ltb_ratio, *[nothing] * 6)

    @property
    def gradient(self) -> Any:
        """Return Cb. It is 1 where a K factor shortens Lb, with no braces to read Cb between."""
        return np.where(np.isnan(self.Cb) & (self.K_ltb < 1), 1.0, self.Cb)


def overwritten(chains: Chains, given: Overwrites) -> FrameLengths:
    """Return the lengths that the overwrites set."""
    usual = by_geometry(chains)

    def column(ratio: Any, K1: Any, K2: Any, by_default: Any) -> Any:
        """Return Lc with the larger K for both uses: K2 serves the strength, and K1 serves B1."""
        length = np.where(np.isnan(ratio), chains.span, ratio * chains.length)
        K = np.fmax(K1, np.where(np.isnan(K2), by_default / chains.span, K2))
        return np.where(np.isnan([ratio, K1, K2]).all(axis=0), np.nan, K * length)

    # The programs take the minor length for LTB too. Here it can only lengthen that.
    minor = given.minor_ratio * chains.length
    Lb = np.where(minor > chains.span * (1 - 1e-6), minor, np.nan)
    Lb = np.where(np.isnan(given.ltb_ratio), Lb, given.ltb_ratio * chains.length)
    Lb = np.where(np.isnan(given.K_ltb), Lb, given.K_ltb * np.where(np.isnan(Lb), chains.span, Lb))
    return FrameLengths(
        top=Lb,
        bottom=Lb,
        x=column(given.major_ratio, given.K1_major, given.K2_major, usual.x),
        y=column(given.minor_ratio, given.K1_minor, given.K2_minor, usual.y),
    )


def by_geometry(chains: Chains) -> FrameLengths:
    x, y = np.maximum(chains.span, chains.free_length.T)
    return FrameLengths(chains.span, chains.span, x, y)
