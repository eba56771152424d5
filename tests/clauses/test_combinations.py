"""Expected combinations are those of ASCE 7-16, 2.3.1 and 2.4.1, without snow and earthquake."""

from lentur.clauses.combinations import actions, service_combinations, strength_combinations
from lentur.model.loads import Load


def names(method, *loads):
    present = actions([Load(case, value) for case, value in loads], self_weight=True)
    return {combination.name for combination in strength_combinations(present, method)}


EVERYTHING = [("live", 1), ("roof", 1), ("rain", 1), ("wind", -1)]


def test_lrfd_has_every_combination_of_the_standard():
    assert names("lrfd", *EVERYTHING) >= {
        "1.4D",
        *("1.2D+1.6L+0.5Lr", "1.2D+1.6L+0.5R"),
        *("1.2D+1.6Lr+L", "1.2D+1.6R+L", "1.2D+1.6Lr+0.5W", "1.2D+1.6R+0.5W"),
        *("1.2D+W+L+0.5Lr", "1.2D+W+L+0.5R"),
        "0.9D+W",
    }


def test_asd_has_every_combination_of_the_standard():
    assert names("asd", *EVERYTHING) >= {
        *("D", "D+L", "D+Lr", "D+R"),
        *("D+0.75L+0.75Lr", "D+0.75L+0.75R"),
        "D+0.6W",
        *("D+0.75L+0.45W+0.75Lr", "D+0.75L+0.45W+0.75R"),
        "0.6D+0.6W",
    }


def test_roof_and_rain_never_act_together():
    assert not [name for name in names("lrfd", *EVERYTHING) if "Lr" in name and "R" in name]


def test_any_variable_load_may_be_absent():
    assert {"1.2D+W", "1.2D+1.6L", "1.2D+1.6Lr"} <= names("lrfd", *EVERYTHING)


def test_upward_and_downward_loads_of_one_case_may_each_be_absent():
    found = names("lrfd", ("wind", 2), ("wind", -3))
    assert {"1.2D+W(down)", "0.9D+W(up)", "0.9D+W"} <= found


def test_factored_loads_join_every_combination():
    assert names("lrfd", ("factored", 1)) == {"1.4D+U", "1.2D+U", "0.9D+U"}


def test_live_deflection_leaves_out_dead_and_factored_loads():
    present = actions([Load("dead", 1), Load("live", 1), Load("factored", 1)], self_weight=True)
    assert [it.name for it in service_combinations(present, with_dead=False)] == ["L"]


def test_loads_in_each_direction_may_be_absent_on_their_own():
    loads = [Load("wind", -6), Load("wind", 80, direction="compression"), Load("wind", 3)]
    found = {it.name for it in strength_combinations(actions(loads, self_weight=True), "lrfd")}
    assert {"0.9D+W(compression)+W(up)", "0.9D+W(compression)", "0.9D+W"} <= found


def test_a_users_combination_also_appears_without_each_variable_load():
    present = actions([Load("live", 1), Load("wind", -1)], self_weight=True)
    own = [(("dead", 1.2), ("live", 1.0), ("wind", 1.5))]
    found = {it.name for it in strength_combinations(present, "lrfd", own)}
    assert found == {"1.2D+L+1.5W", "1.2D+L", "1.2D+1.5W", "1.2D"}
