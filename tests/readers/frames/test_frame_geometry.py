"""Exports with joints and overwrites. Each expected value is `check` of the same member."""

from itertools import pairwise

import numpy as np
import pytest

import lentur
from lentur import Beam
from lentur.facade import inner
from tests.frames import etabs, in_pieces, model, sap, saved, simple_span

WF = "WF 400x200x8x13"
NINE = simple_span(w=20, L=9, count=19)
THIRDS = [0, 3, 6, 9]
FORCES = ("flexure", "shear", "weak_flexure", "weak_shear", "axial", "interaction")


@pytest.fixture
def run(tmp_path):
    def members(tables, **options):
        result = lentur.batch(saved(tables, tmp_path / "f.xlsx"), steel="BJ37", **options)
        members.warnings = result.warnings
        return result.members

    return members


def checked(span, loads, make=Beam.simple, section=WF, braces=0, **options):
    beam = make(span, factored=loads, braces=braces, self_weight=False)
    result = lentur.check(section, beam, **options)
    return pytest.approx(max(it.ratio for it in result.checks if it.name in FORCES), rel=1e-4)


@pytest.mark.parametrize("backwards", [(), (1,), (0, 2), (0, 1, 2)])
def test_a_beam_in_three_pieces_is_one_beam(run, backwards):
    members = run(in_pieces(NINE, THIRDS, backwards))
    assert (members["id"][0], members["station (m)"][0]) == ("F1", 1.5)
    assert members["ratio"][0] == checked("9 m", "20 kN/m")
    assert members["Lb (m)"].tolist() == [9] * 3


@pytest.mark.parametrize("left_out", ["Joint Coordinates", "Joint Restraint Assignments"])
def test_the_forces_show_a_bare_joint_where_a_table_is_missing(run, left_out):
    rows = [
        [x, 0, V, 0, 0, 0, M] for x, V, M in [(0, -50, 0), (4, -50, 200), (4, 50, 200), (8, 50, 0)]
    ]
    tables = in_pieces(rows, [0, 4, 8], backwards=[1])
    del tables[left_out]
    assert run(tables)["ratio"][0] == checked("8 m", "100 kN")


def two_spans(w=25.0, L=6.0):
    left = [
        [x, 0, w * (x - 3 * L / 8), 0, 0, 0, w * x * (3 * L / 4 - x) / 2]
        for x in np.linspace(0, L, 9)
    ]
    return left + [[2 * L - x, 0, -V, 0, 0, 0, M] for x, _, V, _, _, _, M in left[::-1]]


def test_a_support_is_a_brace_and_a_hidden_one_is_a_doubt(run):
    tables = in_pieces(two_spans(), [0, 6, 12], supports=[0, 6, 12])
    shown = run(tables)
    assert (shown["ratio"][0], shown["note"][0]) == (checked("6 m + 6 m", "25 kN/m"), "")
    del tables["Joint Restraint Assignments"]
    hidden = run(tables)
    assert hidden["ratio"][0] == shown["ratio"][0]
    assert "the joint at one end is no brace" in hidden["note"][0]


@pytest.mark.parametrize(
    ("title", "rows"),
    [
        ("Connectivity - Area", [["Area", "Joint1", "Joint2", "Joint3"], ["A", "J1", "J2", "J9"]]),
        ("Connectivity - Link", [["Link", "JointI", "JointJ"], ["K", "J1", "J2"]]),
        ("Joint Spring Assignments 1 - Uncoupled", [["Joint", "U1"], ["J1", 5], ["J2", 5]]),
    ],
)
def test_a_deck_a_link_or_a_spring_that_carries_nothing_is_no_brace(run, title, rows):
    members = run(in_pieces(NINE, THIRDS) | {title: rows})
    assert members["ratio"][0] == checked("9 m", "20 kN/m")


def test_an_outrigger_that_leads_nowhere_is_no_brace(run):
    tables = in_pieces(NINE, THIRDS)
    tables["Connectivity - Frame"] += [["X1", "J1", "K1", 1], ["X2", "K2", "K1", 1]]
    tables["Joint Coordinates"] += [["K1", 3, 1, 0], ["K2", 3, 1, 1]]
    assert run(tables)["ratio"][0] == checked("9 m", "20 kN/m")


def test_beams_that_end_part_way_along_a_girder_are_carried_by_it(run):
    joints = {"A": (-6, 0, 0), "B": (0, 0, 0), "C": (6, 0, 0), "G": (0, -3, 0), "H": (0, 3, 0)}
    forces = dict.fromkeys(("S1", "S2"), simple_span())
    tables = model(
        joints, {"S1": "AB", "S2": "BC", "G1": "GH"}, forces, dict.fromkeys("ACGH", "xyz")
    )
    members = run(tables)
    assert (members["ratio"][0], members["note"][0]) == (checked("6 m", "30 kN/m"), "")


