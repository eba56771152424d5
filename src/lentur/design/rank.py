"""The lightest sections for each span, and the safe-load table."""

from numbers import Integral
from typing import Any, NamedTuple, Unpack

import numpy as np

from lentur.clauses.lateral_buckling import Regime
from lentur.design import remarks
from lentur.design.candidates import Outcomes, hopeful, is_slow, listed_in, try_all
from lentur.design.conditions import conditions
from lentur.design.job import BeamJob, CheckOptions, read_job, refuse_classic
from lentur.design.loading import layout_of
from lentur.design.stability import Stability
from lentur.design.sweep import About, Sweep, flattened, words
from lentur.errors import InputError, quoted, yes_or_no
from lentur.model import catalog as catalogs
from lentur.model.beam import Beam
from lentur.model.fittings import NO_FITTINGS
from lentur.model.loads import Load
from lentur.model.names import as_section_list
from lentur.model.section import DEPTH, Section, Sections
from lentur.model.spans import read_spans
from lentur.notes import Note
from lentur.units.reading import Reader

DEFAULT_TOP = 3

_MAX_DEPTH = DEPTH._replace(name="maximum depth", example="450 mm")
# Large enough that live load, not self weight, picks the combination that governs.
_TRIAL_LOADS = (1000.0, 2000.0)


class Shortlist(NamedTuple):
    """Which sections to rank."""

    catalog: str = "iwf"
    properties: str = "fillets"
    sections: Any = None
    max_depth: Any = None
    common: bool = False


def rank(
    beam: Beam,
    spans: Any = None,
    *,
    top: int | None = None,
    catalog: str = "iwf",
    properties: str = "fillets",
    sections: Any = None,
    max_depth: Any = None,
    common: bool = False,
    **options: Unpack[CheckOptions],
) -> Any:
    """A DataFrame of the `top` lightest sections that pass every check, for each span.

    Where none passes, the span has one row, the nearest miss, with `passes` false. A beam with no
    loads gives the safe-load table. The other keywords are those of `check`.
    """
    shortlist = Shortlist(catalog, properties, sections, max_depth, common)
    reader = Reader(options.get("decimal"))
    job = read_job(beam, options, reader)
    _refuse_unsuited(beam, spans, job)
    lengths = np.array([beam._length]) if spans is None else read_spans(spans, reader)
    top = None if top is None else _read_top(top)
    sections, left_out = _candidates(shortlist, job, reader, options.get("decimal"))
    first = sections._members[0]
    Stability(
        first._numbers, job.grade.material(first), beam._length, beam._supports, beam._braces
    ).refuse_mechanism()

    if beam._loads:
        topic, columns = "rank", _lightest(sections, beam, lengths, job, top or DEFAULT_TOP)
        meaning = []
    else:
        beam = beam._with(_loads=(Load("live", 1.0),))
        topic, columns = "safe_load", _safe_loads(sections, beam, lengths, job, top)
        meaning = [
            Note("The safe load is a uniform live load, unfactored, that passes every check."),
            Note("The factored load is by strength alone, and includes any self weight."),
        ]
    layout, basis = layout_of(beam, beam._length), job.criteria.basis
    about = About(
        topic,
        basis.edition.name,
        basis.method,
        conditions=(*conditions(beam, job, with_loads=topic == "rank"), *meaning),
        warnings=(
            *beam._notes,
            *reader.notes,
            *remarks.section_warnings(sections._members),
            *left_out,
            *remarks.cautions_that_hold(layout, job.criteria),
            *remarks.unheeded_height(beam, job.criteria),
        ),
        assumptions=remarks.beam_assumptions(layout, job.criteria),
        not_checked=remarks.beam_omissions(layout, list(job.criteria.limits)),
    )
    return Sweep(about, columns).frame()


def _refuse_unsuited(beam: Beam, spans: Any, job: BeamJob) -> None:
    if spans is not None and not beam._is_plainly_braced:
        raise InputError(
            "This beam's supports or braces tie it to its own length. Rank it with no spans."
        )
    is_bare = beam._fittings == NO_FITTINGS and not any(
        it.bearing.is_known for it in beam._supports
    )
    is_usual = beam._is_plain and is_bare and not (beam._combinations or job.criteria.by_analysis)
    if not beam._loads and not is_usual:
        raise InputError(
            "The safe-load table is for one level span with no fittings, and the code's own "
            "combinations and Mcr. Give the beam its loads."
        )


def _read_top(given: object) -> int:
    if isinstance(given, bool) or not isinstance(given, Integral) or given < 1:
        raise InputError(f"top: {quoted(given)} is not a number of sections. Give 1 or more.")
    return int(given)


def catalog_of(section: Section) -> Sections:
    """The section's own, or for a welded one, the IWF sizes."""
    properties = section.properties if section.catalog else "fillets"
    return catalogs.sections(section.catalog or "iwf", properties=properties)


