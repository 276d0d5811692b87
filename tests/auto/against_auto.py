"""Holds the special points of Trophic's sweeps against those of AUTO-07p: none missed, none invented."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import curves
import equilibria
import trophic
from auto import Auto, AutoFailed
from cycles import Cycles
from problem import Case, Point, difference
from sweeps import CASES

ROOT = Path(__file__).resolve().parents[2]
TOLERANCE = 1e-5
ROW = "{:<28}{:>7}{:>12}{:>10}{:>13}  {}"


def reference(case: Case, folder: Path) -> tuple[list[Point], float]:
    """AUTO's points, and the seconds that its runs took."""
    auto = Auto(case, folder)
    if len(case.vary) == 2:
        points = curves.special_points(auto)
    else:
        found = equilibria.special_points(auto)
        births = [solution for _, solution in found if solution.type == ("PD" if case.is_map else "HB")]
        points = [point for point, _ in found] + Cycles(auto, births).special_points()
    if case.canard:
        points = [Point(point.kind, point.values) for point in points]
    return sorted(points, key=lambda point: point.values), auto.seconds


def distance(first: Point, second: Point) -> float:
    """Relative, but absolute where the first has 0 for all that AUTO can tell."""
    pairs = [*zip(first.values, second.values), *([(first.period, second.period or 0)] if first.period else [])]
    return max(abs(a - b) / (abs(a) if abs(a) > 1e-6 else 1) for a, b in pairs)


def compare(expected: list[Point], found: list[Point]) -> tuple[float, list[str]]:
    """Pairs the points off. Gives the worst difference within a pair, and what is wrong."""
    left = list(found)
    worst = 0.0
    faults = []
    for point in expected:
        alike = [other for other in left if other.kind == point.kind and difference(other.values, point.values, 1) < 1e-3]
        if not alike:
            faults.append(f"missed: {point}")
            continue
        partner = min(alike, key=lambda other: distance(point, other))
        left.remove(partner)
        worst = max(worst, distance(point, partner))
        if distance(point, partner) > TOLERANCE:
            faults.append(f"AUTO has {point}; Trophic has {partner}")
    return worst, faults + [f"invented: {point}" for point in left]


def check(program: Path, case: Case, folder: Path) -> bool:
    expected, auto_seconds = reference(case, folder)
    found, seconds = trophic.sweep(program, case, folder)
    worst, faults = compare(expected, found)
    verdict = "DIFFERENT" if faults else "same"
    print(ROW.format(case.name, len(expected), f"{worst:.1e}", f"{auto_seconds:.2f}", f"{seconds:.2f}", verdict))
    for fault in faults:
        print(f"    {fault}")
    return not faults


def show(case: Case, folder: Path) -> None:
    print(f"{case.name}\n  model: {case.built_in or case.text()}\n  options: {' '.join(trophic.options(case))}")
    for point in reference(case, folder)[0]:
        print(f"    {point}")


def release_build() -> Path:
    subprocess.run([ROOT / "packaging/bootstrap", "build", "trophic"], stdout=sys.stderr, check=True)
    return ROOT / "build/release/bin/trophic"


def main() -> int:
    cases = {case.name: case for case in CASES}
    parser = argparse.ArgumentParser(
        usage="tests/auto/run [--reference] [path to trophic] [case names]",
        description=f"{__doc__} Without a path, Trophic is built first.",
        epilog=f"The cases: {', '.join(cases)}.",
    )
    parser.add_argument("words", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--reference", action="store_true", help="print AUTO's points only")
    arguments = parser.parse_intermixed_args()
    names: list[str] = arguments.words
    program = Path(names.pop(0)).resolve() if names and names[0] not in cases and Path(names[0]).is_file() else None
    if unknown := [name for name in names if name not in cases]:
        parser.error(f"neither a program nor a case: {', '.join(unknown)}")

    if arguments.reference:
        program = None
    else:
        program = program or release_build()
        print(ROW.format("case", "points", "difference", "AUTO (s)", "Trophic (s)", "").rstrip())
    passed = True
    for name in names or cases:
        with tempfile.TemporaryDirectory() as folder:
            try:
                if program:
                    passed &= check(program, cases[name], Path(folder))
                else:
                    show(cases[name], Path(folder))
            except (AutoFailed, trophic.TrophicFailed) as error:
                print(f"{name}: {type(error).__name__}: {error}")
                passed = False
        sys.stdout.flush()
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
