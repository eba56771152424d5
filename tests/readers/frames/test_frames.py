"""Frame exports. The beam is the README's: WF 400x200x8x13, BJ37, 6 m.

Expected values are F1-1, F2 and H1 worked by hand, with the JIS table's properties.
"""

import math

import pytest

import lentur
from lentur import InputError
from tests.frames import etabs, sap, saved, simple_span

COMBINATION = ("COMB1", "Combination", "")
UNIFORM, AT_6_M, PLASTIC = 12.5 / 11, 203.6, 286.5  # Cb; φMn with Cb = 1; φMp


def near(value):
    return pytest.approx(value, rel=0.003)


@pytest.fixture
def run(tmp_path):
    return lambda tables, **options: lentur.batch(saved(tables, tmp_path / "f.xlsx"), **options)


def worst(result):
    return result.members.iloc[0]


@pytest.mark.parametrize("count", [3, 4, 9])
def test_cb_comes_from_the_stations_however_few(run, count):
    member = worst(run(etabs({("B1", *COMBINATION): simple_span(count=count)})))
    assert (member["id"], member["section"], member["Lb (m)"]) == ("B1 L1 (1)", "B400", 6)
    assert member["Cb"] == near(UNIFORM)
    assert member["ratio"] == near(135 / (UNIFORM * AT_6_M))


def test_sap2000_and_its_text_export(run, tmp_path):
    tables = sap(simple_span())
    lines = [
        line
        for title, rows in tables.items()
        for line in (f"TABLE:  {title}", *("\t".join(map(str, row)) for row in rows), "")
    ]
    (tmp_path / "f.txt").write_text("\n".join(lines), encoding="utf-16")
    for result in (run(tables), lentur.batch(tmp_path / "f.txt")):
        assert worst(result)["ratio"] == near(135 / (UNIFORM * AT_6_M))
        assert any("BJ37" in it for it in result.warnings)