def lightest_passing(sections: Sections, beam: Beam, job: BeamJob) -> tuple[Section, float] | None:
    sections = sections[listed_in(job.grade, sections)]
    if not len(sections):
        return None
    by_mass = sections[np.argsort(sections._numbers.mass, kind="stable")]
    span = np.array([beam._length])
    if is_slow(beam, job):  # so only the hopeful are solved, and lightest first
        by_mass = by_mass[hopeful(by_mass, beam, job)]
    for batch in (Sections([it]) for it in by_mass) if is_slow(beam, job) else [sections]:
        ratio = try_all(batch, beam, span, job).ratio[0]
        best = np.lexsort((ratio, batch._numbers.mass, ratio > 1))[0]
        if ratio[best] <= 1:
            return batch[best], float(ratio[best])
    return None


def _candidates(
    shortlist: Shortlist, job: BeamJob, reader: Reader, decimal: str | None
) -> tuple[Sections, list[Note]]:
    if shortlist.sections is None:
        sections = catalogs.sections(shortlist.catalog, properties=shortlist.properties)
    else:
        sections = as_section_list(
            shortlist.sections, shortlist.catalog, shortlist.properties, decimal
        )
    for member in sections._members:
        refuse_classic(member.properties)
    is_wanted = sections.common | (not yes_or_no(shortlist.common, "common"))
    if not is_wanted.any():
        raise InputError("Only the iwf catalogue marks commonly sold sizes. Leave out --common.")
    if shortlist.max_depth is not None:
        is_wanted &= sections._numbers.d <= reader.scalar(shortlist.max_depth, _MAX_DEPTH) + 1e-6
    is_listed = listed_in(job.grade, sections)
    if not (is_wanted & is_listed).any():
        raise InputError("No section is left to rank. Raise --max-depth, or choose another steel.")
    notes = []
    if count := int((is_wanted & ~is_listed).sum()):
        template = Note(
            "{count} sections are left out: {grade} is not listed so thick.",
            count=count,
            grade=job.grade.name,
        )
        notes.append(template)
    return sections[is_wanted & is_listed], notes


def _columns(sections: Sections, spans: Any, found: Outcomes, **more: Any) -> dict[str, Any]:
    named = {"span": spans[:, None], "name": sections.name, "mass": sections._numbers.mass}
    return flattened(**named, **more, regime=words(Regime, found.regime), Lp=found.Lp, Lr=found.Lr)


def _rows(columns: dict[str, Any], order: Any, is_kept: Any) -> dict[str, Any]:
    """`order` lists the sections for each span, and `is_kept` says which of its places to keep."""
    rows = (order + order.shape[1] * np.arange(len(order))[:, None])[is_kept]
    return {key: column[rows] for key, column in columns.items()}


def _lightest(sections: Sections, beam: Beam, spans: Any, job: BeamJob, top: int) -> dict[str, Any]:
    found = try_all(sections, beam, spans, job)
    ratio = found.ratio
    passes = ratio <= 1
    # Passing sections come first, by mass; then the others, by how narrowly they fail.
    order = np.lexsort((ratio, np.where(passes, sections._numbers.mass, np.inf)))
    listed = np.clip(passes.sum(axis=1, keepdims=True), 1, top)
    is_kept = np.arange(len(sections)) < listed

    columns = _columns(sections, spans, found, ratio=ratio, passes=passes, governs=found.governs)
    table = _rows(columns, order, is_kept)
    failures = _rows({name: it.ravel() > 1 for name, it in found.ratios.items()}, order, is_kept)
    names = np.array(list(failures))
    table["fails"] = np.array(
        [", ".join(names[row]) for row in np.transpose(list(failures.values()))]
    )
    return table


def _safe_loads(
    sections: Sections, beam: Beam, spans: Any, job: BeamJob, top: int | None
) -> dict[str, Any]:
    """Under a uniform load every ratio is linear in it, so two trials fix where each reaches 1."""
    unloaded, low, high = (
        try_all(sections, beam._with(_loads=(Load("live", load),)), spans, job)
        for load in (0.0, *_TRIAL_LOADS)
    )
    names = [name for name in low.ratios if name != "proportions"]
    first, second = (np.array([trial.ratios[name] for name in names]) for trial in (low, high))
    loads = _TRIAL_LOADS[0] + (1 - first) * (_TRIAL_LOADS[1] - _TRIAL_LOADS[0]) / (second - first)

    stands = unloaded.ratio <= 1
    safe = np.where(stands, loads.min(axis=0) * (1 - 1e-9), 0.0)  # rounding must not tip it over
    columns = _columns(
        sections,
        spans,
        low,
        safe_load=safe,
        factored_load=low.w / np.maximum(low.ratios["flexure"], low.ratios["shear"]),
        ratio=np.where(stands, 1.0, unloaded.ratio),
        passes=stands,
        governs=np.where(stands, np.array(names)[loads.argmin(axis=0)], unloaded.governs),
    )
    order = np.argsort(-safe, axis=1, kind="stable")
    return _rows(
        columns,
        order,
        np.broadcast_to(np.arange(len(sections)) < (top or len(sections)), order.shape),
    )