def test_a_light_case_does_not_hide_a_free_tip_or_an_end_inside_a_beam(run):
    def with_light(rows, light):
        cases = {("B1", "C1", "Combination", ""): rows, ("B1", "C2", "Combination", ""): light}
        return run(etabs(cases)).iloc[0]

    cantilever = [[x, 0, -40, 0, 0, 0, -40 * (6 - x)] for x in range(7)]
    assert with_light(cantilever, [[x, 0, 0, 0, 0, 0, 5] for x in range(7)])["Cb"] == 1
    piece = [[x - 3, *rest] for x, *rest in NINE[6:13]]
    uplift = [[x, *(-0.15 * it for it in rest)] for x, *rest in piece]
    assert "is no brace" in with_light(piece, uplift)["note"]


def test_a_cross_beam_braces_though_it_has_no_forces(run):
    tables = in_pieces(NINE, THIRDS)
    tables["Connectivity - Frame"] += [["X1", "J1", "K1", 4], ["X2", "K2", "J2", 4]]
    tables["Joint Coordinates"] += [["K1", 3, 4, 0], ["K2", 6, 4, 0]]
    tables["Joint Restraint Assignments"] += [[it, "Yes", "Yes", "Yes"] for it in ("K1", "K2")]
    members = run(tables)
    assert (members["ratio"][0], members["note"][0]) == (checked("9 m", "20 kN/m", braces=2), "")


def test_etabs_connectivity(run):
    thirds = [[[x - 3 * n, *it] for x, *it in NINE[6 * n : 6 * n + 7]] for n in range(3)]
    tables = etabs({(f"B{n}", "C", "Combination", ""): rows for n, rows in enumerate(thirds)})
    tables["Beam Object Connectivity"] = [
        ["Unique Name", "Story", "BeamBay", "UniquePtI", "UniquePtJ", "Length"],
        [*[""] * 5, "m"],
        *([n + 1, "L1", f"B{n}", 10 + n, 11 + n, 3] for n in range(3)),
    ]
    assert run(tables)["ratio"][0] == checked("9 m", "20 kN/m")


def post(P=500.0, H=6.0, L=5.0, start=0.0, end=5.0):
    return [[x - start, -P, -H, 0, 0, 0, -H * (L - x)] for x in np.linspace(start, end, 5)]


H200 = "WF200x200x8x12"
POST = ["500 kN compression", "6 kN"]


def test_a_column_in_two_pieces_with_a_free_top_gets_k_of_2_1(run):
    joints = {"A": (0, 0, 0), "B": (0, 0, 2), "C": (0, 0, 5)}
    forces = {"C1": post(end=2), "C2": post(start=2)}
    tables = model(joints, {"C1": "AB", "C2": "BC"}, forces, {"A": "xyz"}, H200)
    assert run(tables)["ratio"][0] == checked("5 m", POST, Beam.cantilever, H200)
    tables["Connectivity - Frame"].append(["Bracket", "C", "D", 0.3])
    tables["Joint Coordinates"].append(["D", 0.3, 0, 5])
    assert run(tables)["ratio"][0] == checked("5 m", POST, Beam.cantilever, H200)


def test_an_end_that_may_be_free_is_said_in_the_row(run):
    tables = sap(post())
    tables["Frame Section Assignments"][2][2] = H200
    member = run(tables).iloc[0]
    assert member["passes"]
    assert "K is 2.1, it fails at a ratio of 2.853" in member["note"]
    held = model(
        {"A": (0, 0, 0), "B": (0, 0, 5)}, {"C": "AB"}, {"C": post()}, {"A": "xyz", "B": "xy"}, H200
    )
    assert run(held)["note"][0] == ""


def test_a_length_from_stations_is_said_in_the_row(run):
    rows = [[x, -1300, 0, 0, 0, 0, 0] for x in (0, 1.7, 3.4)]
    tables = sap(rows)
    assert "longer than its stations" in run(tables)["note"][0]
    tables["Connectivity - Frame"] = [["Frame", "Length"], ["Text", "m"], ["7", 4]]
    assert run(tables)["ratio"][0] == checked("4 m", "1300 kN compression")


def test_a_piece_of_a_beam_with_no_joints_is_said_in_the_row(run):
    member = run(sap([[x - 3, *rest] for x, *rest in NINE[6:13]])).iloc[0]
    assert member["passes"]
    assert "is no brace" in member["note"]


