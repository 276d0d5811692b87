"""What is asked of both programs, and the form in which they answer."""

from dataclasses import dataclass, field

State = tuple[float, ...]


@dataclass(frozen=True)
class Case:
    name: str
    rules: dict[str, str]  # read by Trophic, Python and Fortran alike
    vary: dict[str, tuple[float, float]]
    values: dict[str, float] = field(default_factory=dict)
    built_in: str = ""  # if Trophic is to use its own equations, with `values` set
    start: State = ()
    is_map: bool = False
    signed: bool = False  # the variables are no populations
    canard: bool = False  # the cycles grow at an all but fixed value, so the period at a fold is not compared

    # The rest is for AUTO alone.
    size: float = 1  # of a typical state; it scales the steps and the search for equilibria
    run_at: float | None = None  # where a run from `start` finds a cycle that no Hopf point leads to
    long_period: float = 1000  # at which a cycle counts as a homoclinic or heteroclinic loop
    intervals: int = 80  # of the mesh along a cycle

    @property
    def parameters(self) -> dict[str, float]:
        """With the varied ones first."""
        return {name: low for name, (low, _) in self.vary.items()} | self.values

    def text(self) -> str:
        head = "{}(t+1)" if self.is_map else "{}'"
        lines = [f"{head.format(name)} = {rule}" for name, rule in self.rules.items()]
        lines += [f"{name} = {value}" for name, value in self.parameters.items()]
        lines += [f"{name}(0) = {value}" for name, value in zip(self.rules, self.start)]
        return "; ".join(lines)

    def allows(self, state: State) -> bool:
        return self.signed or min(state) > -1e-6 * self.size


@dataclass(frozen=True)
class Point:
    kind: str  # Trophic's name for it
    values: State  # of the varied parameters
    period: float | None = None  # of a cycle, unless it is infinite

    def __str__(self) -> str:
        values = ", ".join(f"{value:#.9g}" for value in self.values)
        return f"{self.kind} at {values}" + (f", period {self.period:#.9g}" if self.period else "")


def difference(first: State, second: State, floor: float = 1e-2) -> float:
    """Relative, but numbers nearer to 0 than `floor` are measured against that."""
    return max(abs(a - b) / max(abs(a), abs(b), floor) for a, b in zip(first, second, strict=True))


def inside(case: Case, values: State) -> bool:
    return all(low < value < high for value, (low, high) in zip(values, case.vary.values()))
