"""Read a user's own profile table. Only its dimensions are used; other properties are compared."""

import os
import re
from collections.abc import Iterator
from operator import attrgetter
from pathlib import Path
from typing import Any

import numpy as np

from lentur.errors import InputError, reading
from lentur.model.shapes.catalog import CATALOGS, Catalog, ListedSize
from lentur.model.shapes.names import plain_name, standard_sizes
from lentur.model.shapes.profile import DEPTH, MEASURES, THICKNESS, WIDTH, Profile
from lentur.model.shapes.properties import Dimensions
from lentur.model.shapes.section import MOST_LISTED
from lentur.notes import Note
from lentur.readers.tables.headers import Vocabulary
from lentur.readers.tables.sheets import name_of, sheets_of
from lentur.readers.tables.table import Opened, Table
from lentur.units.kinds import KGF, LENGTH, LINE_LOAD, Amount
from lentur.units.reading import Field

ROOT_RADIUS = Field("root radius", LENGTH, 0.0, 100.0, "16")
DIMENSIONS = {"d": DEPTH, "bf": WIDTH, "tw": THICKNESS, "tf": THICKNESS, "r": ROOT_RADIUS}

_VOCABULARY = Vocabulary(
    {
        "name": "profile,profil,section,penampang,nama,designation,size,ukuran,label",
        "type": "shape,tipe,jenis,bentuk",
        "d": "h,ht,depth,height,tinggi",
        "bf": "b,width,flange width,lebar,lebar sayap",
        "tw": "t1,web,web thick,web thickness,tebal badan",
        "tf": "t2,flange,flange thick,flange thickness,tebal sayap",
        "r": "radius,root radius,fillet,fillet radius,jari-jari",
        "mass": "w,weight,berat,massa",
        "A": "area,luas",
        **dict.fromkeys(("Ix", "Iy", "Sx", "Sy", "Zx", "Zy", "rx", "ry", "J", "Cw"), ""),
    }
)
_LISTED = ("mass", "A", "Ix", "Iy", "Sx", "Sy", "Zx", "Zy", "rx", "ry", "J", "Cw")
_OTHER_SHAPES = re.compile(
    r"(?:[RSC]HS|HSS|HOLLOW|PIPE|PIPA|TUBE|BOX|KOTAK|CNP|UNP|UPN|UPE|CHANNEL|KANAL|ANGLE|SIKU|TEE"
    r"|WT|MC|[CLTUZ])(?![A-Z])"
)
_TOTAL = re.compile(r"(?:sub|grand)?[ -]?(?:total|jumlah|sum)\b", re.IGNORECASE)
_TOLERANCE = 0.03
_FILLETS = 0.07  # more, on the high side, where their radius is not given


def catalog_named(given: str, *, folder: Path = Path(), decimal: str | None = None) -> str:
    """Return the name of one of lentur's own catalogues, or else the table in the named file."""
    if given.strip().lower() in CATALOGS or not Path(given).suffix:
        return given
    return read_catalog(folder / given, decimal=decimal)


def read_catalog(source: Any, *, decimal: str | None = None) -> Catalog:
    """Read a table of rolled I-sections from .xlsx, .csv or a DataFrame, for `catalog=`."""
    with reading(name_of(source)):
        needs = (["name"], ["d"], ["bf"], ["tw"], ["tf"])
        opened = (Opened(sheet).table(_VOCABULARY, *needs) for sheet in sheets_of(source))
        tables = [table for table in opened if table is not None]
        if sum(map(len, tables)) > MOST_LISTED:
            raise InputError(f"It has more than the limit of {MOST_LISTED:,} profiles. Split it.")
        rows: dict[str, tuple[str, Dimensions, tuple[Note, ...]]] = {}
        warnings: list[Note] = []
        for table in tables:
            for name, size, notes in _rows(table, decimal, warnings):
                _, first_size, _ = rows.setdefault(plain_name(name), (name, size, notes))
                if first_size != size:
                    raise InputError(f"Two rows of other sizes are named {name}. Rename one.")
        if not rows:
            why = f" {warnings[0]}" if warnings else ""
            raise InputError(
                f"It has no I-section that can be read.{why} It needs the columns name, d, bf, tw "
                "and tf, in mm unless they say otherwise."
            )
    path = Path(source).absolute() if isinstance(source, str | os.PathLike) else None
    return Catalog(Path(name_of(source)).name, rows.values(), tuple(warnings), path)


