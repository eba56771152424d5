"""Find each member's section and steel from the names that a file gives them."""

from typing import NamedTuple

from lentur.checks.member import resistances_of
from lentur.clauses.editions import Basis
from lentur.model.shapes.names import profile_named
from lentur.model.shapes.profile import Profile
from lentur.model.steel import Grade
from lentur.workflows import remarks
from lentur.workflows.batch.building import Design
from lentur.workflows.check_options import CheckOptions, refuse_classic


class Settings(NamedTuple):
    """The settings that a batch is given besides its file."""

    basis: Basis
    catalog: str
    properties: str
    grade: Grade | None  # for members that the file gives no steel
    decimal: str | None
    resizes: bool

    @property
    def options(self) -> CheckOptions:
        """Return the check options for members with a span and loads."""
        return CheckOptions(code=self.basis.edition.name, method=self.basis.method)

    def section(self, name: str) -> Profile:
        return profile_named(
            name, catalog=self.catalog, properties=self.properties, decimal=self.decimal
        )

    def design(self, chosen: Profile, grade: Grade) -> Design:
        """Return a design. Refuse it here if it would later stop a whole array of members."""
        refuse_classic(chosen.properties)
        resistances = resistances_of(chosen.numbers, grade.material(chosen), self.basis)
        for resistance in resistances.values():
            remarks.refuse_strengthless(resistance.curve)
        return Design(chosen.name, chosen, grade)
