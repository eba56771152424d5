"""Concentrated forces: each support and point load whose bearing is known."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from lentur.analysis.statics import index_at
from lentur.clauses.concentrated import Bearings
from lentur.clauses.proportions import Proportion
from lentur.design.bracing import longest_unbraced_at
from lentur.design.loading import Layout, Loaded
from lentur.design.outcome import Outcome, Tabulated, tabulate
from lentur.model.fittings import Bearing, Plate
from lentur.model.places import BOTTOM, Height
from lentur.model.properties import Flange
from lentur.notes import Note
from lentur.trace import OTHERWISE, Value, choose, minimum, step, where
from lentur.units.kinds import COUNT, FORCE, LENGTH, MOMENT, RATIO, SPAN, TEXT, Kind

_TOO_SLENDER = Note("A bearing stiffener is too thin for its width (J10.8). Thicken it.")


class _Site(NamedTuple):
    x: Value
    bearing: Bearing
    flange: Flange
    joint: int | None  # None for a load


class BearingChecks(NamedTuple):
    tables: list[Tabulated]
    rules: list[Proportion]


def check_bearings(
    layout: Layout, combinations: Sequence[Loaded], clauses: Bearings, load_at: Height
) -> BearingChecks:
    """Every force is taken to press on its flange, whichever way it acts."""
    sites = list(_sites(layout, clauses, load_at))
    checker = _Checker(layout, combinations, clauses)
    bare = [site for site in sites if not site.bearing.stiffener]
    stiffened = [site for site in sites if site.bearing.stiffener]
    # Stiffeners stop the web from swaying only under a flange that cannot rotate.
    swaying = [
        site
        for site in sites
        if not (site.bearing.stiffener and site.bearing.is_restrained) and _can_sway(layout, site)
    ]
    tables = [
        *(checker.bare_web(bare) if bare else ()),
        *([checker.sidesway(swaying)] if swaying else ()),
        *(checker.stiffeners(stiffened) if stiffened else ()),
    ]
    plates = (it.stiffener for it in layout.fitted.bearings.values() if it.stiffener)
    ratios = (step("ρ_bs", clauses.stiffener_slenderness(it), RATIO, "J10.8") for it in plates)
    return BearingChecks(tables, [Proportion(_TOO_SLENDER, ratio, "J10.8") for ratio in ratios])


def _sites(layout: Layout, clauses: Bearings, load_at: Height) -> Iterator[_Site]:
    beam, section, numbers = layout.beam, clauses.section, layout.fitted.bearings
    for support in (it for it in beam._supports if it.bearing.is_known):
        flange = section.bottom if support.height == BOTTOM else section.top
        joint = beam._joints.index(support.at)
        yield _Site(support.at.on(layout.L), numbers[support.bearing], flange, joint)
    for place, load in enumerate(beam._loads):
        if load.bearing.is_known:
            flange = section.bottom if (load.height or load_at) == BOTTOM else section.top
            yield _Site(layout.positions[place], numbers[load.bearing], flange, None)


def _can_sway(layout: Layout, site: _Site) -> bool:
    braced = {support.at for support in layout.beam._supports if support.is_braced}
    return site.joint is None or layout.beam._joints[site.joint] not in braced


class _Checker:
    def __init__(self, layout: Layout, combinations: Sequence[Loaded], clauses: Bearings) -> None:
        self._layout, self._combinations, self._clauses = layout, combinations, clauses
        self._columns = {"LC": TEXT, "x": SPAN, f"R_{clauses.basis.subscript}": FORCE}

    def bare_web(self, sites: Sequence[_Site]) -> list[Tabulated]:
        def given(site: _Site, _: Loaded) -> list[Value]:
            return [self._edge(site), site.bearing.length, site.flange.t]

        columns, clauses = {"x_e": SPAN, "l_b": LENGTH, "t_fl": LENGTH}, self._clauses
        return [
            self._table("web_yielding", "J10.2", sites, columns, given, clauses.yielding),
            self._table("web_crippling", "J10.3", sites, columns, given, clauses.crippling),
        ]

    def stiffeners(self, sites: Sequence[_Site]) -> list[Tabulated]:
        def with_plate(first: Callable[[_Site], Value]) -> Callable[[_Site, Loaded], list[Value]]:
            return lambda site, _: [first(site), *(site.bearing.stiffener or ())[:2]]

        plate, clauses = {"b_st": LENGTH, "t_st": LENGTH}, self._clauses
        return [
            self._table(
                "bearing_stiffener",
                "J10.8",
                sites,
                {"x_e": SPAN} | plate,
                with_plate(self._edge),
                lambda edge, b, t: clauses.stiffener_column(edge, Plate(b, t)),
            ),
            self._table(
                "stiffener_contact",
                "J7",
                sites,
                {"b_fl": LENGTH} | plate,
                with_plate(lambda site: site.flange.b),
                lambda bf, b, t: clauses.stiffener_contact(bf, Plate(b, t)),
            ),
        ]

    def sidesway(self, sites: Sequence[_Site]) -> Tabulated:
        def given(site: _Site, loaded: Loaded) -> list[Value]:
            M = abs(loaded.statics.moment(site.x))
            return [longest_unbraced_at(self._layout, site.x), M, int(site.bearing.is_restrained)]

        def work(
            name: Value, x: Value, R: Value, Lb: Value, M: Value, held: Value
        ) -> tuple[Outcome, None]:
            applies, available = self._clauses.sidesway(Lb, M, held > 0)
            ratio = step(
                "ratio_R", choose((applies, lambda: R / available), (OTHERWISE, 0.0)), RATIO
            )
            return Outcome("web_sidesway", "J10.4", name, R, available, ratio, FORCE, x), None

        columns = self._columns | {"L_b": SPAN, "M_x": MOMENT, "held": COUNT}
        return tabulate(columns, self._rows(sites, given), work, self._layout.noted)

    def _table(
        self,
        check: str,
        clause: str,
        sites: Sequence[_Site],
        columns: dict[str, Kind],
        given: Callable[[_Site, Loaded], list[Value]],
        strength: Callable[..., Value],
    ) -> Tabulated:
        def work(name: Value, x: Value, R: Value, *rest: Value) -> tuple[Outcome, None]:
            available = strength(*rest)
            ratio = step("ratio_R", R / available, RATIO)
            return Outcome(check, clause, name, R, available, ratio, FORCE, x), None

        return tabulate(self._columns | columns, self._rows(sites, given), work, self._layout.noted)

    def _rows(
        self, sites: Sequence[_Site], given: Callable[[_Site, Loaded], list[Value]]
    ) -> Iterator[list[Value]]:
        joints = self._layout.joints
        for site in sites:
            beside = {index_at(joints, site.x, after=side) for side in (False, True)}
            for loaded in (it for it in self._combinations if any(map(it.can_govern, beside))):
                yield [loaded.name, site.x, self._force(site, loaded, beside), *given(site, loaded)]

    def _edge(self, site: _Site) -> Value:
        if site.joint is not None and site.joint in (0, len(self._layout.joints) - 1):
            return 0.0
        return minimum(site.x, self._layout.L - site.x)

    def _force(self, site: _Site, loaded: Loaded, beside: set[int]) -> Value:
        """A reaction, or all the point loads that share a length of web."""
        statics = loaded.statics
        if site.joint is not None:
            return abs(statics.reaction(site.joint)[0])
        length = 0.0 if site.bearing.length is None else site.bearing.length
        reach = self._clauses.spread(length, site.flange.t)
        near = (
            where(abs(statics.joints[index] + a - site.x) <= reach, P, 0.0)
            for index in sorted(beside)
            for P, a in statics.spans[index].points
        )
        return abs(sum(near))
