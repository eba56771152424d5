"""Dewobroto (2006), closed forms, and PyNiteFEA."""

import math
from itertools import pairwise

import numpy as np
import pint
import pytest
from Pynite import FEModel3D

from lentur import Beam, mechanics
from tests.beams import built, random_beam

Q = pint.Quantity


def depth(x):
    return Q(400, "mm") - x / 10


def test_a_tapered_cantilever():
    """Its shear deflection is 1.2·P·L·ln 2/(G·b·200 mm)."""
    beam = Beam.cantilever("2 m", dead="10 kN")
    b = Q(100, "mm")
    bending = mechanics.nonprismatic_beam(beam, lambda x: b * depth(x) ** 3 / 12)
    both = mechanics.nonprismatic_beam(
        beam, lambda x: b * depth(x) ** 3 / 12, shear_area=lambda x: b * depth(x) / 1.2
    )
    assert bending.max_deflection.m_as("mm") == pytest.approx(0.4089, abs=5e-5)
    by_shear = 1.2 * 1e4 * 2000 * math.log(2) / (200e3 / 2.6 * 100 * 200)
    assert (both.max_deflection - bending.max_deflection).m_as("mm") == pytest.approx(by_shear)


def test_two_spans_of_unlike_stiffness():
    joint, end = Q(math.sqrt(10), "m"), Q(math.sqrt(10) + 5, "m")
    beam = Beam.general(
        end,
        supports=[{"at": "0 m", "type": "fixed"}, {"at": joint}, {"at": end}],
        loads=[{"case": "dead", "value": "1 kN/m", "from": joint}],
    )
    found = mechanics.nonprismatic_beam(beam, {"0 m": "3000 cm4", joint: "1000 cm4"})
    assert found.support_moments.m_as("kN*m") == pytest.approx([1.349, -2.698, 0], abs=5e-4)
    assert found.reactions.m_as("kN")[2] == pytest.approx(1.96033, abs=1e-4)


def test_shear_deformation_eases_a_propped_beams_fixing():
    """The fixing moment is wL²/8 over 1 + 3EI/(G·As·L²)."""
    beam = Beam.propped("2 m", dead="10 kN/m")
    found = mechanics.nonprismatic_beam(beam, "20000 cm4", shear_area="30 cm2", G="80 GPa")
    expected = -5 / (1 + 3 * 200e3 * 2e8 / (80e3 * 3000 * 2000**2))
    assert found.support_moments.m_as("kN*m")[0] == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(12))
def test_stepped_beams_agree_with_pynite(seed):
    data = random_beam(seed)
    data["loads"] = data["loads"][:2]
    (uniform, point), L = data["loads"], data["length"]
    steps = {0.0: 2e8, round(0.31 * L) + 0.5: 9e8, round(0.72 * L) + 0.5: 1e8}
    found = mechanics.nonprismatic_beam(
        built(data), {Q(x, "mm"): Q(it, "mm**4") for x, it in steps.items()}
    )

    model, held = FEModel3D(), {it["at"]: it["type"] == "fixed" for it in data["supports"]}
    model.add_material("steel", 200e3, 77e3, 0.3, 0)
    places = sorted({*steps, *held, point["at"], L})
    for x in places:
        model.add_node(str(x), x, 0, 0)
        model.def_support(str(x), True, x in held, True, True, True, held.get(x, False))
    for start, end in pairwise(places):
        name, inertia = str(start), steps[max(x for x in steps if x <= start)]
        model.add_section(name, 1e4, inertia, inertia, 1e6)
        model.add_member(name, name, str(end), "steel", name)
        model.add_member_dist_load(name, "FY", -uniform["value"], -uniform["value"])
    model.add_node_load(str(point["at"]), "FY", -point["value"])
    model.analyze_linear(check_stability=False)
    reactions = [model.nodes[str(x)].RxnFY["Combo 1"] for x in sorted(held)]
    assert found.reactions.m_as("N") == pytest.approx(reactions, rel=1e-6, abs=0.1)
    for x in (0.0, point["at"], L):
        ours = np.interp(x, found.x.m_as("mm"), found.deflection.m_as("mm"))
        assert ours == pytest.approx(-model.nodes[str(x)].DY["Combo 1"], rel=1e-5, abs=1e-6)
