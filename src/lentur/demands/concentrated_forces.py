"""The reactions and point loads of a beam, as forces on one flange or the other."""

from collections.abc import Iterator
from typing import NamedTuple

from lentur.analysis.statics import index_at
from lentur.clauses.concentrated import Bearings
from lentur.demands.loading import Loaded, Loading
from lentur.model.fittings import Bearing
from lentur.model.places import CENTRE, Height
from lentur.model.shapes.properties import Flange
from lentur.trace import Value, maximum, minimum, where


class Site(NamedTuple):
    """Where a support or a point load meets the beam."""

    x: Value
    bearing: Bearing
    is_on_top: bool
    joint: int | None = None  # of a support
    load: int | None = None  # its place in the beam's list
    is_on_web: bool = False  # a support between the flanges, which pulls on neither

    @property
    def length(self) -> Value:
        return 0.0 if self.bearing.length is None else self.bearing.length


class ConcentratedForces:
    """A point load acts on the top flange, unless it is below the shear centre."""

    def __init__(self, loading: Loading, clauses: Bearings, load_at: Height) -> None:
        self._loading, self._clauses, self._joints = loading, clauses, loading.layout.joints
        self.sites = list(self._sites(load_at))
        self._by_span: list[list[Site]] = [[] for _ in self._joints[1:]]
        for site in self.sites:
            self._by_span[index_at(self._joints, site.x, after=True)].append(site)

    def _sites(self, load_at: Height) -> Iterator[Site]:
        layout = self._loading.layout
        beam, numbers = layout.beam, layout.fitted.bearings
        joints = {at: number for number, at in enumerate(beam.joints)}
        for support in beam.supports:
            yield Site(
                support.at.on(layout.L),
                numbers.get(support.bearing, support.bearing),
                is_on_top=not support.height.is_low,
                joint=joints[support.at],
                is_on_web=support.height == CENTRE,
            )
        for place, load in enumerate(beam.loads):
            if load.is_concentrated:
                bearing = numbers.get(load.bearing, load.bearing)
                is_on_top = not (load.height or load_at).is_low
                yield Site(layout.positions[place], bearing, is_on_top, load=place)

    def flange(self, site: Site) -> Flange:
        return self._clauses.section.top if site.is_on_top else self._clauses.section.bottom

    def edge(self, site: Site) -> Value:
        """Return the distance from the nearer end of the beam."""
        if site.joint in (0, len(self._joints) - 1):
            return 0.0
        return minimum(site.x, self._loading.layout.L - site.x)

    def can_govern(self, site: Site, loaded: Loaded) -> bool:
        beside = (index_at(self._joints, site.x, after=side) for side in (False, True))
        return any(map(loaded.can_govern, beside))

    def on_web(self, site: Site, loaded: Loaded) -> Value:
        """Return the size of a reaction, or of the point loads that share a length of web.

        Loads in opposite senses cancel only where they act at one place on one flange.
        """
        if site.joint is not None:
            return abs(self._downward(site, loaded))
        loads = [it for it in self._neighbours(site) if it.joint is None]
        if len(loads) == 1:
            return abs(self._downward(site, loaded))
        reach = self._clauses.spread(site.length, self.flange(site).t)
        own = [it for it in loads if it.is_on_top == site.is_on_top]
        groups = [(loads, reach), (own, 0.0), *[(own, reach)] * (len(own) < len(loads))]
        return maximum(*(abs(self._sum(site, loaded, *group)) for group in groups))

    def pulling(self, site: Site, loaded: Loaded) -> Value:
        """Return the force that pulls the site's flange away from the web, or zero."""
        if site.is_on_web:
            return 0.0
        reach = self._clauses.spread(site.length, self.flange(site).t)
        return maximum(
            -self._pressing(site, loaded, 0.0), -self._pressing(site, loaded, reach), 0.0
        )

    def squeezing(self, site: Site, loaded: Loaded) -> Value:
        """Return the lesser of the forces that press on the two flanges here, or zero.

        It is zero too where a stiffener stands between them.
        """
        half_depth = self._clauses.section.d / 2
        pressing, is_stiffened = 0.0, False
        for other in self._opposite(site):
            is_near = abs(other.x - site.x) <= maximum(half_depth, (site.length + other.length) / 2)
            force = self._downward(other, loaded)
            pressing = pressing + where(is_near, force if other.is_on_top else -force, 0.0)
            if other.bearing.stiffener:
                is_stiffened = is_stiffened | (abs(other.x - site.x) <= site.length / 2)
        own = maximum(*(self._pressing(site, loaded, it) for it in (0.0, half_depth)))
        return where(is_stiffened, 0.0, maximum(minimum(own, pressing), 0.0))

    def has_opposite(self, site: Site) -> bool:
        return not site.is_on_web and bool(self._opposite(site))

    def _opposite(self, site: Site) -> list[Site]:
        others = self._neighbours(site)
        return [it for it in others if it.is_on_top != site.is_on_top and not it.is_on_web]

    def _neighbours(self, site: Site) -> list[Site]:
        index = index_at(self._joints, site.x, after=True)
        return [it for sites in self._by_span[max(index - 1, 0) : index + 2] for it in sites]

    def _pressing(self, site: Site, loaded: Loaded, reach: Value) -> Value:
        """A reaction holds the loads on its support already, so it is taken alone."""
        if site.joint is None:
            own = self._neighbours(site)
            own = [it for it in own if it.joint is None and it.is_on_top == site.is_on_top]
            force = self._sum(site, loaded, own, reach)
        else:
            force = self._downward(site, loaded)
        return force if site.is_on_top else -force

    def _sum(self, site: Site, loaded: Loaded, loads: list[Site], reach: Value) -> Value:
        return sum(
            where(
                it.load == site.load or abs(it.x - site.x) <= reach, self._downward(it, loaded), 0.0
            )
            for it in loads
        )

    def _downward(self, site: Site, loaded: Loaded) -> Value:
        if site.joint is not None:
            return -loaded.statics.reaction(site.joint)[0]
        return self._loading.point_load(loaded, site.load)
