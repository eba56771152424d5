"""The calculation of a whole check."""

from collections.abc import Sequence
from typing import Any

from lentur.checks.deflection import DeflectionCheck
from lentur.checks.engine import Evaluation, evaluate
from lentur.checks.flexure import SegmentCheck
from lentur.errors import InputError
from lentur.facade import inner
from lentur.notes import Note
from lentur.report.calculation.beam_inputs import beam_layout
from lentur.report.calculation.buckling_parts import buckling_parts
from lentur.report.calculation.exact_steps import (
    CONTRAST,
    ESTIMATED,
    FROM_ANALYSIS,
    STALE,
    draw_shape,
    exact_moment,
    stale_flag,
)
from lentur.report.calculation.member_parts import junction_parts, member_parts, plate_part
from lentur.report.calculation.outline import Diagrams, Outline
from lentur.report.calculation.section_parts import property_part, resistance_parts
from lentur.report.calculation.sheet_inputs import Givens, is_unchanged
from lentur.trace import Step, Value, index_of_largest, pick, step, where
from lentur.trace.choices import negation
from lentur.units.kinds import COUNT, FORCE, MASS, MOMENT, RATIO, SPAN, TEXT, Amount
from lentur.units.quantities import plain
from lentur.workflows.check.beam_check import CheckResult
from lentur.workflows.check.energy_contrast import Contrast, contrast
from lentur.workflows.check.exact_buckling import overturned
from lentur.workflows.check.strength_curve import curve_of
from lentur.workflows.remarks import cautions

MOST_POINT_LOADS = 20  # more would pass the length that Excel allows a formula
MOST_CASES = 2000

_DEFLECTIONS = {"live": Note("Live deflection"), "total": Note("Total deflection")}


def beam_outline(result: CheckResult) -> Outline:
    _refuse_if_too_long(result)
    outline = Outline(Note("Steel beam check"), result.beam.name)
    givens, job, beam = Givens(outline), inner(result).job, inner(result).built
    givens.basis(job.criteria.basis)
    size, section = givens.section(inner(result).profile)
    steel = givens.steel(job.grade, inner(result).profile, size)
    layout = beam_layout(givens, beam)._replace(arrangements=inner(result).arrangements)
    criteria = givens.criteria(job.criteria, is_cantilever=layout.is_cantilever)
    pairs = [
        (Step("μ", a, RATIO), Step("μ_top", b, RATIO))
        for a, b in zip(*inner(result).exact, strict=True)
    ]
    shares, on_top = zip(*pairs, strict=True)
    judged = shares
    if inner(result).judged != inner(result).exact.stated:
        judged = tuple(Step("μ_v", it, RATIO) for it in inner(result).judged)
    found = evaluate(section, steel, layout, criteria, shares, givens.classify)
    compared = contrast(layout, found.bending, by_analysis=criteria.by_analysis)
    bending, worst, is_stale = found.bending, found.bending.governing, stale_flag(givens)

    property_part(outline, section)
    if found.stiffened:
        places = found.stiffened.panels.places
        outline.table(Note("Where the stiffeners are"), map(outline.claim, places))
    resistance_parts(outline, givens, found.resistances)
    outline.part(Note("Self weight"), found.loading.self_weight)
    sideways = found.combined.sideways if found.combined else None
    outline.part(
        Note("Components of the loads"), [it.components for it in (found.loading, sideways) if it]
    )
    names = [loaded.name.value for loaded in found.combinations]
    _combinations(outline, found, result)
    title = Note("Exact buckling load under each combination")
    outline.table(title, map(outline.claim, zip(pairs, judged, strict=True)), names, is_exact=True)
    _flexure(outline, found, names)
    shear = found.shear
    roots = [shear.combination, shear.loaded and shear.loaded.loads, shear.demand, shear.strength]
    if found.stiffened:
        outline.part(Note("Shear, if there were no stiffeners"), roots, "bare")
    else:
        outline.part(Note("Shear"), [*roots, shear.ratio], "shear")
    member_parts(outline, found)
    for name, deflection in found.deflections.items():
        _deflection(outline, name, deflection)
    buckling_parts(outline, found, criteria, judged, is_stale)
    exact = [
        exact_moment(worst, shares, is_stale, "X"),
        exact_moment(worst, on_top, is_stale, "top"),
    ]
    _contrast(outline, found, compared, exact)
    junction_parts(outline, found)
    if result.web_buckling:
        plate_part(outline, found.web, found.stiffened and found.stiffened.panels.longest)
    outline.part(Note("Conclusion"), outline.ratio)

    outline.cautions = [it for it in cautions(layout, criteria) if it[0] is not False]
    axial = [value for value, load in zip(layout.loads, beam.loads, strict=True) if load.is_axial]
    strengths = [steel.Fy, criteria.Cb, criteria.Cm, *criteria.lengths, *axial]
    _staleness(outline, result, is_stale, strengths, section.mass)

    outline.proportions = found.proportions
    outline.plotted = curve_of(bending, compared.shape_factor)
    if shear.loaded:
        governing = shear.loaded._replace(name=bending.combination, statics=bending.statics)
        outline.diagrams = Diagrams(governing, shear.loaded, found.combinations)
    else:
        outline.diagrams = result.envelope
    draw_shape(outline, result.buckling.shape, bending.combination.value, is_stale)
    return outline


