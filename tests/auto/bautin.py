"""Polishes a Bautin point of two variables.

AUTO takes the first Lyapunov coefficient by finite differences, and no setting changes their step. That
moves its Bautin points by up to 4e-4. Newton's method, with derivatives by Cauchy's integral, removes this.
"""

import cmath
import math

from auto import AutoFailed, Solution
from problem import Case, State, difference
from seeds import Equations, solve

CIRCLE = [cmath.exp(2j * math.pi * k / 12) for k in range(12)]


def conditions(case: Case, unknowns: State) -> State:
    """The rates, the trace and the first Lyapunov coefficient up to a factor, for two parameters and a state."""
    equations, state = Equations(case, unknowns[:2]), unknowns[2:]
    (a, b), (c, d) = equations.jacobian(state)
    frequency = math.sqrt(a * d - b * c - (a + d) ** 2 / 4)
    eigenvalue = complex((a + d) / 2, frequency)
    scale = 0.02 * case.size / math.hypot(b, abs(eigenvalue - a))
    right, left = (complex(scale * b), scale * (eigenvalue - a)), (complex(c), eigenvalue - a)
    product = left[0] * right[0] + left[1] * right[1]

    def rate(z: complex, w: complex) -> complex:
        """Of the complex coordinate z, with w in the place of its conjugate."""
        rates = equations.change([x + z * q + w * q.conjugate() for x, q in zip(state, right)])
        return (left[0] * rates[0] + left[1] * rates[1]) / product

    def coefficient(j: int, k: int) -> complex:
        return sum(rate(z, w) / (z**j * w**k) for z in CIRCLE for w in CIRCLE) / len(CIRCLE) ** 2

    lyapunov = (1j * coefficient(2, 0) * coefficient(1, 1) + frequency * coefficient(2, 1)).real
    return (*equations.rates(state), a + d, lyapunov)


def polish(case: Case, point: Solution) -> State:
    unknowns = (*point.parameters[:2], *point.states[0])
    for _ in range(8):
        here = conditions(case, unknowns)
        nearby = [conditions(case, tuple(x + 1e-7 * (i == j) for j, x in enumerate(unknowns))) for i in range(4)]
        step = solve([[(there[i] - here[i]) / 1e-7 for there in nearby] for i in range(4)], here)
        unknowns = tuple(x - dx for x, dx in zip(unknowns, step))
    if math.hypot(*step[:2]) > 1e-9 or difference(unknowns[:2], point.parameters[:2]) > 1e-3:
        raise AutoFailed(f"there is no Bautin point near {point.parameters[:2]}")
    return unknowns[:2]
