"""The lines on the screen that only some beams have."""

from collections.abc import Iterator
from typing import Any

from lentur.design.check import CheckResult
from lentur.design.results import Compression
from lentur.report.blocks import Line
from lentur.report.style import Style
from lentur.units.kinds import ANGLE, LENGTH, RATIO, SPAN, Amount
from lentur.units.quantities import plain

_SKETCH = 72  # characters


def member_lines(result: CheckResult, style: Style) -> Iterator[Line]:
    say, fittings = style.say, result.beam._fittings
    if fittings.slope:
        slope = Amount(fittings.slope, ANGLE)
        yield Line(
            say(
                "Slope {slope}; sag rods in each span: {count}.",
                slope=slope,
                count=fittings.sag_rods,
            )
        )
    if result.compression:
        yield column_line(result.compression, style)
    if result.compression and result.interaction:
        factors = (
            style.number(it, RATIO) for it in (result.interaction.B1x, result.interaction.B1y)
        )
        yield Line("B1x {}, B1y {}".format(*factors))
    if result.stiffeners:
        stiffeners = plain(result.stiffeners)
        places = "; ".join(style.number(x, SPAN) for x in stiffeners.at.tolist())
        where = (
            say(", at {places} {unit}", places=places, unit=style.unit(SPAN).label)
            if places
            else ""
        )
        yield Line(f"{stiffener_summary(stiffeners, style)}{where}.")
    elif fittings.stiffening and result.checks[1].passes:
        yield Line(say("The web needs no stiffeners."))


def column_line(column: Compression, style: Style) -> Line:
    raw = plain(column)
    lengths = ", ".join(
        f"{it} {style.amount(getattr(raw, it), SPAN)}" for it in ("Lcx", "Lcy", "Lcz")
    )
    return Line(f"{style.say('Compression: {mode}.', mode=raw.governs)} {lengths}")


def stiffener_summary(stiffeners: Any, style: Style) -> str:
    size = (
        f"{style.number(stiffeners.width, LENGTH)} × {style.amount(stiffeners.thickness, LENGTH)}"
    )
    fields = {"count": len(stiffeners.at), "size": size}
    if stiffeners.sides == 2:
        return style.say("Intermediate stiffeners: {count}, pairs of {size}", **fields)
    return style.say("Intermediate stiffeners: {count}, single, {size}", **fields)


def stiffener_sketch(result: CheckResult) -> str:
    marks = ["-"] * (_SKETCH + 1)
    for x in [0.0, *(plain(panel).end for panel in result.panels)]:
        marks[round(x / result.beam._length * _SKETCH)] = "|"
    return "".join(marks)
