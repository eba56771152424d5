"""A checked beam as a beam file, which gives the same result when it is read again."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from lentur.checks.criteria import Criteria
from lentur.checks.engine import SETTINGS
from lentur.errors import InputError
from lentur.facade import inner
from lentur.model.beam import FILE_FORMAT, BeamModel
from lentur.model.fittings import Bearing, Plate
from lentur.model.loads import Load
from lentur.model.places import BOTTOM, CENTRE, Height, Position
from lentur.model.restraints import RIGID, Brace, Support
from lentur.model.shapes.catalog import Catalog, file_behind
from lentur.report.style import Style
from lentur.units.kinds import ANGLE, LENGTH, SPAN, STRESS, Kind
from lentur.units.numbers import unambiguous
from lentur.units.reading import Field
from lentur.workflows.check.beam_check import CheckResult


def beam_toml(result: CheckResult, style: Style) -> str:
    table = _Writer(inner(result).beam, style).table(result)
    lines = [f"{key} = {_toml(value, is_top=True)}\n" for key, value in table.items()]
    return "".join(lines)


def _toml(value: Any, *, is_top: bool = False) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_toml(it)}" for key, it in value.items()) + " }"
    if isinstance(value, list) and is_top and len(value) > 1:
        return "[\n" + "".join(f"  {_toml(it)},\n" for it in value) + "]"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml, value)) + "]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _given(**entries: Any) -> dict[str, Any]:
    """An entry that is None or empty has its default, and is left out."""
    return {key: it for key, it in entries.items() if it is not None and it not in ("", [])}


def _unless(default: object, value: Any) -> Any:
    return None if value == default else value


class _Writer:
    def __init__(self, beam: BeamModel, style: Style) -> None:
        self._beam, self._style = beam, style

    def table(self, result: CheckResult) -> dict[str, Any]:
        beam, section, (grade, criteria) = self._beam, inner(result).profile, inner(result).job
        return (
            _given(
                format=FILE_FORMAT,
                decimal="comma" if self._style.decimal_mark == "," else None,
                name=beam.name,
                section=self._section_name(result),
                catalog=_unless("iwf", _catalog(section.catalog)),
                properties=section.catalog and _unless("fillets", section.properties),
                steel=grade.name,
                fy=None if grade.name else self._amount(grade.Fy, STRESS),
                E=self._amount(grade.E, STRESS),
                G=self._amount(grade.G, STRESS),
                code=result.code,
                method=result.method,
                length=self._amount(beam.length, SPAN),
                self_weight=beam.self_weight,
                pattern_live=_unless(True, beam.pattern_live),
                supports=[*map(self._support, beam.supports)],
                braces=[*map(self._brace, beam.braces)],
                loads=[*map(self._load, beam.loads)],
                combinations=[*map(dict, beam.combinations)],
                service_combinations=[*map(dict, beam.service_combinations)],
            )
            | self._fittings()
            | self._criteria(criteria)
        )

    def _section_name(self, result: CheckResult) -> str:
        """A welded one is written anew, as its name may have been typed with decimal commas."""
        size = inner(result).profile.size
        if result.section.catalog:
            return inner(result).profile.name
        bottom = f"/{self._sizes(size.bottom)}" if size.bottom else ""
        return f"PG {self._sizes(size[:4])}{bottom}"

    def _number(self, value: float) -> str:
        return unambiguous(value, self._style.decimal_mark)

    def _sizes(self, sizes: Sequence[float]) -> str:
        return "x".join(map(self._number, sizes))

    def _plate(self, plate: Plate | None) -> str | None:
        return plate and self._sizes(plate[:2]) + " single" * (plate.sides == 1)

    def _amount(self, value: float | None, kind: Kind) -> str | None:
        return None if value is None else self._style.typed(value, kind)

    def _place(self, at: Position | None) -> str | None:
        return at and self._amount(at.on(self._beam.length), SPAN)

    def _where(self, it: Load | Brace) -> Mapping[str, Any]:
        return {"from" if it.to else "at": self._place(it.at), "to": self._place(it.to)}

    def _height(self, height: Height | None) -> str | None:
        return height and (self._amount(height.above, LENGTH) if height.above else height.face)

    def _bearing(self, it: Bearing) -> dict[str, Any]:
        return {"bearing": self._amount(it.length, LENGTH), "stiffener": self._plate(it.stiffener)}

    def _support(self, it: Support) -> dict[str, Any]:
        is_alone = len(self._beam.supports) == 1
        held = {"warping": it.holds_warping, "lateral_bending": it.holds_lateral_bending}
        return _given(
            at=self._place(it.at),
            type=it.type,
            **{
                key: "fixed" if is_held else "free"
                for key, is_held in held.items()
                if is_held != is_alone
            },
            braced=_unless(True, it.is_braced),
            height=self._height(_unless(BOTTOM, it.height)),
            **self._bearing(it.bearing),
        )

    def _brace(self, it: Brace) -> dict[str, Any]:
        units = ("N/mm/mm", "Nmm/rad/mm") if it.to else ("N/mm", "Nmm/rad")
        lateral, twist = (
            "rigid" if stiffness == RIGID else f"{self._number(stiffness)} {unit}"
            for stiffness, unit in zip((it.lateral, it.twist), units, strict=True)
        )
        held: dict[str, Any] = {"flange": "both"} if len(it.heights) == 2 and it.twist else {}
        for height in it.heights if len(it.heights) == 1 else ():
            held = {"height" if height.face == "centre" else "flange": self._height(height)}
        return _given(
            **self._where(it),
            **held,
            lateral=_unless("rigid", lateral),
            twist=twist if it.twist else None,
        )

    def _load(self, it: Load) -> dict[str, Any]:
        is_even = not it.to or it.end_value == it.value
        return _given(
            case=it.case,
            value=self._amount(it.value, it.kind),
            end_value=None if is_even else self._amount(it.end_value, it.kind),
            **self._where(it),
            direction=_unless("down", it.direction),
            height=self._height(it.height),
            **self._bearing(it.bearing),
            restrained=it.bearing.is_restrained or None,
        )

    def _fittings(self) -> dict[str, Any]:
        stiffening, tension_field, slope, sag_rods = self._beam.fittings
        found = _given(
            tension_field=tension_field or None,
            slope=self._amount(slope or None, ANGLE),
            sag_rods=sag_rods or None,
        )
        if stiffening is None:
            return found
        spread = self._amount(stiffening.spacing, SPAN) or "auto"
        places = spread if stiffening.at is None else [*map(self._place, stiffening.at)]
        return {"stiffeners": places} | _given(stiffener_size=self._plate(stiffening.plate)) | found

    def _criteria(self, it: Criteria) -> dict[str, Any]:
        limits = dict.fromkeys(("live_limit", "total_limit"), "none")
        for name, (value, is_divisor) in it.limits.items():
            limits[f"{name}_limit"] = (
                f"L/{self._number(value)}" if is_divisor else f"{self._number(value)} mm"
            )
        if self._beam.is_factored_only:
            limits = {}  # unused, but service loads may be added to the file
        settings = {
            option.name: self._setting(it.value(option), option.field)
            for option in SETTINGS
            if option.name in it.settings
        }
        height, ltb = self._height(_unless(CENTRE, it.load_at)), _unless("auto", it.ltb)
        return _given(**settings, load_at=height, ltb=ltb, **limits)

    def _setting(self, value: float | bool, field: Field | None) -> Any:
        return self._amount(value, field.kind) if field and field.kind.si.label else value


def _catalog(catalog: str | None) -> str | None:
    if not isinstance(catalog, Catalog):
        return catalog
    if (path := file_behind(catalog)) is None:
        raise InputError("A beam file names its profile table, so save that as a file first.")
    return path.absolute().as_posix()
