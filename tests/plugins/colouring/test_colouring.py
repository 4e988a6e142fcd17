import json

import pytest

TRIANGLE = "c each edge twice\np edge 3 6\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 1 3\ne 3 1\n"
SHORT = ["-o", "out", "--seed", 1, "--set", "annealing.max_iterations=20000"]


def test_the_wheel_gets_a_proper_colouring(lehr, source, tmp_path):
    lehr("solve", "colouring", *SHORT)
    lines = (tmp_path / "out/colouring.txt").read_text().splitlines()
    colour = dict(map(str.split, lines))
    edges = (source / "conf/wheel.col").read_text().splitlines()[2:]
    assert len(edges) == 14 and len(set(colour.values())) == 4
    assert all(colour[a] != colour[b] for _, a, b in map(str.split, edges))


def test_three_colours_leave_one_clash_on_the_wheel(lehr, tmp_path):
    lehr("solve", "colouring", *SHORT, "--set", "plugin:colouring.colours=3", status=1)
    assert (
        json.loads((tmp_path / "out/result.json").read_text())["hard_violations"] == 1
    )


def test_an_edge_counts_once_and_so_does_a_bare_vertex(lehr, tmp_path):
    (tmp_path / "g.col").write_text(TRIANGLE)
    (tmp_path / "g.txt").write_text("1 2\n2 2\n")
    result = json.loads(
        lehr("score", "colouring", "g.col", "g.txt", "--json", status=1).stdout
    )
    assert [violation["description"] for violation in result["violations"]] == [
        "the neighbours 1 and 2 both have colour 2",
        "vertex 3 has no colour",
    ]


@pytest.mark.parametrize(
    "text, message",
    [
        ("e 1 2\n", "g.col:1: expected 'p edge"),
        ("p edge 3 1\n\ne 1 4\n", "g.col:3: expected 'e' and two different vertices"),
        ("p edge 3 1\r\n\re 2 2\r", "g.col:3: expected 'e' and two different"),
        ("p edge 3 1\ne 1 2\0", "g.col: it has a zero byte"),
        ("p edge 3 3\ne 1 2\n", "g.col:2: the file ends after 1 of 3 edges"),
    ],
)
def test_a_malformed_graph_gets_line_and_cause(lehr, tmp_path, text, message):
    (tmp_path / "g.col").write_text(text)
    assert message in lehr("check", "colouring", "g.col", status=2).stderr
