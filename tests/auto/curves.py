"""Has AUTO follow folds and Hopf points in two parameters."""

import bautin
import equilibria
from auto import Auto, Solution
from problem import Point, State, difference, inside

KINDS = {"BT": "bogdanov-takens", "CP": "cusp", "GH": "bautin"}


def special_points(auto: Auto) -> list[Point]:
    case = auto.case
    marks = {i: equilibria.slices(*bounds) for i, bounds in enumerate(case.vary.values(), 1)}
    origins = [s for free in (1, 2) for other in marks[3 - free] for s in equilibria.special_solutions(auto, other, free)]
    settings = equilibria.constants(auto) | {
        "ICP": [1, 2], "ISW": 2, "ILP": 0, "NMX": 20000, "UZR": marks,
        "UZSTOP": {i: list(bounds) for i, bounds in enumerate(case.vary.values(), 1)},
    }  # fmt: skip

    passed: list[tuple[str, State]] = []
    found: list[Solution] = []
    for origin in origins:
        here = equilibria.place(origin)
        if origin.type == "BP" or any(kind == origin.type and difference(here, known) < 1e-5 for kind, known in passed):
            continue
        for step in (1e-4, -1e-4):
            # Beyond a Bogdanov-Takens point, a curve of Hopf points goes on as one of neutral saddles.
            curve = auto.run(origin, DS=step, STOP=["BT1"] if origin.type == "HB" else [], **settings)
            passed += [(origin.type, equilibria.place(s)) for s in curve if s.type == "UZ"]
            found += [s for s in curve if s.type in KINDS and case.allows(s.states[0]) and inside(case, s.parameters[:2])]

    points: list[Point] = []
    for solution in found:
        values = bautin.polish(case, solution) if solution.type == "GH" else solution.parameters[:2]
        point = Point(KINDS[solution.type], values)
        if all(other.kind != point.kind or difference(other.values, point.values) > 1e-5 for other in points):
            points.append(point)
    return points
