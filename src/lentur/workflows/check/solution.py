"""One section on one beam, solved in full. A check and a ranking both take their verdict here."""

from typing import NamedTuple

from lentur.checks.buckling.family import BucklingCheck, is_decided_by_analysis
from lentur.checks.criteria import Criteria
from lentur.checks.engine import Evaluation, evaluate, strength_cases
from lentur.checks.member import resistances_of
from lentur.checks.shear.stiffener_design import settled
from lentur.demands.loading import Loading, layout_of
from lentur.demands.patterns import is_patterned
from lentur.model.beam import BeamModel
from lentur.model.shapes.properties import Properties
from lentur.model.steel import Material
from lentur.workflows.check.exact_buckling import Analysis
from lentur.workflows.check.pattern_search import PatternSearch
from lentur.workflows.remarks import refuse_strengthless


class Solution(NamedTuple):
    evaluation: Evaluation
    analysis: Analysis
    buckling: BucklingCheck

    @property
    def ratio(self) -> float:
        listed = self.buckling.outcome.ratio if self.buckling.is_worse else 0.0
        return float(max(self.evaluation.ratio, listed))


def solve(section: Properties, steel: Material, beam: BeamModel, criteria: Criteria) -> Solution:
    """Settle the stiffeners, find the worst live load, and run every check."""
    basis = criteria.basis
    layout = layout_of(settled(beam, section, steel, basis), beam.length)
    analysis, shares = Analysis(section, steel, layout, criteria), None
    if is_patterned(beam):
        loading = Loading(layout, section.mass)
        search = PatternSearch(
            loading, resistances_of(section, steel, basis), criteria, analysis.share
        )
        layout = layout._replace(arrangements=search.beyond(strength_cases(loading, basis)))
    if criteria.by_analysis:
        shares = [*map(analysis.share, strength_cases(Loading(layout, section.mass), basis))]
    evaluation = evaluate(section, steel, layout, criteria, shares)
    for side in evaluation.resistances.values():
        refuse_strengthless(side.curve)
    shares = [*map(analysis.share, evaluation.combinations)]
    by_analysis = is_decided_by_analysis(beam, criteria)
    return Solution(
        evaluation, analysis, evaluation.flexural.buckling(shares, by_analysis=by_analysis)
    )
