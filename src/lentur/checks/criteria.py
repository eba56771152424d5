"""What a member is checked against."""

from collections.abc import Mapping
from typing import NamedTuple

from lentur.clauses.editions import Basis
from lentur.model.places import CENTRE, Height
from lentur.options import Option
from lentur.trace import Value


class Limit(NamedTuple):
    """One deflection limit: the n of L/n, or a distance."""

    value: Value
    is_divisor: bool


class Criteria(NamedTuple):
    basis: Basis
    settings: Mapping[str, Value] = {}  # the numbers and switches that differ from their defaults
    limits: Mapping[str, Limit] = {}  # live and total, where they are checked
    load_at: Height = CENTRE  # of loads that give no height
    ltb: str = "auto"

    @property
    def by_analysis(self) -> bool:
        """Tell whether the exact Mcr decides flexure, in place of the code's."""
        return self.ltb == "exact"

    def value(self, option: Option) -> Value:
        return self.settings.get(option.name, option.default)
