"""Every check of one beam. The same code runs on floats, on arrays, and on a sheet's cells."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from lentur.analysis.extremes import largest_shear
from lentur.checks.bearings.checker import check_bearings
from lentur.checks.buckling.family import Flexural, check_flexural
from lentur.checks.criteria import Criteria
from lentur.checks.deflection import DeflectionCheck, Stiffness, check_deflection
from lentur.checks.flexure import BendingCheck
from lentur.checks.interaction import Combined
from lentur.checks.member import Classifier, Resistance, resistances_of
from lentur.checks.outcome import Case, Outcome, Tabulated
from lentur.checks.shear.panels import Girder, Panels, panels_of
from lentur.clauses.classification import classify
from lentur.clauses.combinations import actions, service_combinations, strength_combinations
from lentur.clauses.concentrated import Bearings
from lentur.clauses.editions import Basis
from lentur.clauses.proportions import Proportion, broken_by
from lentur.clauses.shear import Web, WebShear, web_of
from lentur.demands.loading import Layout, Loaded, Loading
from lentur.demands.patterns import arranged, is_patterned
from lentur.errors import InputError
from lentur.model.beam import BeamModel
from lentur.model.shapes.properties import Properties, Side
from lentur.model.steel import Material
from lentur.trace import Value, index_of_largest, maximum, pick, step
from lentur.units.kinds import COUNT, FORCE, LENGTH, MOMENT, RATIO, TEXT

MOST_WORK = 100_000


class ShearCheck(NamedTuple):
    demands: list[Value]  # for each combination
    combination: Value
    loaded: Loaded | None  # of a plain beam
    demand: Value
    strength: WebShear
    ratio: Value


class Stiffened(NamedTuple):
    panels: Panels
    table: Tabulated
    required_inertia: Value
    counts: list[int]  # of each panel's cases

    @property
    def by_panel(self) -> list[list[Case]]:
        cases = iter(self.table.cases)
        return [list(islice(cases, count)) for count in self.counts]


class Evaluation(NamedTuple):
    flexural: Flexural
    shear: ShearCheck  # of the web with no stiffeners
    stiffened: Stiffened | None
    tables: list[Tabulated]  # the checks of weak-axis, axial and concentrated forces
    deflections: dict[str, DeflectionCheck]
    outcomes: list[Outcome]
    proportions: list[Proportion]
    broken_proportion: Value
    web: Web
    ratio: Value  # of the code's own checks, without buckling

    @property
    def resistances(self) -> dict[Side, Resistance]:
        return self.flexural.resistances

    @property
    def loading(self) -> Loading:
        return self.flexural.loading

    @property
    def combinations(self) -> Sequence[Loaded]:
        return self.flexural.combinations

    @property
    def bending(self) -> BendingCheck:
        return self.flexural.bending

    @property
    def combined(self) -> Combined | None:
        return self.flexural.combined


def workload(beam: BeamModel, basis: Basis) -> int:
    """Segments × combinations × placed loads: what the time and memory of a check grow with."""
    present, spans = actions(beam.loads, self_weight=beam.self_weight), len(beam.joints) - 1
    count = len(strength_combinations(present, basis.method, beam.combinations))
    placed = sum(1 if load.to is None else 2 for load in beam.loads if load.at)
    fitted = sum(load.bearing.is_known for load in beam.loads) + spans * beam.fittings.sag_rods
    fitted += len(getattr(beam.fittings.stiffening, "at", None) or ())
    work = (len(beam.braces) + spans + fitted) * count * (placed // spans + 1)
    if is_patterned(beam):  # about four arrangements a span, each solved over every span
        work *= 4 * spans
    if work > MOST_WORK:
        raise InputError(
            f"Segments × combinations × loads on a span come to {work:,}, and the limit is "
            f"{MOST_WORK:,}. Merge some loads, or split the beam."
        )
    return work


def strength_cases(loading: Loading, basis: Basis) -> list[Loaded]:
    own = loading.layout.beam.combinations
    given = strength_combinations(loading.actions, basis.method, own)
    return arranged(loading, given, basis.subscript, for_strength=True)


def evaluate(
    section: Properties,
    steel: Material,
    layout: Layout,
    criteria: Criteria,
    shares: Sequence[Value] | None = None,
    classifier: Classifier = classify,
) -> Evaluation:
    """Run the code's checks. `ltb="exact"` needs `shares`: each load over its buckling load."""
    basis, panels = criteria.basis, panels_of(layout)
    longest = panels.longest if panels else None
    resistances = resistances_of(section, steel, basis, classifier, longest)
    proportions = [rule for side in resistances.values() for rule in side.proportions]

    loading, web = Loading(layout, section.mass), web_of(section, steel, basis)
    combinations = strength_cases(loading, basis)
    flexural = check_flexural(loading, combinations, resistances, criteria, shares)
    shear, stiffened = _check_shear(loading, combinations, web.unstiffened(), basis), None
    if panels:
        sides = [side.bent for side in resistances.values()]
        girder = Girder(layout, web, sides, shear.strength.available)
        table = girder.check(panels.panels, combinations)
        required, rules = girder.stiffener_rules(table)
        counts = [len(girder.governing(panel, combinations)) for panel in panels.panels]
        stiffened, proportions = Stiffened(panels, table, required, counts), proportions + rules

    combined, tables = flexural.combined, []
    if combined and flexural.interaction:
        tables = [*combined.tables, flexural.interaction]
    later: list[Tabulated] = []
    if layout.fitted.bearings:
        clauses = Bearings(section, steel, basis)
        bearings = check_bearings(loading, combinations, clauses, criteria.load_at)
        tables, proportions = tables + bearings.tables, proportions + bearings.rules
        later = bearings.later
    stiffness = Stiffness(steel.E, section.Ix, section.Iy, combined.sideways if combined else None)
    deflections = dict(_check_deflections(loading, stiffness, criteria))

    outcomes = _outcomes(flexural.bending, shear, stiffened, tables, deflections)
    outcomes += [table.worst.outcome for table in later]
    broken = broken_by(proportions)
    ratio = maximum(*(outcome.ratio for outcome in outcomes), broken)
    checks = flexural, shear, stiffened, tables + later, deflections
    return Evaluation(*checks, outcomes, proportions, broken, web, ratio)