def _rows(
    table: Table, decimal: str | None, warnings: list[Note]
) -> Iterator[tuple[str, Dimensions, tuple[Note, ...]]]:
    table.settle_decimal(decimal, [*DIMENSIONS, *_LISTED])
    names, kinds = table.column("name").texts(), table.column("type").texts()
    sizes = np.transpose([table.numbers(key, field, "mm") for key, field in DIMENSIONS.items()])
    table.complain(np.isnan(sizes[:, :4]).any(axis=1), "A dimension is blank.")
    table.complain([not name for name in names], "It has no name.")
    table.complain([bool(_TOTAL.match(name)) for name in names], "It is a total, not a profile.")
    sections, other_shapes = {}, []
    for index, (name, kind, size) in enumerate(zip(names, kinds, sizes, strict=True)):
        if _OTHER_SHAPES.match(name.upper()) or _OTHER_SHAPES.match(kind.upper()):
            other_shapes.append(name)
            continue
        try:
            if index in table.problems:
                raise InputError(table.problems[index])
            sections[index] = rolled_section(name, Dimensions(*np.nan_to_num(size).tolist()))
        except InputError as error:
            number = int(table.row_numbers[index])
            warnings.append(Note("Row {row} is skipped: {cause}", row=number, cause=str(error)))
    if other_shapes:
        skipped = ", ".join(other_shapes)
        warnings.append(
            Note("Skipped, as hollow or otherwise not I-sections: {names}.", names=skipped)
        )
    if "r" not in table:
        warnings.append(Note("The table gives no root radius, so fillets are left out."))

    listed = _listed(table, sections, warnings)
    warnings += table.notes
    for index, section in sections.items():
        in_row = {key: (heading, column[index]) for key, (heading, column) in listed.items()}
        notes = (*_against_standard(section), *_against_listed(section, in_row))
        yield section.name, section.size, notes


def rolled_section(name: str, size: Dimensions) -> Profile:
    if 2 * (size.tf + size.r) >= size.d or 2 * size.r + size.tw > size.bf:
        raise InputError(
            f"{name}: its flanges and fillets do not fit. Check the order of its sizes."
        )
    return Profile(name, size, "fillets", "iwf")


def _listed(
    table: Table, sections: dict[int, Profile], warnings: list[Note]
) -> dict[str, tuple[str, Any]]:
    """Return the properties that the table lists, each with its heading, by what they truly are."""
    listed = {}
    for key in _LISTED:
        kind = LINE_LOAD if key == "mass" else MEASURES[key]
        if len(table.columns(key)) == 1 and table.column(key).unit([kind.dimension]):
            values = table.numbers(key, Field(key, kind, 0.0, 1e30, "12.5"))
            scale = 1e3 / KGF if key == "mass" else 1
            listed[key] = table.column(key).heading.text, values * scale

    def misfit(values: Any, key: str) -> float:
        filled = [at for at in sections if values[at] > 0]
        ratios = [values[at] / getattr(sections[at].numbers, key) for at in filled]
        return float(np.median(np.abs(np.log(ratios)))) if ratios else 0.0

    for plastic, elastic in (("Zx", "Sx"), ("Zy", "Sy")):
        heading, values = listed.get(plastic, ("", None))
        if heading and elastic not in listed and misfit(values, elastic) < misfit(values, plastic):
            listed[elastic] = listed.pop(plastic)
            warnings.append(
                Note(
                    "The column {column} holds the elastic modulus, {symbol}, not the plastic one.",
                    column=heading,
                    symbol=elastic,
                )
            )
    return listed


def _against_standard(section: Profile) -> list[Note]:
    plates = attrgetter("d", "bf", "tw", "tf")

    def distance(standard: ListedSize) -> float:
        pairs = zip(plates(standard.size), plates(section.size), strict=True)
        return float(sum(abs(usual / stated - 1) for usual, stated in pairs))

    nearest = min(standard_sizes(section.name), key=distance, default=None)
    if nearest is None or distance(nearest) < 1e-6:
        return []
    given = "x".join(f"{dimension:.4g}" for dimension in plates(section.size))
    return [
        Note(
            "{name} is {given} in the table, but the standard size is {standard}.",
            name=section.name,
            given=given,
            standard=nearest.name,
        )
    ]


def _against_listed(section: Profile, listed: dict[str, tuple[str, float]]) -> list[Note]:
    mismatches = []
    for key, (_, value) in listed.items():
        computed = getattr(section.numbers, key)
        allowed = _TOLERANCE * (5 if key in ("J", "Cw") else 1)  # conventions for these differ
        fillets = 0.0 if section.size.r else _FILLETS * (5 if key == "J" else 1)
        low = 1 - allowed - (fillets if key == "ry" else 0.0)
        if value / computed < low or value / computed > 1 + allowed + fillets:
            mismatches.append((abs(value / computed - 1), key, value, computed))
    if not mismatches:
        return []
    _, key, value, computed = max(mismatches)
    return [
        Note(
            "{name}: the table's {keys} disagree with its dimensions, which are what is used. It "
            "lists {key} as {listed}, and they give {computed}.",
            name=section.name,
            keys=", ".join(symbol for _, symbol, _, _ in mismatches),
            key=key,
            listed=Amount(float(value), MEASURES[key]),
            computed=Amount(computed, MEASURES[key]),
        )
    ]
