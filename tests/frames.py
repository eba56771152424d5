"""Exports in the layouts of ETABS and SAP2000, for beams whose forces are closed forms."""

import math
from itertools import pairwise

import numpy as np
import openpyxl

FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


def simple_span(w=30.0, L=6.0, count=9, P=0.0, T=0.0, M2=0.0):
    """Rows of station and forces, under w in kN/m. V2 is -dM3/dx."""
    places = np.linspace(0, L, count).tolist()
    return [[x, P, w * (x - L / 2), 0.0, T, M2, w * x * (L - x) / 2] for x in places]


def etabs(cases, sections=None):
    """`cases` maps (label, case, case type, step type) to rows, and `sections` labels to names."""
    labels = list(dict.fromkeys(key[0] for key in cases))
    sections = dict.fromkeys(labels, "B400") | (sections or {})
    heads = ["Story", "Beam", "Unique Name", "Output Case", "Case Type", "Step Type", "Station"]
    forces = [
        ["L1", label, labels.index(label) + 1, *case, *row]
        for (label, *case), rows in cases.items()
        for row in rows
    ]
    shapes = {"B400": "Steel I/Wide Flange", "K30": "Concrete Rectangular"}
    sizes = ["Total Depth", "Top Flange Width", "Top Flange Thickness", "Web Thickness"]
    return {
        "Element Forces - Beams": [[*heads, *FORCES], [*[""] * 6, "m", *UNITS], *forces],
        "Frame Assignments - Section Properties": [
            ["Story", "Label", "UniqueName", "Shape", "Section Property"],
            [""] * 5,
            *(
                ["L1", it, str(n), shapes[name], name]
                for n, (it, name) in enumerate(sections.items(), 1)
            ),
        ],
        "Frame Section Property Definitions - Steel I/Wide Flange": [
            ["Name", "Material", *sizes, "Fillet Radius"],
            ["", "", *["mm"] * 5],
            ["B400", "Baja", 400, 200, 13, 8, 16],
        ],
        "Material Properties - Steel Data": [
            ["Material", "Fy", "SHard"],
            ["", "MPa", "mm/mm"],
            ["Baja", 240, 0.02],
        ],
    }


def sap(rows):
    heads = ["Frame", "Station", "OutputCase", "CaseType", "StepType"]
    return {
        "Element Forces - Frames": [
            [*heads, *FORCES],
            ["Text", "m", "Text", "Text", "Text", *(it.replace("k", "K") for it in UNITS)],
            *(["7", x, "COMB1", "Combination", "", *forces] for x, *forces in rows),
        ],
        "Frame Section Assignments": [
            ["Frame", "SectionType", "AnalSect", "MatProp"],
            ["Text"] * 4,
            ["7", "I/Wide Flange", "WF400x200x8x13", "Default"],
        ],
    }


def saved(tables, path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, (title, rows) in enumerate(tables.items()):
        sheet = book.create_sheet(f"Table {number}")
        for row in [[f"TABLE:  {title}"], *rows]:
            sheet.append(row)
    book.save(path)
    return path


def model(joints, frames, forces, supports=None, section="WF400x200x8x13"):
    """A SAP2000 export with its geometry, in m and kN.

    `joints` maps names to coordinates, `frames` names to pairs of joints, `forces` names to rows,
    and `supports` joints to the directions in which they are held, like "xz".
    """
    tables = sap([])
    tables["Element Forces - Frames"] += [
        [name, x, "COMB1", "Combination", "", *row]
        for name, rows in forces.items()
        for x, *row in rows
    ]
    tables["Frame Section Assignments"][2:] = [[it, "I/Wide Flange", section, ""] for it in forces]
    tables["Connectivity - Frame"] = [
        ["Frame", "JointI", "JointJ", "Length"],
        ["Text", "Text", "Text", "m"],
        *([name, i, j, math.dist(joints[i], joints[j])] for name, (i, j) in frames.items()),
    ]
    tables["Joint Coordinates"] = [
        ["Joint", "GlobalX", "GlobalY", "GlobalZ"],
        ["Text", "m", "m", "m"],
        *([name, *place] for name, place in joints.items()),
    ]
    if supports:
        tables["Joint Restraint Assignments"] = [
            ["Joint", "U1", "U2", "U3"],
            ["Text", *["Yes/No"] * 3],
            *(
                [at, *("Yes" if it in held else "No" for it in "xyz")]
                for at, held in supports.items()
            ),
        ]
    return tables


def in_pieces(rows, cuts, backwards=(), supports=None, **options):
    """A straight beam along X, drawn as one frame between each pair of `cuts`."""
    joints = {f"J{n}": (x, 0, 0) for n, x in enumerate(cuts)}
    frames, forces = {}, {}
    for n, (low, high) in enumerate(pairwise(cuts)):
        own = [row for row in rows if low - 1e-9 <= row[0] <= high + 1e-9]
        # Of a station that repeats at a cut, each frame takes its own side.
        own = own[int(own[0][0] == own[1][0]) : -1 if own[-1][0] == own[-2][0] else None]
        frames[f"F{n}"] = f"J{n}", f"J{n + 1}"
        forces[f"F{n}"] = [[x - low, *rest] for x, *rest in own]
        if n in backwards:
            frames[f"F{n}"] = frames[f"F{n}"][::-1]
            forces[f"F{n}"] = [
                [high - x, P, -V2, V3, T, -M2, M3] for x, P, V2, V3, T, M2, M3 in own[::-1]
            ]
    held = supports or (cuts[0], cuts[-1])
    return model(joints, frames, forces, {f"J{cuts.index(x)}": "xyz" for x in held}, **options)
