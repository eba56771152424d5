"""The buckling check in a calculation, and what a sheet does when its analysis goes stale."""

from collections.abc import Sequence

from lentur.checks.buckling.estimate import bounded_shares
from lentur.checks.buckling.family import is_decided_by_analysis
from lentur.checks.criteria import Criteria
from lentur.checks.engine import Evaluation
from lentur.notes import Note
from lentur.report.calculation.member_parts import check_part
from lentur.report.calculation.outline import Outline
from lentur.trace import Step, Value, maximum, only_if, shorthand, step, where
from lentur.units.kinds import RATIO

_SOLVE_AGAIN = Note("The exact Mcr decides, and was solved for other inputs. Run lentur again.")
_NO_ESTIMATE = Note("Buckling was solved for other inputs, and may govern now. Run lentur again.")


def buckling_parts(
    outline: Outline, found: Evaluation, criteria: Criteria, shares: Sequence[Step], is_stale: Step
) -> None:
    """Add the buckling check, and with it, the outcomes and the ratio of the whole beam.

    Once an input changes, a plain beam's sheet goes on with a safe estimate of the buckling load.
    It then gives no verdict if the estimate alone fails the beam.
    """
    beam = found.loading.layout.beam
    by_analysis = is_decided_by_analysis(beam, criteria)
    is_estimated = beam.is_plain and not criteria.by_analysis
    used = _estimated(outline, found, criteria, shares, is_stale) if is_estimated else shares
    buckling = found.flexural.buckling(used, by_analysis=by_analysis)
    check_part(outline, buckling.segments)
    if buckling.interaction:
        check_part(outline, buckling.interaction, Note("buckling with the other forces"), "H1X")

    ratio = buckling.outcome.ratio
    # An estimate of the elastic load is far on the safe side, so it stays out of the headline.
    counted = ratio if by_analysis else where(is_stale > 0, 0.0, ratio)
    outline.outcomes = [*found.outcomes, buckling.outcome]
    outline.ratio = step("ratio", maximum(found.ratio, counted), RATIO)
    outline.is_estimated = is_estimated
    if criteria.by_analysis:
        outline.stale.append((is_stale > 0, _SOLVE_AGAIN))
    else:
        is_in_doubt = (ratio > 1) if is_estimated else True
        for value, load in zip(found.loading.layout.loads, beam.loads, strict=True):
            if (load.height or criteria.load_at).is_low and not (
                by_analysis or criteria.is_code_only
            ):
                is_in_doubt = is_in_doubt | (value < 0)  # it would now need design by analysis
        outline.stale.append(((is_stale > 0) & is_in_doubt & (found.ratio <= 1), _NO_ESTIMATE))


def _estimated(
    outline: Outline, found: Evaluation, criteria: Criteria, shares: Sequence[Step], is_stale: Step
) -> list[Value]:
    bounds = only_if(is_stale > 0, lambda: bounded_shares(found.flexural, criteria.load_at))
    used = [
        shorthand("μ_u", where(is_stale > 0, bound, share), RATIO)
        for bound, share in zip(bounds, shares, strict=True)
    ]
    outline.part(Note("Whether the buckling analysis still holds"), is_stale)
    names = [loaded.name.value for loaded in found.combinations]
    title = Note("Safe estimate of the buckling load, for use after an input has changed")
    outline.table(title, map(outline.claim, used), names, is_for_edits=True)
    return used