def _staleness(
    outline: Outline, result: CheckResult, is_stale: Step, strengths: Sequence[Value], mass: Step
) -> None:
    """`strengths` are inputs that leave the exact Mcr as it is, but not what it would overturn."""
    warnings = overturned(result.buckling.ratio, result.buckling.ratio_top) if result.passes else []
    is_current = (is_stale == 0) & is_unchanged([it for it in strengths if isinstance(it, Step)])
    stale = where(is_stale > 0, ESTIMATED, STALE) if outline.is_estimated else STALE
    outline.exact_caution = where(is_current, warnings[0] if warnings else "", stale)
    if inner(result).beam.self_weight and outline.has_fixed_statics:
        complaint = Note(
            "The analysis was made with a self weight of {mass}. Run lentur again.",
            mass=Amount(mass.value, MASS),
        )
        outline.stale.append((negation(is_unchanged([mass])), complaint))


def _refuse_if_too_long(result: CheckResult) -> None:
    beam = inner(result).beam
    points = sum(load.is_point for load in beam.loads) if beam.is_plain else 0
    if points > MOST_POINT_LOADS or inner(result).cases > MOST_CASES:
        raise InputError(
            f"A written calculation holds at most {MOST_POINT_LOADS} live point loads and "
            f"{MOST_CASES:,} pairs of segment and combination, and this beam has {points} and "
            f"{inner(result).cases:,}. Merge some loads, or use --json."
        )


def _combinations(outline: Outline, found: Evaluation, result: CheckResult) -> None:
    rows = []
    for loaded, shear in zip(found.combinations, found.shear.demands, strict=True):
        row = [loaded.name, shear]
        if inner(result).beam.is_plain:
            supports = range(len(result.reactions))
            row += [loaded.loads, loaded.end_moments]
            row += [step(f"R_{n + 1}", loaded.statics.reaction(n)[0], FORCE) for n in supports]
        rows.append(outline.claim(row))
    outline.table(Note("Load combinations, and the shear under each"), rows)
    if not inner(result).beam.is_plain:
        rows = [outline.claim(_reaction(plain(it))) for it in result.reactions]
        outline.table(Note("Reactions, over every combination"), rows)


def _reaction(it: Any) -> list[Step]:
    return [
        Step("x", it.at, SPAN),
        Step("R_max", it.R_max, FORCE),
        Step("R_min", it.R_min, FORCE),
        Step("M_R,max", it.M_max, MOMENT),
        Step("M_R,min", it.M_min, MOMENT),
    ]


