"""What a beam is checked against."""

from typing import NamedTuple

from lentur.checks.deflection import Limit
from lentur.clauses.axial import Lengths
from lentur.clauses.editions import Basis
from lentur.model.places import CENTRE, Height
from lentur.trace import Value


class Criteria(NamedTuple):
    basis: Basis
    Cb: Value  # None to compute it
    limits: dict[str, Limit]  # live and total, where they are checked
    load_at: Height = CENTRE  # of loads that give no height
    by_analysis: bool = False  # the exact Mcr decides, in place of the code's
    lengths: Lengths = Lengths()  # each None to take it from the supports and braces
    Cm: Value = 1.0
    is_second_order: bool = False  # the moments include B1 already
    is_code_only: bool = False  # the user has turned design by buckling analysis off