def test_a_column_that_beams_hold_one_way_only_is_said_in_the_row(run):
    joints = {"A": (0, 0, 0), "B": (0, 0, 4), "C": (0, 0, 8), "X": (6, 0, 4), "Y": (0, 6, 8)}
    frames = {"C1": "AB", "C2": "BC", "BX": "BX", "BY": "CY"}
    rows = [[x, -900, 0, 0, 0, 0, 0] for x in (0, 2, 4)]
    tables = model(joints, frames, {"C1": rows, "C2": rows}, dict.fromkeys("ACXY", "xyz"))
    assert all("is no brace" in it for it in run(tables)["note"])
    with_K = tables | overwrites(["C1", "C2"], K1Minor=1)
    assert all("is no brace" in it for it in run(with_K, Lb="2 m")["note"])
    angles = [["Frame", "Angle"], ["Text", "Degrees"], ["C1", 90], ["C2", 90]]
    assert set(run(tables | {"Frame Local Axes Assignments 1 - Typical": angles})["note"]) == {""}


def test_unequal_flanges_that_pass_only_by_cb_are_said_in_the_row(run):
    """`check` fails this girder in buckling, which a row of forces cannot be checked for."""
    tables = in_pieces(simple_span(w=41, L=10), [0, 10], section="PG 700x300x8x18/170x12")
    assert "Cb is 1" in run(tables)["note"][0]


def test_a_pass_that_rests_on_a_factored_case_is_said_in_the_row(run):
    cases = {
        ("B1", "DL", "LinStatic", ""): simple_span(40),
        ("B1", "EQ", "LinStatic", ""): simple_span(-30),
    }
    member = run(etabs(cases), cases={"DL": "dead", "EQ": "factored"}).iloc[0]
    assert member["passes"]
    assert "factored cases are absent" in member["note"]


def overwrites(names=("7",), title="Overwrites - Steel Design - AISC 360-16", **values):
    return {title: [["Frame", *values], *([name, *values.values()] for name in names)]}


def test_length_ratios_of_the_file_are_used_unless_the_user_gives_a_length(run):
    tables = in_pieces(NINE, THIRDS) | overwrites(["F0", "F1", "F2"], XLMinor=3, XLLTB=1.5, Cb=0)
    assert run(tables)["ratio"][0] == checked("9 m", "20 kN/m", braces=1)
    assert run(tables, Lb="3 m")["ratio"][0] == checked("9 m", "20 kN/m", braces=2)


@pytest.mark.parametrize(
    ("values", "options"),
    [
        ({"K2Minor": 1.5}, {"Lcy": "9 m"}),
        ({"K1Major": 4, "XLMajor": 1.25}, {"Lcx": "30 m"}),
        ({"Effective Length Factor (K2 Minor)": 1.5}, {"Lcy": "9 m"}),
        ({"Unbraced Length Ratio (Minor)": 0.5}, {"Lcy": "3 m"}),
        ({"Cb": 1}, {"Cb": 1}),
        ({"Fy (MPa)": 210}, {"fy": "210 MPa"}),
    ],
)
def test_each_overwrite(run, values, options):
    members = run(sap(simple_span(P=-200)) | overwrites(**values))
    assert members["ratio"][0] == checked("6 m", ["30 kN/m", "200 kN compression"], **options)


def test_what_is_not_read_and_could_matter_is_named(run):
    others = {
        "Frame Lateral Bracing": [["Frame", "RD1"], ["7", 0.5]],
        "Load Pattern Definitions": [["LoadPat", "DesignType"], ["DEAD", "Dead"]],
    }
    run(sap(simple_span()) | others | overwrites(XLLTB=0, B2Major=1.2, AreaRatio=0))
    assert run.warnings == (
        "These tables are not read, and could change a verdict: Frame Lateral Bracing.",
        "These design overwrites are set, but are not used: B2Major.",
    )


def fixed_ends(w=50.0, L=9.0, P=0.0):
    return [[*row[:-1], row[-1] - w * L**2 / 12] for row in simple_span(w, L, 13, P)]


def test_a_slab_holds_the_top_flange_only(run):
    expected = checked("9 m", "50 kN/m", Beam.fixed, braces="continuous")
    assert run(in_pieces(fixed_ends(), THIRDS), Lb_top="0 m")["ratio"][0] == expected
    both = run(in_pieces(fixed_ends(), THIRDS), Lb_top="0 m", Lb_bottom="3 m")
    assert both["ratio"][0] == checked("9 m", "50 kN/m", Beam.fixed, braces=2)