def test_older_etabs_puts_the_step_in_the_name(run):
    tables = etabs({("B1", *COMBINATION): []})
    tables["Element Forces - Beams"] = [
        ["Story", "Beam", "Load Case/Combo", "Station", "P", "V2", "V3", "T", "M2", "M3"],
        ["", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
        *(["L1", "B1", "Envelope Max", *row] for row in simple_span()),
        *(["L1", "B1", "Envelope Min", *row] for row in simple_span(w=5)),
    ]
    assert worst(run(tables))["ratio"] == near(135 / AT_6_M)


def test_an_envelope_gets_cb_1_and_modes_are_ignored(run):
    cases = {
        ("B1", "ENV", "Combination", "Max"): simple_span(),
        ("B1", "Modal", "LinModEigen", "Mode"): simple_span(w=900),
    }
    member = worst(run(etabs(cases)))
    assert (member["Cb"], member["ratio"]) == (1, near(135 / AT_6_M))


@pytest.mark.parametrize(
    ("Lb", "lengths"),
    [("3 m", [3, 3]), ({"B2": "2 m"}, [6, 2]), (["3 m", "B2=2 m"], [3, 2]), ("2=0 m", [6, 0])],
)
def test_lb_for_all_or_by_member(run, Lb, lengths):
    tables = etabs({(it, *COMBINATION): simple_span() for it in ("B1", "B2")})
    assert run(tables, Lb=Lb).members.sort_values("id")["Lb (m)"].tolist() == lengths


def test_each_segment_has_its_own_cb(run, tmp_path):
    """AISC Manual Table 3-1: 1.30 with a brace at the middle."""
    (tmp_path / "lb.csv").write_text("id,Lb (m)\nB1,3\n", encoding="utf-8")
    tables = etabs({("B1", *COMBINATION): simple_span()})
    member = worst(run(tables, Lb=tmp_path / "lb.csv"))
    assert (member["Cb"], member["ratio"]) == (near(1.30), near(135 / PLASTIC))
    with pytest.raises(InputError, match="no member is called"):
        run(tables, Lb="B9=3 m")


def test_a_cantilever_gets_cb_1(run):
    rows = [[x, 0, -20, 0, 0, 0, -20 * (6 - x)] for x in (0, 1.5, 3, 4.5, 6)]
    assert worst(run(etabs({("B1", *COMBINATION): rows})))["ratio"] == near(120 / AT_6_M)


def test_negative_p_is_compression_and_acts_with_both_moments(run):
    A, Ix, Iy, Zy = 8412, 237e6, 17.36e6, 267.6e3
    Pe = [math.pi**2 * 200e3 * it / 6000**2 / 1e3 for it in (Ix, Iy)]
    Pc = 0.9 * 0.658 ** (0.24 * A / Pe[1]) * 0.24 * A
    moments = 135 / (UNIFORM * AT_6_M), 5 / (0.9 * 240 * Zy / 1e6)
    amplified = sum(M / (1 - 200 / it) for M, it in zip(moments, Pe, strict=True))
    pushed, pulled = (
        worst(run(etabs({("B1", *COMBINATION): simple_span(P=P, M2=5)}))) for P in (-200, 200)
    )
    assert pushed["ratio"] == near(200 / Pc + 8 / 9 * amplified)
    assert pulled["ratio"] == near(100 / (0.9 * 0.24 * A) + sum(moments))


LOAD_CASES = {
    ("B1", "Mati", "LinStatic", ""): simple_span(12),
    ("B1", "Hidup", "LinStatic", ""): simple_span(10),
}


def test_load_cases_are_refused_until_each_is_named(run):
    with pytest.raises(InputError, match="not factored: Mati, Hidup"):
        run(etabs(LOAD_CASES))
    with pytest.raises(InputError, match="not factored: Hidup"):
        run(etabs(LOAD_CASES), cases={"Mati": "dead"})
    member = worst(run(etabs(LOAD_CASES), cases={"mati": "dead", "Hidup": "live"}))
    assert member["combination"] == "1.2D+1.6L"
    assert member["ratio"] == near(30.4 * 4.5 / (UNIFORM * AT_6_M))


def test_load_cases_beside_combinations_are_left_out_aloud(run):
    result = run(etabs(LOAD_CASES | {("B1", *COMBINATION): simple_span(5)}))
    assert worst(result)["combination"] == "COMB1"
    assert any("Mati, Hidup" in it for it in result.warnings)


def test_concrete_torsion_and_a_bad_row_never_pass(run):
    cases = {(it, *COMBINATION): simple_span() for it in ("B1", "B2", "B3", "B4")}
    cases["B3", *COMBINATION] = simple_span(T=2.0)  # τ = T·t/J = 62 MPa
    cases["B4", *COMBINATION][4][-1] = "#REF!"
    result = run(etabs(cases, {"B2": "K30", "B5": "B400"}))
    members = result.members.sort_values("id")
    assert members["passes"].tolist() == [True, False, False, False]
    assert set(members["status"][1:]) == {"not checked"}
    assert [(it.row, it.id) for it in result.errors] == [(3 + 27 + 5, "B4 L1 (4)")]
    assert any("1 more members" in it for it in result.warnings)
    assert not result.passes


@pytest.mark.parametrize(("sign", "tip"), [(1, 0), (-1, 0.025)])
def test_a_cantilever_under_uplift_or_with_a_small_tip_moment_gets_cb_1(run, sign, tip):
    rows = [[x, 0, 20 * sign, 0, 0, 0, sign * (20 * (6 - x) + 120 * tip)] for x in range(7)]
    assert worst(run(etabs({("B1", *COMBINATION): rows})))["Cb"] == 1


@pytest.mark.parametrize(("a", "places"), [(1.5, (0, 3, 6)), (3, (0, 6)), (3, (0, 2, 4, 6))])
def test_the_peak_under_a_point_load_between_stations(run, a, places):
    R = 200 * (6 - a) / 6
    rows = [[x, 0, 200 * (x > a) - R, 0, 0, 0, R * x - 200 * max(x - a, 0)] for x in places]
    assert worst(run(etabs({("B1", *COMBINATION): rows}), Lb="0 m"))["ratio"] == near(
        R * a / PLASTIC
    )


def test_a_spectrum_and_a_wind_act_in_both_senses(run):
    def pushed(P):
        return worst(run(etabs({("B1", *COMBINATION): simple_span(0, P=-P)})))["ratio"]

    spectrum = etabs({("B1", "RS", "LinRespSpec", "Max"): simple_span(0, P=500)})
    wind = etabs({("B1", "WX", "LinStatic", ""): simple_span(0, P=500)})
    assert pushed(500) > 2 * 500 / (0.9 * 0.24 * 8412)
    assert worst(run(spectrum, cases={"RS": "factored"}))["ratio"] == near(pushed(500))
    assert worst(run(wind, cases={"WX": "wind"}))["ratio"] == near(pushed(500))


def test_an_export_that_is_cut_off_or_not_of_steel_does_not_pass(run):
    tables = etabs({("B1", *COMBINATION): simple_span()[:2]})
    tables["Frame Assignments - Summary"] = [["UniqueName", "Length"], ["", "m"], [1, 6]]
    assert "only a part" in worst(run(tables))["note"]
    tables = etabs({("B1", *COMBINATION): simple_span()})
    tables["Material Properties - Steel Data"][2][0] = "Another"
    assert "not among the file's steels" in worst(run(tables, steel="BJ37"))["note"]
    tables["Element Forces - Beams"] = [row[:-1] for row in tables["Element Forces - Beams"]]
    with pytest.raises(InputError, match="no column M3"):
        run(tables)


def test_lb_for_all_is_taken_as_given_however_long_or_short(run):
    tables = etabs({("B1", *COMBINATION): simple_span()})
    assert worst(run(tables, Lb="12 m"))["Lb (m)"] == 12
    assert worst(run(tables, Lb="0.001 mm"))["ratio"] == near(135 / PLASTIC)


@pytest.mark.parametrize(
    ("text", "cause"), [("id,Story,Lb (m)\nB1,L9,2", "Story"), ("id,Lb (m)\nB1,6\nb1,2", "twice")]
)
def test_a_table_of_lengths_that_could_be_misread_is_refused(run, tmp_path, text, cause):
    (tmp_path / "lb.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        run(etabs({("B1", *COMBINATION): simple_span()}), Lb=tmp_path / "lb.csv")


def load_cases(**loads):
    return etabs({("B1", name, "LinStatic", ""): simple_span(w) for name, w in loads.items()})


def test_each_named_live_case_may_be_absent(run):
    roles = {"DL": "dead"} | dict.fromkeys(("L1", "L2", "L3"), "live")
    member = worst(run(load_cases(DL=10, L1=14, L2=14, L3=-8), cases=roles))
    assert member["combination"] == "1.2D+1.6L(L1)+1.6L(L2)"
    assert member["ratio"] == near((12 + 1.6 * 28) * 4.5 / (UNIFORM * AT_6_M))


def test_too_many_live_cases_to_group_act_as_their_envelope(run):
    live = {f"L{n}": 2.0 if n % 3 else -5.0 for n in range(12)}
    result = run(load_cases(DL=10, **live), cases={"DL": "dead"} | dict.fromkeys(live, "live"))
    assert worst(result)["ratio"] == near((12 + 1.6 * 16) * 4.5 / AT_6_M)
    assert any("envelope is used" in it for it in result.assumptions)


def test_a_factored_case_joins_the_others(run):
    member = worst(run(load_cases(DL=25, EQ=35), cases={"DL": "dead", "EQ": "factored"}))
    assert member["combination"] == "1.4D+U"
    assert member["ratio"] == near((35 + 35) * 4.5 / (UNIFORM * AT_6_M))


def test_linear_factored_cases_add_up_and_nonlinear_ones_do_not(run):
    roles = dict.fromkeys("AB", "factored")
    assert worst(run(load_cases(A=20, B=10), cases=roles))["ratio"] == near(135 / 231.4)
    nonlinear = etabs({("B1", it, "NonStatic", ""): simple_span(30) for it in roles})
    assert worst(run(nonlinear, cases=roles))["ratio"] == near(135 / 231.4)


def test_a_spectrum_joins_the_others_in_both_senses(run):
    cases = {("B1", "DL", "LinStatic", ""): simple_span(-10)}
    cases["B1", "RS", "LinRespSpec", "Max"] = simple_span(16)
    member = worst(run(etabs(cases), cases={"DL": "dead", "RS": "factored"}))
    assert (member["combination"], member["ratio"]) == ("1.4D+U Min", near(135 / AT_6_M))


@pytest.mark.parametrize("steps", [("Max M3", "Min P"), ("Peak", "Trough"), ("Step By Step", "")])
def test_a_step_type_that_is_not_known_is_an_envelope(run, steps):
    cases = {("B1", "ENV", "Combination", steps[0]): simple_span()}
    cases["B1", "ENV", "Combination", steps[1]] = simple_span(5)
    member = worst(run(etabs(cases)))
    assert (member["Cb"], member["ratio"]) == (1, near(135 / AT_6_M))


def test_a_spectrum_adds_to_a_static_factored_case(run):
    cases = {("B1", "U1", "LinStatic", ""): simple_span(14)}
    cases["B1", "RS", "LinRespSpec", "Max"] = simple_span(9)
    cases["B1", "DL", "LinStatic", ""] = simple_span(5)
    member = worst(run(etabs(cases), cases={"DL": "dead", "U1": "factored", "RS": "factored"}))
    assert member["ratio"] == near(135 / AT_6_M)


def test_the_titles_of_a_text_export_may_be_in_any_letter_case(tmp_path):
    lines = [
        line
        for title, rows in sap(simple_span()).items()
        for line in (f"Table:  {title}", *("\t".join(map(str, row)) for row in rows))
    ]
    (tmp_path / "f.txt").write_text("\n".join(lines), encoding="utf-8")
    assert worst(lentur.batch(tmp_path / "f.txt"))["ratio"] == near(135 / (UNIFORM * AT_6_M))