def _check_deflections(
    loading: Loading, stiffness: Stiffness, criteria: Criteria
) -> Iterator[tuple[str, DeflectionCheck]]:
    own = loading.layout.beam.service_combinations
    for name, limit in criteria.limits.items():
        if service := service_combinations(loading.actions, own, with_dead=name == "total"):
            cases = arranged(loading, service, "s", for_strength=False)
            yield name, check_deflection(name, loading, cases, stiffness, limit)


def _check_shear(
    loading: Loading, combinations: list[Loaded], strength: WebShear, basis: Basis
) -> ShearCheck:
    symbol = f"V_{basis.subscript}"
    noted, loaded = loading.layout.noted, None
    demands = [
        step(symbol, noted(maximum(*map(largest_shear, it.spans))), FORCE) for it in combinations
    ]
    row = step("i_V", index_of_largest(demands), COUNT)
    if loading.layout.beam.is_plain:
        loaded = loading.governing(row, combinations, basis.subscript)
        name, demand = loaded.name, step(symbol, largest_shear(loaded.span), FORCE)
    else:
        name = step("LC", pick(row, [it.name for it in combinations]), TEXT)
        demand = step(symbol, pick(row, demands), FORCE)
    ratio = step("ratio_V", demand / strength.available, RATIO)
    return ShearCheck(demands, name, loaded, demand, strength, ratio)


def _outcomes(
    bending: BendingCheck,
    shear: ShearCheck,
    stiffened: Stiffened | None,
    tables: list[Tabulated],
    deflections: dict[str, DeflectionCheck],
) -> list[Outcome]:
    worst = bending.governing
    moments = worst.demand.M, worst.strength.available, worst.ratio
    forces = shear.demand, shear.strength.available, shear.ratio
    return [
        Outcome("flexure", bending.resistance.clause, bending.combination, *moments, MOMENT),
        stiffened.table.worst.outcome
        if stiffened
        else Outcome("shear", "G2.1", shear.combination, *forces, FORCE),
        *(table.worst.outcome for table in tables),
        *(
            Outcome(
                f"{name}_deflection",
                "L",
                it.combination,
                it.demand,
                it.available,
                it.ratio,
                LENGTH,
                it.at,
            )
            for name, it in deflections.items()
        ),
    ]
