"""The page's fields. Their names are the keys of its address, which bookmarks rely on."""

from collections.abc import Mapping
from typing import NamedTuple

from lentur.clauses.editions import EDITIONS
from lentur.model.beam import SINGLE_SPANS
from lentur.model.shapes.catalog import CATALOGS
from lentur.model.steel import DEFAULT_GRADE, grades
from lentur.notes import Note
from lentur.report.words import METHODS
from lentur.workflows.wording import BY_ANALYSIS, FACES, LIMITS, SUPPORTS


class Field(NamedTuple):
    """A text box, a list of `choices` whose first is the default, or a switch."""

    name: str
    label: str
    hint: str = ""  # shown while it is blank
    choices: Mapping[str, str] | None = None
    is_switch: bool = False


def _like(example: str) -> Note:
    return Note("like {example}", example=example)


def _switch(name: str, label: Note) -> Field:
    return Field(name, label, is_switch=True)


_GRADES = {name: name for name in (DEFAULT_GRADE, *(str(it.name) for it in grades().values()))}
_DECIMALS = {"": Note("as typed"), "point": Note("point"), "comma": Note("comma")}
_BRACES = {
    "": Note("none"),
    **{str(n): Note("{count} in each span", count=n) for n in range(1, 10)},
}
_BRACES["continuous"] = Note("top flange held")
# Every saved address holds ltb=code, from when that was the default. So it still means the default.
_BUCKLING = {
    "code": Note("by the code, and by analysis where needed"),
    "exact": BY_ANALYSIS,
    "code-only": Note("by the code alone"),
}
LTB = {"code": "auto", "code-only": "code"}

SECTION = Field("section", Note("Profile"))
CATALOG = Field("catalog", Note("Catalogue"), choices=CATALOGS)
DECIMAL = Field("decimal", Note("Decimal mark"), choices=_DECIMALS)
FILE = Field("file", Note("Beam file"))
BASIS = (
    Field("code", Note("Code"), choices={name: it.title for name, it in EDITIONS.items()}),
    Field("method", Note("Method"), choices=METHODS),
)
MEMBER = (Field("steel", Note("Steel grade"), choices=_GRADES), CATALOG, *BASIS)
SPANS = (
    Field("span", Note("Spans"), _like("6 m + 6 m")),
    Field("support", Note("Supports"), choices={name: SUPPORTS[name] for name in SINGLE_SPANS}),
)
LOADING = (
    Field("load_at", Note("Load height"), choices=FACES),
    _switch("no_self_weight", Note("Leave out self weight")),
)
BRACES = (
    Field("braces", Note("Lateral braces"), choices=_BRACES),
    Field("brace_at", Note("More braces, at"), _like("2 m; 4.5 m")),
)
MORE = (
    Field("live_limit", LIMITS["live"], "L/360"),
    Field("total_limit", LIMITS["total"], "L/240"),
    Field("fy", Note("Fy, in place of the grade")),
    Field("Cb", Note("Cb, in place of the code's")),
    Field("ltb", Note("Buckling"), choices=_BUCKLING),
    DECIMAL,
    Field("bearing", Note("Support bearing"), _like("150 mm")),
    Field("load_bearing", Note("Load bearing")),
    Field("stiffeners", Note("Stiffener spacing"), _like("auto")),
    _switch("tension_field", Note("Tension field")),
    Field("slope", Note("Slope"), _like("15 deg")),
    Field("sag_rods", Note("Sag rods")),
    Field("Lcx", "Lcx"),
    Field("Lcy", "Lcy"),
)
NAME = Field("name", Note("Member"))
TITLE_BLOCK = (
    Field("project", Note("Project")),
    Field("engineer", Note("Engineer")),
    Field("date", Note("Date")),
)
RANKING = (
    Field("spans", Note("Spans to rank"), _like("2m:12m:2m; 7.5 m")),
    Field("max_depth", Note("Greatest depth"), _like("450 mm")),
    Field("top", Note("Sections for each span"), "3"),
    _switch("common", Note("Commonly sold sizes only")),
)
UNITS = Field("units", Note("Units"), choices={"si": "kN, m", "kgf": "kgf, m", "us": "kip, ft"})
FOR_ANY_TABLE = (CATALOG, *BASIS, DECIMAL)  # an upload shares these with the beam
UPLOAD = (
    Field("steel", Note("Steel, where the file has none"), choices={"": "–", **_GRADES}),
    Field("lb", Note("Lb, for ETABS or SAP2000"), _like("2 m; B1=3 m")),
    Field("lb_top", Note("Lb of the top flange of beams"), _like("0 m")),
    Field("lb_bottom", Note("Lb of the bottom flange of beams")),
    Field("cases", Note("Load cases, for ETABS or SAP2000"), _like("Dead=dead; Live=live")),
    _switch("resize", Note("Add the lightest section for each member")),
    _switch("second_order", Note("The moments include B1 already")),
)

# In the order in which they are tried when one is wrong, so each follows those that it needs.
OF_THE_BEAM = (*SPANS, *BRACES, *LOADING, *MEMBER, *MORE, NAME)
OF_THE_PAGE = (*TITLE_BLOCK, *RANKING, UNITS)
