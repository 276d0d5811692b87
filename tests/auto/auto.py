"""Builds AUTO for a case, runs it, and reads its solutions."""

import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import fortran
from problem import Case, State

LIBRARY = Path("/usr/lib/auto-07p/lib")
CONSTANTS: dict[str, object] = {
    "NPAR": fortran.PARAMETERS, "JAC": 1, "NCOL": 4, "IAD": 1, "IADS": 1, "ISW": 1, "ISP": 2, "ILP": 1, "MXBF": 0,
    "EPSL": 1e-9, "EPSU": 1e-9, "EPSS": 1e-8, "ITMX": 30, "ITNW": 8, "NWTN": 4, "DSMIN": 1e-9,
    "NMX": 5000, "NPR": 100000, "IID": 0,
}  # fmt: skip

# The last digit of a solution's type, but the whole of it for points of codimension two.
TYPES = {1: "BP", 2: "LP", 3: "HB", 4: "", -4: "UZ", 5: "LP", 6: "BP", 7: "PD", 8: "TR", 9: "EP", -9: "MX"}
CODIMENSION_TWO = {-21: "BT", -31: "BT", -22: "CP", -32: "GH", -23: "ZH", -33: "ZH"}


class AutoFailed(Exception):
    pass


@dataclass
class Solution:
    type: str
    label: int
    parameters: State
    states: list[State]  # one for an equilibrium, the whole mesh for a cycle
    text: str

    @property
    def value(self) -> float:
        return self.parameters[0]

    @property
    def period(self) -> float:
        return self.parameters[fortran.PERIOD - 1]


def read_solutions(text: str, size: int) -> list[Solution]:
    lines = text.splitlines(keepends=True)
    solutions = []
    while lines:
        _, _, code, label, _, _, points, width, rows, _, _, parameters, *_ = map(int, lines[0].split())
        block, lines = lines[: rows + 1], lines[rows + 1 :]
        numbers = [float(word) for line in block[1:] for word in line.split()]
        states = [tuple(numbers[i * width + 1 : i * width + 1 + size]) for i in range(points)]
        name = CODIMENSION_TWO.get(code) or TYPES[code % 10 if code > 0 else -(-code % 10)]
        solutions.append(Solution(name, label, tuple(numbers[-parameters:]), states, "".join(block)))
    return solutions


class Auto:
    def __init__(self, case: Case, folder: Path) -> None:
        self.case = case
        self.folder = folder
        self.seconds = 0.0
        (folder / "model.f90").write_text(fortran.source(case))
        compiler = ["gfortran", "-O2", "-fopenmp", "-ffree-line-length-none", "model.f90", "-o", "model"]
        subprocess.run([*compiler, *sorted(LIBRARY.glob("*.o"))], cwd=folder, check=True)

    def run(self, origin: Solution | None, **constants: object) -> list[Solution]:
        """The labelled solutions of one branch, in order."""
        settings = CONSTANTS | {"NDIM": len(self.case.rules), "IRS": origin.label if origin else 0} | constants
        (self.folder / "fort.3").write_text(origin.text if origin else "")
        (self.folder / "fort.8").write_text("")
        (self.folder / "fort.2").write_text("".join(f"{name} = {value!r}\n" for name, value in settings.items()))
        began = time.perf_counter()
        done = subprocess.run(["./model"], cwd=self.folder, env=os.environ | {"OMP_NUM_THREADS": "1"},
                              stdin=subprocess.DEVNULL, capture_output=True, text=True)
        self.seconds += time.perf_counter() - began
        solutions = read_solutions((self.folder / "fort.8").read_text(), len(self.case.rules))
        if done.returncode or not solutions:
            raise AutoFailed(done.stdout + done.stderr)
        return solutions
