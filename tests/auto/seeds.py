"""Rough equilibria and cycles for AUTO to start from. Nothing here comes from Trophic."""

import cmath
import itertools
import math
from collections.abc import Callable, Sequence

from problem import Case, State, difference

GRID = (0.02, 0.15, 0.5, 1.1, 3, 10)


def solve(matrix: list[list[float]], right: Sequence[float]) -> list[float]:
    rows = [[*row, value] for row, value in zip(matrix, right)]
    for i in range(len(rows)):
        rows[i:] = sorted(rows[i:], key=lambda row: -abs(row[i]))
        pivot = [cell / rows[i][i] for cell in rows[i]]
        rows = [[cell - row[i] * other for cell, other in zip(row, pivot)] for row in rows]
        rows[i] = pivot
    return [row[-1] for row in rows]


class Equations:
    def __init__(self, case: Case, varied: State) -> None:
        self.case = case
        source = f"lambda {', '.join(case.rules)}: ({', '.join(case.rules.values())},)".replace("^", "**")
        names = case.values | dict(zip(case.vary, varied))
        self.rule: Callable[..., tuple[complex, ...]] = eval(source, {"exp": cmath.exp, **names})

    def change(self, state: Sequence[complex]) -> list[complex]:
        return [new - (old if self.case.is_map else 0) for new, old in zip(self.rule(*state), state)]

    def rates(self, state: State) -> State:
        return tuple(rate.real for rate in self.change(state))

    def jacobian(self, state: State) -> list[list[float]]:
        columns = [self.change([x + 1e-100j * (i == j) for j, x in enumerate(state)]) for i in range(len(state))]
        return [[cell.imag * 1e100 for cell in row] for row in zip(*columns)]

    def newton(self, state: State) -> State | None:
        try:
            for _ in range(40):
                step = solve(self.jacobian(state), self.rates(state))
                state = tuple(x - dx for x, dx in zip(state, step))
                if math.hypot(*step) < 1e-13 * self.case.size:
                    return tuple(x if abs(x) > 1e-12 else 0.0 for x in state)
        except (ZeroDivisionError, OverflowError):
            pass
        return None

    def equilibria(self) -> list[State]:
        grid = [0, *GRID, *(-x for x in GRID[1::2] if self.case.signed)]
        found: list[State] = []
        for guess in itertools.product(grid, repeat=len(self.case.rules)):
            state = self.newton(tuple(x * self.case.size for x in guess))
            if state and self.case.allows(state) and all(difference(state, other) > 1e-6 for other in found):
                if self.is_defined_at(state):
                    found.append(state)
        return found

    def is_defined_at(self, state: State) -> bool:
        try:
            self.rates(state)
        except ZeroDivisionError:
            return False
        return True

    def step(self, state: State, dt: float) -> State:
        """Of the classical Runge-Kutta method."""
        slopes = [self.rates(state)]
        for share in (0.5, 0.5, 1):
            slopes.append(self.rates(tuple(x + share * dt * k for x, k in zip(state, slopes[-1]))))
        return tuple(x + dt * (a + 2 * b + 2 * c + d) / 6 for x, a, b, c, d in zip(state, *slopes))

    def cycle(self, dt: float = 0.01) -> list[State]:
        """Rows of the time and the state along one turn of the cycle that the start values lead to."""
        state = self.case.start
        for _ in range(30000):
            state = self.step(state, dt)
        origin, normal = state, self.rates(state)
        rows = [(0.0, *origin)]

        def height(state: State) -> float:
            return sum((x - o) * n for x, o, n in zip(state, origin, normal))

        for i in range(30000):
            last, state = state, self.step(state, dt)
            if height(last) < 0 <= height(state) and math.dist(state, origin) < 2 * dt * math.hypot(*normal):
                return [*rows, ((i + height(last) / (height(last) - height(state))) * dt, *origin)]
            rows.append(((i + 1) * dt, *state))
        raise ValueError(f"the run of {self.case.name} finds no cycle")
