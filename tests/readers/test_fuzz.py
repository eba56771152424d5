"""Mangled input is either read or refused with InputError, and a result is never NaN."""

import math
import random

import pytest

import lentur
from lentur import InputError
from lentur.facade import inner
from lentur.readers.schedules.schedule import VOCABULARY
from tests.frames import sap, simple_span
from tests.readers.test_catalog import TABLE

PIECES = [
    *"0123456789.,;-+eEx×*/()[]'\" \t\n=_²٣\0é",
    "kN",
    "m",
    " at ",
    "1e999",
    "nan",
    "TABLE:",
    "",
]
SCHEDULE = """id,section,steel,span (m),dead (kN/m),Lb (m),Cb,Mu (kNm),Vu (kN),Pu (kN)
B1,WF 400x200x8x13,BJ37,6,12.5,,,,,
B2,PG 900x300x8x16,BJ41,6,,3,1.14,140.5,90,20
"""
EXPORT = "\n".join(
    ",".join(map(str, row))
    for title, rows in sap(simple_span(count=3)).items()
    for row in [[f"TABLE:  {title}"], *rows]
)


def mangled(text, count):
    generator = random.Random(text)
    for _ in range(count):
        letters = list(text)
        for _ in range(generator.randint(1, 3)):
            at = generator.randrange(len(letters) + 1)
            letters[at : at + generator.choice([0, 1, 1, 4])] = [generator.choice(PIECES)]
        yield "".join(letters)


def outcomes(read, texts):
    for text in texts:
        try:
            yield read(text)
        except InputError:
            yield None


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("1.200,5 cm", lambda it: lentur.Beam.simple(it).length.m),
        ("35'-6\"", lambda it: lentur.Beam.simple(it).length.m),
        ("40 kN at 2,5 m", lambda it: inner(lentur.Beam.simple("6 m", dead=it)).loads[0].value),
        ("1.2 t/m", lambda it: inner(lentur.Beam.simple("6 m", dead=it)).loads[0].value),
        ("WF 200.100.5,5.8", lambda it: lentur.section(it).A.m),
        ("PG 900x300x8x20/200x14", lambda it: lentur.section(it).A.m),
        ("W18x50", lambda it: lentur.section(it).A.m),
        ("Dead load (kN/m)", lambda it: len(VOCABULARY.read(it)[1])),
    ],
)
def test_numbers_units_names_and_headings(text, read):
    found = [it for it in outcomes(read, mangled(text, 400)) if it is not None]
    assert found
    assert all(map(math.isfinite, found))


@pytest.mark.parametrize("text", [SCHEDULE, EXPORT, TABLE], ids=["schedule", "export", "catalog"])
def test_whole_files(text, tmp_path):
    def read(content):
        path = tmp_path / "f.csv"
        path.write_text(content, encoding="utf-8")
        if text is TABLE:
            return lentur.sections(lentur.read_catalog(path)).A.m.tolist()
        result = lentur.batch(path)
        lentur.export(result, tmp_path / "out.csv")
        return (
            inner(result)
            .columns["ratio"][inner(result).columns["status"] != "not checked"]
            .tolist()
        )

    found = [it for it in outcomes(read, mangled(text, 250)) if it is not None]
    assert 0 < len(found) < 250
    assert all(math.isfinite(number) for numbers in found for number in numbers)