def test_on_a_beam_that_is_turned_over_the_slab_holds_the_other_flange(run):
    rows = [[x, *(-it for it in rest)] for x, *rest in fixed_ends()]
    turned = {"Frame Local Axes Assignments 1 - Typical": [["Frame", "Angle"], ["F0", 180]]}
    members = run(in_pieces(rows, [0, 9]) | turned, Lb_top="0 m")
    assert members["ratio"][0] == checked("9 m", "50 kN/m", Beam.fixed, braces="continuous")


def test_a_beam_braced_on_one_flange_twists_about_it(run, tmp_path):
    """E4-10."""
    (tmp_path / "l.csv").write_text("id,Lb top (m),Lcy (m)\nF0,0,1\n", encoding="utf-8")
    members = run(in_pieces(simple_span(10, 9, P=-500), [0, 9]), Lb=tmp_path / "l.csv")
    loads = ["10 kN/m", "500 kN compression"]
    assert members["ratio"][0] == checked("9 m", loads, braces="continuous", Lcy="1 m")


def test_a_slab_on_every_beam_leaves_the_columns_alone(run):
    rows = [[x, -100, 0, 0, 0, 0, 200] for x in range(7)]
    joints = {"A": (0, 0, 0), "B": (0, 0, 6)}
    tables = model(joints, {"C": "AB"}, {"C": rows}, dict.fromkeys("AB", "xyz"))
    assert run(tables, Lb_top="0 m")["Lb (m)"][0] == 6
    del tables["Joint Coordinates"]
    assert "it is a column" in run(tables, Lb_top="0 m")["note"][0]


def test_h1_takes_each_moment_wherever_it_is_largest(run):
    rows = [[x, -900, -30, -12, 0, 60 - 12 * x, 30 * x] for x in (0, 2.5, 5)]
    loads = ["900 kN compression", "-150 kNm at 5 m", "60 kNm at 0 m sideways"]
    members = run(in_pieces(rows, [0, 5], section="WF300x300x10x15"))
    assert members["ratio"][0] == checked("5 m", loads, section="WF 300x300x10x15")


def exported(result):
    """The rows of a checked span, at 24 steps and on both sides of each point load."""
    loading, (case,) = inner(result).loaded
    span, L = case.span, case.span.L
    kinks = {a for _, a in span.points}
    places = sorted(
        {(x, True) for x in {*np.linspace(0, L, 25)[:-1], *kinks}}
        | {(x, False) for x in {L, *kinks}}
    )
    N = loading.axial(case.combination)
    q = sum(it.value for it in inner(result.beam).loads if it.direction == "sideways")
    return [
        [
            x / 1e3,
            -N / 1e3,
            -span.shear(x, after=after) / 1e3,
            q * (x - L / 2) / 1e3,
            0,
            q * x * (L - x) / 2e6,
            span.moment(x) / 1e6,
        ]
        for x, after in places
    ]


@pytest.mark.parametrize("seed", range(24))
def test_a_random_beam_exported_as_stations_gets_the_ratio_of_its_check(run, seed):
    random = np.random.default_rng(seed)
    L = float(random.choice([4.8, 7.2, 9.6]))
    loads = [f"{random.uniform(-12, 25):.2f} kN/m"]
    loads += [
        f"{random.uniform(-30, 60):.1f} kN at {random.uniform(0.2, L - 0.2):.2f} m"
        for _ in range(seed % 3)
    ]
    make = [Beam.simple, Beam.fixed, Beam.propped, Beam.simple][seed % 4]
    braces = [0, "continuous", 1, 2, 0][seed % 5]
    if braces in (0, "continuous"):
        loads.append(f"{random.uniform(1, 150):.0f} kN {random.choice(['compression', 'tension'])}")
    if make == Beam.simple:
        loads.append(f"{random.uniform(0, 1):.2f} kN/m sideways")
    section = str(random.choice([WF, "WF 300x300", "PG 600x250x8x16/180x12"]))
    result = lentur.check(section, make(f"{L} m", factored=loads, braces=braces, self_weight=False))
    rows = [[round(x, 9), *rest] for x, *rest in exported(result)]
    cuts = sorted(
        {0.0, L, *(round(L * n / 24, 9) for n in random.choice([5, 8, 12, 19], seed % 4))}
    )
    backwards = [n for n, _ in enumerate(pairwise(cuts)) if random.random() < 0.5]
    lengths = {"Lb_top": "0 m"} if braces == "continuous" else {"Lb": f"{L / (braces + 1)} m"}
    members = run(in_pieces(rows, cuts, backwards, section=section), **lengths)
    expected = max(it.ratio for it in result.checks if it.name in FORCES)
    assert members["ratio"][0] == pytest.approx(expected, rel=2e-3)
