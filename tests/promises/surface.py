"""Lists what a release offers to programs: names, parameters, flags and JSON keys.

Run `python -m tests.promises.surface > FOLDER/surface.json` to record a release.
"""

import dataclasses
import inspect
import json
import tempfile
import typing
from pathlib import Path

import typer

import lentur
from lentur import Beam, mechanics
from lentur.cli.commands import app
from tests.mechanics.test_findings import CALLS

WF = "WF 400x200x8x13"


def results(folder):
    loads = ["900 kN/m", "9 kN/m sideways", "90 kN compression"]
    schedule = folder / "schedule.csv"
    schedule.write_text(f"id,section,span (m),dead (kN/m)\na,{WF},6,9\nb,?,6,9", encoding="utf-8")
    beam = Beam.simple("6 m", dead="20 kN/m")
    return {
        "girder": lentur.check("PG 900x300x8x16", Beam.simple("6 m", dead=loads, stiffeners="1 m")),
        "check": lentur.check("IPE 200", beam),
        "capacity": lentur.capacity("IPE 200", Lb="2 m"),
        "mcr": lentur.mcr("IPE 200", "6 m"),
        "section": lentur.section(WF),
        "sections": lentur.sections(),
        "batch": lentur.batch(schedule, resize=True),
        "beam_file": lentur.read_beam(Path(__file__).parent / "release_0_1_0" / "girder.toml"),
        "rank": lentur.rank(beam),
        "safe_load": lentur.rank(Beam.simple("6 m"), top=1),
        "ultimate": lentur.study_ultimate([WF], "6 m", fy="240 MPa"),
        "buckling": lentur.study_buckling(WF, "6 m", vary="depth"),
        **{name: call(getattr(mechanics, name)) for name, call in CALLS.items()},
    }


def attributes(value, path):
    """The public attributes of a result and of its parts, or the columns of a table."""
    if isinstance(value, tuple) and value:
        yield from attributes(value[0], path)
    elif hasattr(value, "itertuples"):
        yield from (f"{path}[{name}]" for name in value.columns)
    elif dataclasses.is_dataclass(value) or isinstance(value, lentur.Sections):
        for name in (name for name in dir(value) if not name.startswith("_")):
            yield f"{path}.{name}"
            yield from attributes(getattr(value, name), f"{path}.{name}")


def json_keys(value, path):
    if isinstance(value, list) and value:
        yield from json_keys(value[0], path)
    for key, item in value.items() if isinstance(value, dict) else ():
        yield f"{path}/{key}"
        yield from json_keys(item, f"{path}/{key}")


def parameters(function, path):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.kind is parameter.VAR_KEYWORD:
            for keywords in typing.get_args(parameter.annotation):
                yield from (f"{path}({name}=)" for name in keywords.__annotations__)
        else:
            yield f"{path}({parameter.name}=)"
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            yield f"{path}({place}: {parameter.name})"


def flags(command, path):
    yield from (f"{path} {flag}" for it in command.params for flag in it.opts if flag[0] == "-")
    for name, inner in getattr(command, "commands", {}).items():
        yield from flags(inner, f"{path} {name}")


def surface(folder):
    offered = {*flags(typer.main.get_command(app), "lentur")}
    for owner in (lentur, mechanics, Beam, lentur.BeamFile):
        for name in getattr(owner, "__all__", [it for it in dir(owner) if it[0] != "_"]):
            path, member = f"{owner.__name__}.{name}", getattr(owner, name, None)
            is_function = inspect.isfunction(member) or inspect.ismethod(member)
            offered |= {path, *(parameters(member, path) if is_function else ())}
    for name, result in results(folder).items():
        offered |= {*attributes(result, name)}
        if name != "beam_file":
            text = lentur.export(result, folder / "result.json").read_text(encoding="utf-8")
            offered |= {*json_keys(json.loads(text), name)}
    return offered


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(json.dumps(sorted(surface(Path(scratch))), indent=0))
