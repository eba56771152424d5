"""The commands that work through many sections and spans."""

from typing import Annotated

import typer

from lentur.cli import options as o
from lentur.cli.beams import criteria_of, from_file, from_options, is_file, shape_of
from lentur.cli.output import Output
from lentur.cli.strict import StrictCommand
from lentur.design.study_buckling import study_buckling
from lentur.design.study_ultimate import study_ultimate
from lentur.errors import InputError, quoted
from lentur.model.beam import split_spans
from lentur.model.spans import read_spans
from lentur.report.style import read_style
from lentur.units.reading import Reader

study = typer.Typer(no_args_is_help=True, help="Run a parameter study.")

_CHOICE = "Which sections"
_VARY = "What to vary"
Spans = Annotated[
    list[str] | None, o.option(o.BEAM, "A span, or a range like 2m:12m:2m. Repeats.", "LENGTH")
]


def rank_command(
    context: typer.Context,
    file: Annotated[
        str | None,
        typer.Argument(metavar="[FILE.toml]", help="A beam file.", show_default=False),
    ] = None,
    span: Spans = None,
    support: o.Support = None,
    dead: o.Dead = None,
    live: o.Live = None,
    roof: o.Roof = None,
    rain: o.Rain = None,
    wind: o.Wind = None,
    factored: o.Factored = None,
    braces: o.Braces = None,
    brace: o.Brace = None,
    cb: o.Cb = None,
    load_at: o.LoadAt = None,
    ltb: o.Ltb = None,
    no_self_weight: o.NoSelfWeight = False,
    live_limit: o.LiveLimit = None,
    total_limit: o.TotalLimit = None,
    bearing: o.Bearing = None,
    load_bearing: o.LoadBearing = None,
    bearing_stiffener: o.BearingStiffener = None,
    restrained_flange: o.RestrainedFlange = False,
    stiffeners: o.Stiffeners = None,
    stiffener: o.Stiffener = None,
    stiffener_size: o.StiffenerSize = None,
    tension_field: o.TensionField = False,
    slope: o.Slope = None,
    sag_rods: o.SagRods = None,
    lcx: o.Lcx = None,
    lcy: o.Lcy = None,
    lcz: o.Lcz = None,
    cm: o.Cm = None,
    second_order: o.SecondOrder = False,
    top: Annotated[
        int | None, o.option(_CHOICE, "How many to list for each span (default 3).", "N")
    ] = None,
    max_depth: Annotated[str | None, o.option(_CHOICE, "No deeper than this.", "LENGTH")] = None,
    common: Annotated[
        bool, o.flag(_CHOICE, "--common", "Only sizes commonly sold in Indonesia.")
    ] = False,
    steel: o.Steel = None,
    fy: o.Fy = None,
    code: o.Code = None,
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    json: o.Json = False,
    out: o.Out = None,
) -> None:
    """List the lightest sections that pass, by span. With no loads, give the safe-load table."""
    output = Output(read_style(units, lang, decimal), json, out)
    shape = shape_of(context.params)
    if file is None and span and any(len(split_spans(it)) > 1 for it in span):
        if len(span) > 1:
            raise InputError("A beam of several spans is ranked alone. Give --span once.")
        source, span = from_options(None, shape | {"span": span[0]}, decimal), None
    elif file is None:
        span = span or ["2m:12m:2m"]
        shortest = read_spans(span, Reader(decimal))[0]
        source = from_options(None, shape | {"span": f"{shortest:.9f} mm"}, decimal)
    elif is_file(file):
        source = from_file(file, shape, out, decimal)
    else:
        raise InputError(
            f"{quoted(file)} is not a beam file (.toml). rank takes no section. Put quotes "
            'round a value that has a space in it, like --dead "12 kN/m".'
        )
    filters = {"top": top, "max_depth": max_depth, "common": common}
    table = source.rank(span or None, **filters, **criteria_of(context.params))
    output.deliver(table, passes=bool(table.groupby("span (m)")["passes"].any().all()))


@study.command("ultimate", cls=StrictCommand)
def ultimate_command(
    profiles: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[SECTION]...",
            help="By default 15 IWF sizes, from 100x50 to 890x299.",
            show_default=False,
        ),
    ] = None,
    span: Spans = None,
    fy: Annotated[
        list[str] | None, o.option(_VARY, "By default 210, 240 and 250 MPa. Repeats.", "STRESS")
    ] = None,
    steel: Annotated[list[str] | None, o.option(_VARY, "A grade. Repeats.", "GRADE")] = None,
    braces: o.Braces = None,
    cb: o.Cb = None,
    load_at: o.LoadAt = None,
    live_limit: o.LiveLimit = None,
    code: Annotated[
        str, o.option(o.DESIGN, "sni-2015 (default), sni-2020, aisc-10, -16 or -22.", "NAME")
    ] = "sni-2015",
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    json: o.Json = False,
    out: o.Out = None,
) -> None:
    """Design moment and ultimate uniform load, over profiles, spans and yield stresses."""
    output = Output(read_style(units, lang, decimal), json, out)
    output.deliver(
        study_ultimate(
            profiles or None,
            span or None,
            fy=fy,
            steel=steel,
            Cb=cb,
            code=code,
            decimal=decimal,
            **o.given(braces=braces, load_at=load_at, live_limit=live_limit, method=method),
            **o.given(catalog=catalog, properties=properties),
        )
    )


@study.command("buckling", cls=StrictCommand)
def buckling_command(
    profile: Annotated[
        str | None,
        typer.Argument(
            metavar="[SECTION]",
            help="The base section. By default those of the 2001 thesis.",
            show_default=False,
        ),
    ] = None,
    span: Spans = None,
    vary: Annotated[
        list[str] | None,
        o.option(
            _VARY,
            "depth, flange-thickness, flange-width, web-thickness or grade (default all). Repeats.",
            "NAME",
        ),
    ] = None,
    value: Annotated[
        list[str] | None, o.option(_VARY, "A size or grade for a single --vary. Repeats.", "VALUE")
    ] = None,
    load: Annotated[
        list[str] | None, o.option(_VARY, "point or uniform; by default both.", "NAME")
    ] = None,
    load_at: o.LoadAt = None,
    steel: o.Steel = None,
    fy: o.Fy = None,
    code: o.Code = None,
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: Annotated[
        str | None,
        o.option(
            o.DESIGN, "classic by default, or fillets if SECTION is given; or plates.", "NAME"
        ),
    ] = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    json: o.Json = False,
    out: o.Out = None,
) -> None:
    """Critical load, first-yield load and the code's strength against span, as one size changes."""
    output = Output(read_style(units, lang, decimal), json, out)
    output.deliver(
        study_buckling(
            profile,
            span or None,
            vary=vary,
            values=value,
            load=load,
            steel=steel,
            fy=fy,
            properties=properties,
            decimal=decimal,
            **o.given(load_at=load_at, catalog=catalog, code=code, method=method),
        )
    )
