"""Runs Trophic's sweep of a case, and reads its special points."""

import json
import subprocess
import time
from pathlib import Path

from problem import Case, Point

LOOPS = ("homoclinic", "heteroclinic")


class TrophicFailed(Exception):
    pass


def options(case: Case) -> list[str]:
    words = [word for name, (low, high) in case.vary.items() for word in ("--vary", f"{name}={low}:{high}")]
    if case.built_in:
        words += [word for name, value in case.values.items() for word in ("--set", f"{name}={value}")]
    return words


def sweep(program: Path, case: Case, folder: Path) -> tuple[list[Point], float]:
    """The points, and the seconds that they took."""
    typed = folder / "model.txt"
    typed.write_text(case.text())
    command = [str(program), "sweep", case.built_in or str(typed), *options(case), "--samples", "0", "--json"]
    began = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True)
    seconds = time.perf_counter() - began
    if done.returncode:
        raise TrophicFailed(done.stderr.strip() or f"exit status {done.returncode}")

    report = json.loads(done.stdout)
    if len(case.vary) == 2:
        return [Point(p["type"], tuple(p["values"][name] for name in case.vary)) for p in report.get("points", [])], seconds
    points = [Point(p["type"], (p["value"],)) for p in report["bifurcations"]]
    for p in report.get("cycle_bifurcations", []):
        points.append(Point(p["type"], (p["value"],), None if p["type"] in LOOPS else p["period"]))
    return points, seconds
