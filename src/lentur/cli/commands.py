"""The commands. Each reads its arguments, makes one call, and hands the result to `Output`."""

from typing import Annotated

import typer

from lentur.cli import options as o
from lentur.cli.batch import batch_command
from lentur.cli.beams import criteria_of, from_file, from_options, is_file, shape_of
from lentur.cli.output import Output
from lentur.cli.strict import StrictCommand
from lentur.cli.sweeps import rank_command, study
from lentur.design.capacity import capacity
from lentur.design.mcr import mcr
from lentur.model.catalog import sections
from lentur.model.names import section
from lentur.report.style import read_style
from lentur.report.title_block import TitleBlock
from lentur.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        typer.echo(f"lentur {__version__}")
        raise typer.Exit


@app.callback()
def _lentur(
    _version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Check steel I-beams to SNI 1729 and AISC 360.

    Exit status: 0 done and passing, 1 a member fails or nothing qualifies, 2 bad input.
    """


@app.command("check", cls=StrictCommand)
def check_command(
    context: typer.Context,
    profile: Annotated[
        str,
        typer.Argument(
            metavar="SECTION or FILE.toml",
            help='A section like "WF 400x200x8x13", or a beam file.',
            show_default=False,
        ),
    ],
    span: Annotated[
        str | None, o.option(o.BEAM, "Like 6m, or 6m+6m if continuous.", "LENGTH")
    ] = None,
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
    steel: o.Steel = None,
    fy: o.Fy = None,
    code: o.Code = None,
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    steps: o.Steps = False,
    json: o.Json = False,
    out: o.Out = None,
    name: o.Name = None,
    project: o.Project = "",
    engineer: o.Engineer = "",
    date: o.Date = "",
) -> None:
    """Check a beam in flexure, shear, deflection, and whatever else it is given."""
    output = Output(
        read_style(units, lang, decimal), json, out, steps, TitleBlock(project, engineer, date)
    )
    shape = o.given(span=span) | shape_of(context.params)
    if is_file(profile):
        source = from_file(profile, shape, out, decimal)
    else:
        source = from_options(profile, shape, decimal)
    result = source.check(**criteria_of(context.params))
    output.deliver(result, passes=result.passes)


@app.command("capacity", cls=StrictCommand)
def capacity_command(
    profile: o.SectionName,
    lb: Annotated[
        str | None, o.option(o.BEAM, "Unbraced length, like 6m; 0m if fully braced.", "LENGTH")
    ] = None,
    cb: Annotated[str, o.option(o.BEAM, "Moment gradient factor (default 1).", "NUMBER")] = "1",
    hogging: Annotated[
        bool, o.flag(o.BEAM, "--hogging", "The bottom flange is in compression.")
    ] = False,
    stiffeners: Annotated[str | None, o.option(o.BEAM, "Their spacing.", "SPACING")] = None,
    tension_field: o.TensionField = False,
    lcx: o.Lcx = None,
    lcy: o.Lcy = None,
    lcz: o.Lcz = None,
    steel: o.Steel = None,
    fy: o.Fy = None,
    code: o.Code = None,
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    steps: o.Steps = False,
    json: o.Json = False,
    out: o.Out = None,
) -> None:
    """Classify a section, and give its strength at an unbraced length."""
    output = Output(read_style(units, lang, decimal), json, out, steps)
    chosen = section(profile, decimal=decimal, **o.given(catalog=catalog, properties=properties))
    result = capacity(
        chosen,
        Lb=lb,
        Cb=cb,
        hogging=hogging,
        stiffeners=stiffeners,
        tension_field=tension_field,
        Lcx=lcx,
        Lcy=lcy,
        Lcz=lcz,
        steel=steel,
        fy=fy,
        decimal=decimal,
        **o.given(code=code, method=method),
    )
    output.deliver(result, passes=result.permitted)


@app.command("mcr", cls=StrictCommand)
def mcr_command(
    profile: o.SectionName,
    span: o.Span,
    load: Annotated[str, o.option(o.BEAM, "point (default), uniform or moment.", "NAME")] = "point",
    support: o.Support = None,
    load_at: o.LoadAt = None,
    steel: o.Steel = None,
    fy: o.Fy = None,
    code: o.Code = None,
    method: o.Method = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    steps: o.Steps = False,
    json: o.Json = False,
    out: o.Out = None,
) -> None:
    """Set the code's elastic critical moment beside the energy method's and the exact one."""
    output = Output(read_style(units, lang, decimal), json, out, steps)
    chosen = section(profile, decimal=decimal, **o.given(catalog=catalog, properties=properties))
    output.deliver(
        mcr(
            chosen,
            span,
            load=load,
            steel=steel,
            fy=fy,
            decimal=decimal,
            **o.given(support=support, load_at=load_at, code=code, method=method),
        )
    )


@app.command("sections", cls=StrictCommand)
def sections_command(
    name: Annotated[
        str | None, typer.Argument(help="One section, to see all its properties.")
    ] = None,
    catalog: o.Catalog = None,
    properties: o.Properties = None,
    units: o.Units = "si",
    lang: o.Lang = "en",
    decimal: o.Decimal = None,
    steps: o.Steps = False,
    json: o.Json = False,
    out: o.Out = None,
) -> None:
    """List a catalogue, or show one section's properties."""
    output = Output(read_style(units, lang, decimal), json, out, steps)
    if name is None:
        output.deliver(sections(**o.given(catalog=catalog, properties=properties)))
    else:
        output.deliver(
            section(name, decimal=decimal, **o.given(catalog=catalog, properties=properties))
        )


@app.command("serve", cls=StrictCommand)
def serve_command(
    port: Annotated[int, typer.Option(metavar="N", help="0 takes any that is free.")] = 1729,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
) -> None:
    """Open a page, on this computer alone, to check, rank and export."""
    from lentur.web.server import listening, open_in_browser

    server, address = listening(port)
    typer.echo(f"lentur is at {address} (Ctrl+C stops it)")
    if not no_browser:
        open_in_browser(address)
    server.run()


app.command("rank", cls=StrictCommand)(rank_command)
app.command("batch", cls=StrictCommand)(batch_command)
app.add_typer(study, name="study")
