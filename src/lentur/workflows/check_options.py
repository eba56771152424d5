"""What a beam is checked with and against, read once for `check` and `rank` alike."""

from typing import Any, NamedTuple, TypedDict

from lentur.checks.criteria import Criteria
from lentur.checks.deflection import read_limit
from lentur.clauses.axial import Lengths
from lentur.clauses.editions import DEFAULT_CODE, read_basis
from lentur.demands.bracing import held_against_twist
from lentur.errors import InputError, named, refuse_unknown, yes_or_no
from lentur.model.beam import EFFECTIVE_LENGTH, EQUIVALENT_MOMENT, MOMENT_GRADIENT, BeamModel
from lentur.model.places import read_height
from lentur.model.steel import ELASTIC_MODULUS, SHEAR_MODULUS, Grade, read_steel
from lentur.units.kinds import SPAN, Amount
from lentur.units.reading import Reader


class CheckOptions(TypedDict, total=False):
    steel: str | None
    fy: Any
    E: Any
    G: Any
    Cb: Any
    load_at: Any
    ltb: str | None
    Lcx: Any
    Lcy: Any
    Lcz: Any
    Cm: Any
    second_order: bool
    live_limit: Any
    total_limit: Any
    code: str
    method: str
    decimal: str | None


class BeamJob(NamedTuple):
    grade: Grade
    criteria: Criteria


def read_job(beam: BeamModel, options: CheckOptions, reader: Reader) -> BeamJob:
    refuse_unknown(options, CheckOptions.__annotations__)
    typed = {
        "live": options.get("live_limit", "L/360"),
        "total": options.get("total_limit", "L/240"),
    }
    limits = {
        name: limit
        for name, given in typed.items()
        if (limit := read_limit(given, f"{name} deflection limit", reader))
    }
    if beam.is_factored_only:
        limits = {}  # the deflection of self weight alone would pass any beam
    Cb = options.get("Cb")
    basis = read_basis(options.get("code", DEFAULT_CODE), options.get("method", "lrfd"))
    ltb = named(options.get("ltb") or "auto", ("auto", "code", "exact"), "ltb")
    criteria = Criteria(
        basis,
        None if Cb is None else reader.scalar(Cb, MOMENT_GRADIENT),
        limits,
        read_height(options.get("load_at", "centre"), reader),
        ltb == "exact",
        Lengths(*(read_length(options.get(name), name, reader) for name in ("Lcx", "Lcy", "Lcz"))),
        1.0 if options.get("Cm") is None else reader.scalar(options["Cm"], EQUIVALENT_MOMENT),
        yes_or_no(options.get("second_order", False), "second_order"),
        is_code_only=ltb == "code",
    )
    is_for_a_column = any(criteria.lengths) or criteria.Cm != 1 or criteria.is_second_order
    if is_for_a_column and not beam.has_axial:
        raise InputError(
            "Effective lengths, Cm and second order are for a beam with an axial load. Give one, "
            'like --dead "100 kN compression".'
        )
    if not criteria.by_analysis:
        _refuse_twisting_supports(beam)
    E, G = (
        None if given is None else reader.scalar(given, field)
        for given, field in ((options.get("E"), ELASTIC_MODULUS), (options.get("G"), SHEAR_MODULUS))
    )
    grade = read_steel(options.get("steel"), options.get("fy"), reader)
    return BeamJob(grade._replace(E=E, G=G), criteria)


def read_length(given: Any, name: str, reader: Reader) -> float | None:
    return None if given is None else reader.scalar(given, EFFECTIVE_LENGTH._replace(name=name))


def _refuse_twisting_supports(beam: BeamModel) -> None:
    places = [it.at.on(beam.length) for it in beam.supports if not it.is_braced]
    if loose := places and sorted(set(places) - held_against_twist(beam)):
        raise InputError(
            f"The support at {Amount(loose[0], SPAN)} is free to twist, and Chapter F assumes that "
            "none is. Brace it, or design by buckling analysis with --ltb exact."
        )


def refuse_classic(convention: str) -> None:
    if convention == "classic":
        raise InputError(
            "Classic properties overstate Cw, and serve only to reproduce the 2001 thesis. "
            "Check a beam with --properties fillets or plates."
        )
