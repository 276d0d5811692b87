"""Has AUTO follow cycles: from Hopf points, from a run, and along every branch that leaves them."""

import math

import equilibria
from auto import Auto, AutoFailed, Solution
from fortran import AMPLITUDE, PERIOD
from problem import Point, State, difference, inside
from seeds import Equations

KINDS = {"LP": "fold of cycles", "PD": "period doubling", "TR": "torus", "BP": "branching of cycles"}


def extent(cycle: Solution) -> State:
    """Tells a cycle from its mirror image."""
    return tuple(pick(column) for column in zip(*cycle.states) for pick in (min, max))


class Cycles:
    def __init__(self, auto: Auto, births: list[Solution]) -> None:
        self.auto = auto
        self.case = auto.case
        self.births = list(births)
        self.found: list[tuple[Point, State]] = []
        self.step = self.case.size / 50

    def special_points(self) -> list[Point]:
        while self.births:
            birth = self.births.pop(0)
            if self.case.is_map:
                self.follow_map(birth)
            else:
                # The amplitude passes the mark once on the way out, and again if the cycle shrinks to a point.
                self.follow(birth, DS=self.step / 20, STOP=["UZ2"])
        if self.case.run_at is not None:
            rows = Equations(self.case, (self.case.run_at,)).cycle()
            (self.auto.folder / "run.dat").write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
            for sign in (1, -1):
                self.follow(None, dat="run", PAR={1: self.case.run_at}, DS=sign * self.step / 20, STOP=["UZ1"])
        return [point for point, _ in self.found]

    def note(self, point: Point, cycle: Solution) -> bool:
        """Whether the point is new."""
        for other, shape in self.found:
            same_cycle = self.case.is_map or difference(shape, extent(cycle), self.case.size) < 1e-2
            if other.kind == point.kind and difference(other.values, point.values) < 1e-6 and same_cycle:
                return False
        self.found.append((point, extent(cycle)))
        return True

    def follow_map(self, doubling: Solution) -> None:
        settings = equilibria.constants(self.auto) | {"ISW": -1, "DS": 1e-3, "DSMAX": self.step / 10, "NMX": 50000}
        for cycle in self.auto.run(doubling, **settings):
            if cycle.type in KINDS and self.note(Point(KINDS[cycle.type], (cycle.value,), cycle.period), cycle):
                if cycle.type == "PD":
                    self.follow_map(cycle)

    def follow(self, origin: Solution | None, intervals: int = 0, **settings: object) -> None:
        case = self.case
        intervals = intervals or case.intervals
        (bounds,) = case.vary.values()
        constants: dict[str, object] = {
            "IPS": 2, "ICP": [1, PERIOD, AMPLITUDE], "NTST": intervals, "DSMAX": self.step,
            "UZR": {AMPLITUDE: self.step},
            # AUTO can overlook a stop in a step in which it also locates a fold, so there are several.
            "UZSTOP": {1: list(bounds), PERIOD: [case.long_period * share for share in (1, 1.2, 1.4, 1.6)]},
            # Just enough weight that no step leaps over the long period.
            "THL": {PERIOD: (20 * self.step / case.long_period) ** 2},
        }  # fmt: skip
        if len(case.rules) == 2:
            # A cycle in the plane has one multiplier, a positive one. It can fold; any other label is rounding error.
            constants["SP"] = ["PD0", "TR0", "BP0"]
        *branch, end = self.auto.run(origin, **constants | settings)
        if end.type == "BP":
            branch.append(end)
        elif not all(map(case.allows, end.states)):
            pass
        elif end.period > 0.999 * case.long_period:
            self.confirm_limit(end, constants)
            self.note(Point(self.loop_kind(end), (end.value,)), end)
            # Near a loop the parameter stands still, and its noise makes AUTO label folds and branchings.
            branch = [cycle for cycle in branch if difference((cycle.value,), (end.value,)) > 1e-6]
        elif math.isclose(end.parameters[AMPLITUDE - 1], self.step, rel_tol=1e-3):
            self.finish_at_hopf(end)
        elif min(abs(end.value - bound) for bound in bounds) > 1e-7:
            raise AutoFailed(f"cycles are lost at {end.value}, with the period {end.period}")

        for cycle in branch:
            if cycle.type in KINDS and inside(case, (cycle.value,)) and all(map(case.allows, cycle.states)):
                if self.note(Point(KINDS[cycle.type], (cycle.value,), cycle.period), cycle) and cycle is not end:
                    self.branch_off(cycle, intervals)

    def branch_off(self, cycle: Solution, intervals: int) -> None:
        if cycle.type == "PD":
            self.follow(cycle, 2 * intervals, ISW=-1, DS=self.step / 20, STOP=["UZ1"])
        elif cycle.type == "BP":
            for step in (self.step / 20, -self.step / 20):
                trial = self.auto.run(cycle, IPS=2, ICP=[1, PERIOD], NTST=intervals, ISW=-1, DS=step, DSMAX=self.step, NMX=3)
                if all(map(self.case.allows, trial[-1].states)):
                    self.follow(cycle, intervals, ISW=-1, DS=step, STOP=["UZ1", "BP1"])

    def finish_at_hopf(self, small: Solution) -> None:
        """Follows the last stretch from the Hopf point that it ends on, since AUTO would turn there and come back."""
        near = [birth for birth in self.births if math.dist(birth.states[0], small.states[0]) < 10 * self.step]
        if near:
            birth = min(near, key=lambda birth: abs(birth.value - small.value))
            self.births.remove(birth)
            self.follow(birth, DS=self.step / 20, STOP=["UZ1"])

    def confirm_limit(self, loop: Solution, constants: dict[str, object]) -> None:
        """The period is long enough if a longer one leaves the parameter where it is."""
        longer = 1.1 * loop.period
        settings = {"ICP": [PERIOD, 1], "DS": self.step, "ISP": 0, "ILP": 0, "SP": [], "UZR": {}, "UZSTOP": {PERIOD: longer}}
        end = self.auto.run(loop, **constants | settings)[-1]
        if not math.isclose(end.period, longer, rel_tol=1e-4) or difference((end.value,), (loop.value,)) > 1e-8:
            raise AutoFailed(f"{loop.value} at the period {loop.period} becomes {end.value} at {end.period}")

    def loop_kind(self, loop: Solution) -> str:
        """By the number of places where the orbit all but stops."""
        equations = Equations(self.case, (loop.value,))
        rests: list[State] = []
        for speed, state in sorted((math.hypot(*equations.rates(state)), state) for state in loop.states):
            if speed < 1e-4 * self.case.size:
                if all(math.dist(state, rest) > 0.1 * self.case.size for rest in rests):
                    rests.append(state)
        if not rests:
            raise AutoFailed(f"the long cycle at {loop.value} passes no equilibrium")
        return "homoclinic" if len(rests) == 1 else "heteroclinic"