def _flexure(outline: Outline, found: Evaluation, names: Sequence[str]) -> None:
    bending, claim = found.bending, outline.claim
    outline.table(
        Note("Where the moment can peak"), [claim(peaks) for peaks in bending.peaks], names
    )
    outline.table(
        Note("Flexure of each segment under each combination"),
        [claim([row.place, row.demand[:5], row.strength.regime, row.rank]) for row in bending.rows],
        [names[row.place.combination.value - 1] for row in bending.rows],
    )
    if len(bending.segments) > 1:
        combinations = [loaded.name for loaded in found.combinations]
        outline.segments = [_worst_of(rows, combinations) for rows in bending.segments]
        outline.table(Note("Each segment, under its worst case"), map(claim, outline.segments))
    worst, span = bending.governing, bending.statics.spans[0]
    roots = [bending.combination, span.w, span.points, worst.place, worst.demand[:5]]
    outline.part(Note("Flexure: the case that governs"), [*roots, worst.strength, worst.ratio])


def _worst_of(rows: Sequence[SegmentCheck], combinations: Sequence[Step]) -> list[Value]:
    """Its combination, flange, start, end, Cb, demand, strength and ratio."""

    def of(column: Sequence[Value]) -> Value:
        if column[0] is None or (len(column) > 1 and column[0] is column[1]):
            return column[0]
        return step(column[0].symbol, pick(row, column), column[0].kind)

    row = step("i_M", index_of_largest([it.rank for it in rows]), COUNT)
    name = step("LC", pick(of([it.place.combination for it in rows]), combinations), TEXT)
    cells = [
        (it.place.side, *it.place[1:3], it.demand.Cb, it.demand.M, it.strength.available, it.ratio)
        for it in rows
    ]
    return [name, *map(of, zip(*cells, strict=True))]


def _deflection(outline: Outline, name: str, found: DeflectionCheck) -> None:
    title, claim = _DEFLECTIONS[name], outline.claim
    loads = [
        claim([row.loaded.name, row.loaded.loads, row.loaded.end_moments]) for row in found.rows
    ]
    outline.table(
        Note("{title}: search for the peak", title=title),
        [claim(station) for row in found.rows for station in row.search],
        [row.loaded.name.value for row in found.rows for _ in row.search],
    )
    rows = [steps + claim(row[3:]) for steps, row in zip(loads, found.rows, strict=True)]
    outline.table(Note("{title} under each service combination", title=title), rows)
    outline.part(title, [found.combination, found.ratio], name)


def _contrast(
    outline: Outline, found: Evaluation, compared: Contrast, exact: Sequence[tuple[Value, Value]]
) -> None:
    if compared.quadrature:
        kinks, terms = compared.quadrature
        inside = [outline.claim(given) for given, _ in kinks]
        rows = [steps + outline.claim(kink) for steps, kink in zip(inside, kinks, strict=True)]
        outline.table(Note("Energy method: where the moment diagram kinks"), rows)
        outline.table(
            Note("Energy method: the integral of the moment diagram"), map(outline.claim, terms)
        )
    energy = compared.energy
    if energy and outline.has_fixed_statics:
        compared.shape_factor.caption = FROM_ANALYSIS
    outline.part(Note("Energy method"), [compared.shape_factor, energy], "energy")
    outline.part(Note("Exact critical moment"), [compared.code, exact], "exact")

    figures = [found.bending.governing.strength.available, compared.code]
    outline.analysed = [moment for _, moment in exact]
    figures += [energy and energy.buckling.Mcr, *outline.analysed]
    if energy:
        factors = energy.critical_factor, energy.yield_factor
        loads = energy[4:] if energy.main_load and not outline.has_fixed_statics else factors
        figures += [*loads, energy.buckling.limit_length]
    outline.highlight(CONTRAST, figures)
    outline.explanation = compared.explanation
