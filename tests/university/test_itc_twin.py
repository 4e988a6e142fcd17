"""The same problem costs the same, whether it is given as spreadsheets or as ITC 2019 XML."""

import pytest
from itc_twin import DISTRIBUTIONS, WEIGHTS, Twin, simplify

PARTS = {"Time Penalty": "time", "Room Penalty": "room", "Student Conflicts": "student"}


def parts_of(result):
    """The cost of each of the competition's four parts."""
    parts = dict.fromkeys(WEIGHTS, 0)
    for rule in result["constraints"]:
        if rule["type"] == "soft":
            parts[PARTS.get(rule["name"], "distribution")] += rule["cost"]
    return parts


def weigh_alike(config, result):
    """Gives the spreadsheets the competition's soft rules and weights, and no others."""
    with config.open("a") as file:
        for rule in result["constraints"]:
            name = rule["name"]
            if name in PARTS:
                file.write(f"[constraint:{name}]\nweight = {WEIGHTS[PARTS[name]]}\n")
            elif rule["type"] == "soft" and name not in DISTRIBUTIONS:
                file.write(f"[constraint:{name}]\nenabled = false\n")


@pytest.fixture
def compare(plant, solve, score, confirm, tmp_path):
    """Solves both forms with one seed, and gives each one's parts of the cost."""
    config, xml = plant(60), tmp_path / "twin.xml"
    simplify(config)
    weigh_alike(config, score(config, solve(config, iterations=1)[0]))
    twin = Twin(config)
    twin.write_problem(xml)

    def run(seed, iterations):
        tables, from_tables = solve(config, iterations=iterations, seed=seed)
        twin.solution_as_xml(tables, tmp_path / "converted.xml")
        judged = score("itc2019", xml, "converted.xml")
        assert judged["hard_violations"] == 0
        assert parts_of(judged) == parts_of(from_tables)

        out, from_xml = solve("itc2019", xml, iterations=iterations, seed=seed, out="x")
        twin.solution_as_tables(out / "solution.xml", out / "converted")
        assert parts_of(confirm(config, out / "converted")) == parts_of(from_xml)
        return parts_of(from_tables), parts_of(from_xml)

    return run


def test_both_forms_score_alike_and_reach_the_same_cost(compare):
    compare(1, 1)  # Poor timetables have much more to count.
    runs = [compare(seed, 30_000) for seed in (1, 2, 3)]
    assert all(all(parts.values()) for run in runs for parts in run)
    tables, xml = (min(sum(parts.values()) for parts in form) for form in zip(*runs))
    assert tables == pytest.approx(xml, rel=0.03)
