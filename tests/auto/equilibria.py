"""Has AUTO follow every branch of equilibria in one parameter."""

from auto import Auto, AutoFailed, Solution
from problem import Point, State, difference, inside
from seeds import Equations

# Where in a range equilibria are sought; uneven, so that none falls on a bifurcation at a round number.
SHARES = (0.013, 0.107, 0.291, 0.503, 0.719, 0.987)
KINDS = {"LP": "fold", "HB": "hopf", "TR": "hopf", "PD": "period doubling"}


def slices(low: float, high: float) -> list[float]:
    return [low + share * (high - low) for share in SHARES]


def place(solution: Solution) -> State:
    return (*solution.parameters[:2], *solution.states[0])


def constants(auto: Auto, free: int = 1) -> dict[str, object]:
    low, high = list(auto.case.vary.values())[free - 1]
    step = min(auto.case.size, 5 * (high - low)) / 100
    return {"IPS": -1 if auto.case.is_map else 1, "ICP": [free], "DSMAX": step, "UZSTOP": {free: [low, high]}, "A1": 50 * auto.case.size}


def special_solutions(auto: Auto, other: float = 0, free: int = 1) -> list[Solution]:
    """As parameter 1 or 2 is varied, and the other has the given value."""
    case = auto.case
    values = slices(*list(case.vary.values())[free - 1])
    passed: list[State] = []
    found: list[Solution] = []
    for value in values:
        varied = (value, other) if free == 1 else (other, value)
        for state in Equations(case, varied).equilibria():
            if any(difference((*varied, *state), known) < 1e-5 for known in passed):
                continue
            start = {"PAR": dict(enumerate(varied, 1)), "U": dict(enumerate(state, 1)), "UZR": {free: values}}
            for step in (1e-4, -1e-4):
                branch = auto.run(None, DS=step, NMX=50000, **start, **constants(auto, free))
                if branch[-1].type == "MX" and case.allows(branch[-1].states[0]):
                    raise AutoFailed(f"equilibria are lost at {place(branch[-1])}")
                passed += [place(solution) for solution in branch if solution.type == "UZ"]
                found += [s for s in branch if s.type in ("BP", *KINDS) and case.allows(s.states[0])]
    return found


def is_pitchfork(auto: Auto, crossing: Solution) -> bool:
    """Whether the other branch leaves to the same side in both directions."""
    settings = constants(auto) | {"ISW": -1, "NMX": 5, "ISP": 0, "ILP": 0}
    ends = [auto.run(crossing, DS=step, **settings)[-1].value - crossing.value for step in (1e-3, -1e-3)]
    return ends[0] * ends[1] > 0


def special_points(auto: Auto) -> list[tuple[Point, Solution]]:
    """Each once, though it may lie on two branches."""
    groups: list[list[Solution]] = []
    for solution in special_solutions(auto):
        group = next((g for g in groups if difference(place(g[0]), place(solution), auto.case.size) < 1e-4), None)
        if group:
            group.append(solution)
        elif inside(auto.case, (solution.value,)):
            groups.append([solution])

    points = []
    for group in groups:
        # The side branch of a pitchfork turns there, which AUTO may also label as a fold.
        if crossings := [solution for solution in group if solution.type == "BP"]:
            kind = "pitchfork" if any(is_pitchfork(auto, crossing) for crossing in crossings) else "transcritical"
        else:
            kind = KINDS[group[0].type]
        solution = (crossings or group)[0]
        points.append((Point(kind, (solution.value,)), solution))
    return points
