"""The options that several commands share. A group's keys are the library's keywords."""

from pathlib import Path
from typing import Annotated, Any, TypedDict

import typer

BEAM, DESIGN = "Beam", "Section, steel and code"
_LOADS = 'Loads: "12 kN/m", "40 kN" or "40 kN at 2 m"; negative is upward'
_WEB = "Bearings and stiffeners"
_MEMBER = 'Weak axis and axial force: "2 kN/m sideways", "90 kN compression", "90 kN tension"'
_OUTPUT = "Output"


def option(panel: str, help: str, metavar: str, *names: str) -> Any:
    return typer.Option(
        *names, help=help, metavar=metavar, rich_help_panel=panel, show_default=False
    )


def flag(panel: str, name: str, help: str) -> Any:
    return typer.Option(name, help=help, metavar=" ", rich_help_panel=panel)


def argument(metavar: str, help: str) -> Any:
    return typer.Argument(metavar=metavar, help=help, show_default=False)


Text = str | None
Texts = list[str] | None

SectionName = Annotated[
    str, argument("SECTION", '"WF 400x200x8x13", W18x50, "IPE 300", or welded, "PG 900x300x8x16".')
]
Method = Annotated[str, option(DESIGN, "lrfd (default) or asd.", "NAME")]
Catalog = Annotated[
    str, option(DESIGN, "iwf (default), jis, aisc, euro, or your own table.", "NAME|FILE")
]
Support = Annotated[Text, option(BEAM, "simple (default), cantilever, fixed or propped.", "NAME")]
Braces = Annotated[
    Text,
    option(BEAM, "How many equally spaced braces, or continuous (top flange).", "N|continuous"),
]
GivenCb = Annotated[Text, option(BEAM, "Use this Cb in every segment.", "NUMBER", "--cb")]
LoadAt = Annotated[
    Text, option(BEAM, "Load height: centre (default), top, bottom or a distance.", "HEIGHT")
]
LiveLimit = Annotated[
    Text, option(BEAM, 'L/360 (default), a length like "25 mm", or none.', "LIMIT")
]
TensionField = Annotated[bool, flag(_WEB, "--tension-field", "Use it where the code allows.")]
Steps = Annotated[bool, flag(_OUTPUT, "--steps", "Print the whole calculation.")]
Name = Annotated[Text, option(_OUTPUT, "The member's name, for the title block.", "TEXT")]
_Title = Annotated[str, option(_OUTPUT, "For the title block.", "TEXT")]


class Design(TypedDict, total=False):
    steel: Annotated[Text, option(DESIGN, "BJ37 (default), SS400, A992 and others.", "GRADE")]
    fy: Annotated[Text, option(DESIGN, 'A yield stress instead, like "245 MPa".', "STRESS")]
    code: Annotated[
        str, option(DESIGN, "sni-2020 (default), sni-2015, aisc-10, aisc-16 or aisc-22.", "NAME")
    ]
    method: Method


class Table(TypedDict, total=False):
    catalog: Catalog
    properties: Annotated[str, option(DESIGN, "fillets (default), plates or classic.", "NAME")]


class Shape(TypedDict, total=False):
    """What a beam file would hold instead."""

    support: Support
    braces: Braces
    brace: Annotated[Texts, option(BEAM, "A brace this far from the left end. Repeats.", "AT")]
    no_self_weight: Annotated[
        bool, flag(BEAM, "--no-self-weight", "Leave out the beam's own weight.")
    ]
    dead: Annotated[Texts, option(_LOADS, "Dead load. Each load option repeats.", "LOAD")]
    live: Annotated[Texts, option(_LOADS, "Live load.", "LOAD")]
    roof: Annotated[Texts, option(_LOADS, "Roof live load.", "LOAD")]
    rain: Annotated[Texts, option(_LOADS, "Rain load.", "LOAD")]
    wind: Annotated[Texts, option(_LOADS, "Wind load, at strength level.", "LOAD")]
    factored: Annotated[Texts, option(_LOADS, "A load that is already factored.", "LOAD")]
    bearing: Annotated[Text, option(_WEB, "Bearing length at each support, like 150mm.", "LENGTH")]
    load_bearing: Annotated[Text, option(_WEB, "The same under each point load.", "LENGTH")]
    bearing_stiffener: Annotated[
        Text, option(_WEB, "A pair at each support and point load, like 120x16.", "PLATE")
    ]
    restrained_flange: Annotated[
        bool, flag(_WEB, "--restrained-flange", "The loaded flange cannot rotate (J10.4).")
    ]
    stiffeners: Annotated[
        Text, option(_WEB, "Their largest spacing, or auto for the fewest.", "SPACING|auto")
    ]
    stiffener: Annotated[
        Texts, option(_WEB, "A stiffener this far from the left end. Repeats.", "AT")
    ]
    stiffener_size: Annotated[
        Text, option(_WEB, 'Like 100x10 or "100x10 single"; by default proposed.', "PLATE")
    ]
    tension_field: TensionField
    slope: Annotated[Text, option(_MEMBER, "Of the roof under a purlin, like 15deg.", "ANGLE")]
    sag_rods: Annotated[int | None, option(_MEMBER, "How many in each span.", "N")]


class Lengths(TypedDict, total=False):
    Lcx: Annotated[Text, option(_MEMBER, "Effective length, strong axis.", "LENGTH", "--lcx")]
    Lcy: Annotated[Text, option(_MEMBER, "Effective length, weak axis.", "LENGTH", "--lcy")]
    Lcz: Annotated[Text, option(_MEMBER, "Effective length in torsion.", "LENGTH", "--lcz")]


class Criteria(Lengths, Design, Table, total=False):
    """What `check` and `rank` take besides the beam."""

    Cb: GivenCb
    load_at: LoadAt
    ltb: Annotated[
        Text,
        option(
            BEAM,
            "Design by buckling analysis: auto (default), exact (always), code (never).",
            "NAME",
        ),
    ]
    live_limit: LiveLimit
    total_limit: Annotated[Text, option(BEAM, "L/240 (default), a length, or none.", "LIMIT")]
    Cm: Annotated[Text, option(_MEMBER, "For B1 (default 1).", "NUMBER", "--cm")]
    second_order: Annotated[
        bool, flag(_MEMBER, "--second-order", "The moments include B1 already.")
    ]


class Delivery(TypedDict, total=False):
    units: Annotated[str, option(_OUTPUT, "si (default), kgf or us.", "NAME")]
    lang: Annotated[str, option(_OUTPUT, "en (default) or id.", "NAME")]
    decimal: Annotated[
        Text,
        option(_OUTPUT, "The decimal mark: settles 1.200, and is used in print.", "point|comma"),
    ]
    json: Annotated[bool, flag(_OUTPUT, "--json", "Print JSON, in N, mm and MPa.")]
    out: Annotated[
        list[Path],
        option(_OUTPUT, "Write a file; its extension picks the format. Repeats.", "FILE"),
    ]
    project: _Title
    engineer: _Title
    date: _Title
