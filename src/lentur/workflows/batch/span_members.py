"""The members of a batch that have a span and loads. Each gets a whole check."""

from typing import Any

import numpy as np

from lentur.errors import InputError
from lentur.facade import inner
from lentur.model.shapes.profile import Profile
from lentur.notes import in_turn
from lentur.units.kinds import TEXT
from lentur.units.quantities import plain
from lentur.workflows.batch.building import Building, Request, RowError, SpanMember
from lentur.workflows.batch.result import FAIL, KINDS, PASS, Calculation, Found, objects
from lentur.workflows.check.beam_check import CheckResult, check_beam
from lentur.workflows.rank.ranking import lightest_passing


def check_span_members(building: Building, request: Request) -> Found:
    results: list[tuple[SpanMember, CheckResult]] = []
    rows, known = [], dict[Any, tuple[CheckResult, Any]]()
    for done, member in enumerate(building.spans):
        request.progress(done, len(building.spans))
        section, beam = member.design.section, member.beam
        assert section is not None
        key = (
            section,
            section.warnings,
            tuple(vars(beam.changed()).values()),
            tuple(member.options.items()),
        )
        try:
            if key not in known:
                result = check_beam(section, beam, member.options)
                best = request.candidates and lightest_passing(
                    request.candidates, beam, inner(result).job
                )
                known[key] = result, best
        except InputError as error:
            building.errors.append(RowError(member.row, str(error), member.id, member.sheet))
            continue
        result, best = known[key]
        results.append((member, result))
        rows.append(_span_row(member, result, best))
        building.assumptions += result.assumptions
        building.not_checked += result.not_checked

    def calculation(row: int) -> Calculation:
        member, result = results[row]
        return check_beam(
            inner(result).profile, member.beam.changed(name=member.id), member.options
        )

    columns = {
        key: objects([row[key] for row in rows])
        if kind is TEXT
        else np.array([row[key] for row in rows], float)
        for key, kind in KINDS.items()
    }
    return Found(columns, calculation)


def _span_row(
    member: SpanMember, result: CheckResult, best: tuple[Profile, float] | None
) -> dict[str, Any]:
    governing = max(result.checks, key=lambda it: it.ratio)
    warnings = result.warnings
    return {
        "id": member.id,
        "section": result.section.name,
        "steel": inner(result).job.grade.label,
        "status": PASS if result.passes else FAIL,
        "ratio": result.ratio,
        "governs": result.governs,
        "combination": governing.combination or "",
        "station": np.nan,
        "Lb": plain(result.flexure).Lb,
        "Cb": result.flexure.Cb,
        "note": in_turn(warnings) if warnings else "",
        "lightest": best[0].name if best else "",
        "lightest_ratio": best[1] if best else np.nan,
        "mass_saved": inner(result).profile.numbers.mass - best[0].numbers.mass if best else np.nan,
        "length": member.beam.length,
    }
