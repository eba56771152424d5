"""A check on one screen, in pieces that the report and the page also use."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from lentur.checks.engine import LABELS
from lentur.facade import inner
from lentur.model.loads import CASES
from lentur.model.places import FACES
from lentur.notes import Note
from lentur.report.style import Style
from lentur.report.text.blocks import Block, Grid, Line
from lentur.report.text.member_summary import (
    junction_line,
    member_lines,
    plate_blocks,
    stiffener_sketch,
)
from lentur.report.text.summary_lines import (
    by_energy,
    flexure_lines,
    heading_line,
    moment_grid,
    remarks,
)
from lentur.report.words import CHECKS, verdict
from lentur.units.kinds import FORCE, LENGTH, MASS, MOMENT, RATIO, SPAN, Amount, Kind
from lentur.units.quantities import plain
from lentur.workflows.check.beam_check import CheckResult, check_named
from lentur.workflows.check.energy_contrast import Explanation
from lentur.workflows.results.parts import Check
from lentur.workflows.wording import BY_ANALYSIS, SUPPORTS, described

_MOST_LISTED = 8
_NEVER_BUCKLES = (Explanation.HELD.text, Explanation.UNLOADED.text)  # which says so itself


def check_summary(result: CheckResult, style: Style) -> list[Block]:
    say, beam, raw = style.say, inner(result).beam, plain(result.buckling)
    loads = "; ".join(
        f"{CASES[it.case]} {style.text(described(it, beam.length))}" for it in beam.loads
    )
    if len(beam.loads) > _MOST_LISTED:
        loads = say("{count} loads", count=len(beam.loads))
    headline = say(
        "{verdict}   ratio {ratio}, governed by {check}",
        verdict=verdict(result.passes),
        ratio=style.ratio(result.ratio),
        check=CHECKS[result.governs],
    )
    if result.ltb == "exact":
        headline += f"; {say(BY_ANALYSIS)}"
    moments = plain(result.flexure).available, raw.code, raw.energy, raw.exact, raw.exact_top
    is_listed = (
        beam.support not in ("simple", "cantilever") and len(result.reactions) <= _MOST_LISTED
    )
    return [
        check_heading(result, style),
        *([Line(loads)] if loads else []),
        Line(headline, "good" if result.passes else "bad"),
        *([] if result.passes else [suggestion_line(result, style)]),
        check_grid(result.checks, style),
        Line(),
        *governing_lines(result, style),
        *([Line(say("Reactions: {list}.", list=_reactions(result, style)))] if is_listed else []),
        *_bearing_line(result, style),
        *member_lines(result, style),
        *([Line(stiffener_sketch(result))] if result.stiffeners else []),
        moment_grid(moments, style),
        buckling_line(result, style),
        junction_line(result, style),
        *plate_blocks(result, style),
        *remarks(result, style),
    ]


def check_heading(result: CheckResult, style: Style) -> Line:
    beam = inner(result).beam
    name = f"{beam.name}: {result.section.name}" if beam.name else result.section.name
    lengths = [style.number(it.end - it.start, SPAN) for it in map(plain, result.spans)]
    lengths = lengths if len(lengths) <= _MOST_LISTED else [style.number(beam.length, SPAN)]
    span = f"{style.say(SUPPORTS[beam.support])} {' + '.join(lengths)} {style.unit(SPAN).label}"
    return heading_line(name, result.steel, result.code, result.method, style, span)


def check_grid(checks: Sequence[Check], style: Style) -> Grid:
    say = style.say
    rows = [[say("Check"), say("Combination"), say("Demand"), say("Available"), say("Ratio"), ""]]
    for it in map(plain, checks):
        label = say(CHECKS[it.name]) + ("" if it.name.endswith("deflection") else f" ({it.clause})")
        if it.at is not None:
            place = style.amount(it.at, SPAN)
            label += (
                f" @ {place}"
                if LABELS[it.name].is_at_a_point
                else say(", from {place}", place=place)
            )
        amounts = style.text(it.demand), style.text(it.available)
        status = say("ok") if it.passes else say("FAILS")
        rows.append(
            [label, style.combination(it.combination), *amounts, style.ratio(it.ratio), status]
        )
    return Grid(rows, labels=2)


def governing_lines(result: CheckResult, style: Style) -> Iterator[Line]:
    """Of the segment that governs flexure."""
    say = style.say
    yield from flexure_lines(result.classification, result.flexure, style)
    worst = plain(max(result.segments, key=lambda it: (round(it.ratio, 9), plain(it).Mu)))
    if len(result.segments) > 1:
        ends = {"start": Amount(worst.start, SPAN), "end": Amount(worst.end, SPAN)}
        fields = {"count": len(result.segments), "flange": FACES[worst.flange], **ends}
        yield Line(say("Of {count} segments, {start} to {end} governs ({flange}).", **fields))
    if result.ltb == "exact":
        yield Line(say("The strength is read at Le {length}.", length=Amount(worst.Le, SPAN)))


def buckling_line(result: CheckResult, style: Style) -> Line:
    return Line(" ".join([*_exact_factors(result, style), *by_energy(result.buckling, style)]))


def factored(factor: float | None, combination: str | None, style: Style) -> str:
    return f"{style.number(factor, RATIO)} × ({style.combination(combination)})"


def _reactions(result: CheckResult, style: Style) -> str:
    def between(low: float, high: float, kind: Kind) -> str:
        return style.say("{start} to {end}", start=style.number(low, kind), end=Amount(high, kind))

    def one(it: Any) -> str:
        parts = [between(it.R_min, it.R_max, FORCE)]
        parts += [between(it.M_min, it.M_max, MOMENT)] if it.M_min or it.M_max else []
        return f"{style.say('at {place}', place=Amount(it.at, SPAN))}, {', '.join(parts)}"

    return "; ".join(one(plain(it)) for it in result.reactions)


def _bearing_line(result: CheckResult, style: Style) -> list[Line]:
    """Give the length that each support needs, unless every one has a bearing or a stiffener."""
    pairs = zip(map(plain, result.reactions), inner(result).beam.supports, strict=True)
    unknown = [reaction for reaction, support in pairs if not support.bearing.is_known]
    if len(unknown) > _MOST_LISTED:
        unknown = [max(unknown, key=lambda it: it.bearing_needed)]
    lengths = "; ".join(
        style.say(
            "{length} at {place}",
            length=Amount(math.ceil(it.bearing_needed), LENGTH),
            place=Amount(it.at, SPAN),
        )
        for it in unknown
    )
    return [Line(style.say("Bearing needed: {list}.", list=lengths))] if unknown else []


def _exact_factors(result: CheckResult, style: Style) -> Iterator[str]:
    found, governing = result.buckling, check_named(result, "flexure").combination
    heights = {
        load.height or inner(result).job.criteria.load_at for load in inner(result).beam.loads
    }
    height = Note("their given heights")
    if len(heights) == 1 and not (only := heights.pop()).above:
        height = Note("the {face}", face=FACES[only.face])
    if found.factor is None and found.explanation not in _NEVER_BUCKLES:
        yield style.say("With loads at {height}, it cannot buckle.", height=height)
    elif found.factor:
        load = factored(found.factor, governing, style)
        yield style.say("With loads at {height}, it buckles at {load}.", height=height, load=load)
    if found.lowest_factor and found.lowest_factor < (found.factor or math.inf) * 0.999:
        lowest = factored(found.lowest_factor, found.lowest_combination, style)
        yield style.say("The lowest factor is {load}.", load=lowest)


def suggestion_line(result: CheckResult, style: Style) -> Line:
    if result.suggestion is None:
        return Line(style.say("No rolled section in the catalogue passes."))
    it = plain(result.suggestion)
    fields = {"name": it.name, "mass": Amount(it.mass, MASS), "ratio": style.ratio(it.ratio)}
    return Line(style.say("The lightest that passes is {name}, {mass}, ratio {ratio}.", **fields))
