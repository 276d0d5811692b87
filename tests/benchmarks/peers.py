"""The same work in SciPy, Matplotlib and XPPAUT. All times are in milliseconds."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from scipy.integrate import odeint


def median_time(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times)


def rates(state: Any, _time: float) -> list[Any]:
    x, y = state
    return [2 * x - 2 * x * y, x * y - y]


def matplotlib_frame() -> float:
    """Solves again, updates the artists of both plots, and redraws into memory."""
    figure = Figure(figsize=(15.4, 9.8), dpi=100)
    canvas = FigureCanvasAgg(figure)
    over_time, phase = figure.subplots(1, 2)
    times = np.linspace(0, 20, 1000)
    grid = np.meshgrid(np.linspace(0.1, 4.4, 20), np.linspace(0.1, 2.9, 25))
    path = odeint(rates, [3, 2], times)
    (prey,) = over_time.plot(times, path[:, 0], lw=1.8, label="Prey")
    (predators,) = over_time.plot(times, path[:, 1], "--", lw=1.8, label="Predators")
    over_time.legend(loc="upper right")
    (orbit,) = phase.plot(*path.T, "k", lw=1.8)
    field = phase.quiver(*grid, *rates(grid, 0), color="gray")
    phase.axhline(1)
    phase.axvline(1)
    phase.plot([0, 1], [0, 1], "ko")

    def frame() -> None:
        solved = odeint(rates, [3, 2], times, rtol=1e-9, atol=1e-9)
        prey.set_ydata(solved[:, 0])
        predators.set_ydata(solved[:, 1])
        orbit.set_data(*solved.T)
        field.set_UVC(*rates(grid, 0))
        canvas.draw()

    return median_time(frame, 40)


def scipy_solve() -> float:
    return median_time(lambda: odeint(rates, [3, 2], [0, 200], rtol=1e-9, atol=1e-9, mxstep=10**6), 20)


def xppaut_solve() -> float:
    """The whole process, since that is the only way to run it."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.ode").write_text(
            "x'=2*x-2*x*y\ny'=x*y-y\ninit x=3,y=2\n"
            "@ total=200,dt=0.05,meth=5dp,tol=1e-9,atol=1e-9,maxstor=10000\ndone\n"
        )
        command = ["xppaut", "model.ode", "-silent"]
        return median_time(lambda: subprocess.run(command, cwd=folder, capture_output=True, check=True), 10)
