import json

import pytest

LOADS = '--dead "12 kN/m" --live "10 kN/m"'


def test_rank_json(run):
    status, out, _ = run(f"rank --span 4m --span 6m {LOADS} --top 2 --json")
    spans = json.loads(out)["spans"]
    assert (status, [it["span"] for it in spans]) == (0, [4000, 6000])
    assert [it["sections"][0]["name"] for it in spans] == ["WF 250x125x6x9", "WF 396x199x7x11"]
    assert {"name", "mass", "ratio", "governs"} <= set(spans[0]["sections"][1])


def test_a_span_where_nothing_passes_exits_1_with_the_nearest_miss(run):
    status, out, _ = run(f"rank --span 2m:12m:10m {LOADS} --max-depth 200mm")
    assert (status, "At 12 m nothing passes. The nearest" in out) == (1, True)


def test_a_failing_check_names_the_lightest_that_passes(run):
    status, out, _ = run(f'check "WF 200x100" --span 6m {LOADS}')
    assert (status, "The lightest that passes is WF 396x199x7x11" in out) == (1, True)


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("rank --common", "Safe load (kN/m)"),
        ("study ultimate", "270 cases. Shear allows less load than flexure in 33."),
        ("study buckling", "10.18 m"),
        ("study buckling IPE300 --vary depth --lang id", "Panjang batas"),
    ],
)
def test_tables_print_within_the_terminal(run, command, shown):
    status, out, _ = run(command)
    assert (status, shown in out) == (0, True)
    assert max(map(len, out.splitlines())) < 80


@pytest.mark.parametrize("command", ["rank", "study ultimate", "study buckling"])
def test_a_zero_step_is_refused(run, command):
    status, out, error = run(f"{command} --span 2m:12m:0m")
    assert (status, out, "does not go forward" in error) == (2, "", True)


@pytest.mark.parametrize("study", ["ultimate", "buckling"])
def test_a_study_does_not_pass_over_its_catalogue(run, study):
    status, _, complaint = run(f"study {study} --catalog aisc")
    assert (status, "IWF sizes" in complaint) == (2, True)
