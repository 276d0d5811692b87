"""Runs the benchmarks and their baselines one after another, and prints a Markdown table."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import peers

Figures = dict[str, dict[str, float]]


def run_benchmarks(programs: Path, pattern: str, scale: int = 1) -> Figures:
    output = subprocess.run(
        [programs / "benchmarks", f"--benchmark_filter={pattern}", "--benchmark_format=json"],
        env={**os.environ, "QT_SCALE_FACTOR": str(scale)},
        stdout=subprocess.PIPE,
        check=True,
    ).stdout
    return {
        entry["name"].split("/iterations")[0].removesuffix("/real_time"): {**entry, "ms": entry["real_time"] / 1e6}
        for entry in json.loads(output)["benchmarks"]
    }


def start_time(programs: Path) -> float:
    began = time.perf_counter()
    command = [str(programs / "benchmarks"), "--benchmark_filter=firstPicture"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        for line in process.stderr or []:
            if "first picture" in line:
                return 1000 * (time.perf_counter() - began)
    raise RuntimeError("The window drew no picture.")


def memory_and_idle_share(programs: Path) -> tuple[float, float]:
    """Of the program itself, once its first run has played to the end."""
    with subprocess.Popen([programs / "trophic"]) as process:

        def processor_seconds() -> float:
            fields = Path(f"/proc/{process.pid}/stat").read_text().split()
            return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")

        time.sleep(13)
        before = processor_seconds()
        time.sleep(4)
        share = (processor_seconds() - before) / 4
        peak = Path(f"/proc/{process.pid}/status").read_text().split("VmHWM:")[1].split()[0]
        process.kill()
    return int(peak) * 1024 / 1e6, share


def row(work: str, ours: str, baseline: str, target: str, met: bool) -> None:
    print(f"| {work} | {ours} | {baseline} | {target} | {'yes' if met else '**no**'} |")


def spread(frames: dict[str, float]) -> str:
    return f"{frames['median']:.1f} ms; 95% within {frames['p95']:.1f}"


def report_frames(got: Figures, doubled: Figures) -> None:
    first = got["sliderToPixels/20/0"]
    peer = peers.matplotlib_frame()
    ratio = peer / first["median"]
    baseline = f"SciPy and Matplotlib {peer:.0f} ms: {ratio:.1f}×"
    row("Slider to pixels", spread(first), baseline, "6×; 95% within 16 ms", ratio >= 6 and first["p95"] <= 16)
    for extras, work, limit in ((0, "The same to t = 200", 16), (20, "And with 20 more trajectories", 33)):
        frames, stock = got[f"sliderToPixels/200/{extras}"], got[f"stockQCustomPlot/{extras}"]["ms"]
        baseline = f"stock QCustomPlot {stock:.0f} ms: {stock / frames['median']:.0f}×"
        row(work, spread(frames), baseline, f"95% within {limit} ms", frames["p95"] <= limit)
    sharp = doubled["sliderToPixels/20/0"]
    ratio = sharp["median"] / first["median"]
    row("The first row at 200%", spread(sharp), f"{ratio:.1f}× its time at 100%", "at most 3×", ratio <= 3)
    frames = got["particleFrames"]
    row("A frame with 2000 particles", spread(frames), "", "60 a second", frames["p95"] <= 1000 / 60)
    early, late = got["keepGoing/60"], got["keepGoing/3600"]
    row(
        "A frame after an hour of “keep going”",
        f"{late['median']:.1f} ms, {late['megabytes']:.0f} MB",
        f"after a minute {early['median']:.1f} ms, {early['megabytes']:.0f} MB",
        "flat, within 20%",
        all(late[key] <= 1.2 * early[key] for key in ("median", "megabytes")),
    )
    for work in ("analysis", "sweep", "fit", "ensemble"):
        longest = got[f"longestStall/{work}"]["longest"]
        row(f"Longest stall: {work}", f"{longest:.0f} ms", "", "under 30 ms", longest < 30)


def report_engine(got: Figures) -> None:
    ours, odeint = got["solveAtEqualError"], got["solveWithOdeint"]
    ratio = ours["ms"] / odeint["ms"]
    row(
        "Solving to t = 200",
        f"{ours['ms']:.2f} ms, error {ours['error']:.1e}",
        f"compiled Odeint {odeint['ms']:.2f} ms, error {odeint['error']:.1e}: {ratio:.2f}× its time. "
        f"SciPy {peers.scipy_solve():.0f} ms, XPPAUT {peers.xppaut_solve():.0f} ms",
        "at most 1.5×",
        ratio <= 1.5,
    )
    ratio = got["solveUntil/2000"]["ms"] / got["solveUntil/200"]["ms"]
    row("Ten times the end time", f"{got['solveUntil/2000']['ms']:.1f} ms", f"{ratio:.1f}× the time", "at most 12×", ratio <= 12)
    for work, suffix in (("field", ""), ("particles", ""), ("basins", "/33")):
        batched, single = got[f"{work}InBatches{suffix}"]["ms"], got[f"{work}PointByPoint"]["ms"]
        baseline = f"one point at a time {single:.2g} ms: {single / batched:.1f}×"
        row(f"{work.capitalize()} in batches", f"{batched:.2g} ms", baseline, "4×", single >= 4 * batched)
    webs = {kind: got[f"analyzeWeb/{kind}"]["ms"] / 1000 for kind in ("competition", "rivalry", "predation", "chain")}
    times = ", ".join(f"{kind} {seconds:.1f} s" for kind, seconds in webs.items())
    row("Analyzing 100 species", times, "", "2 s", max(webs.values()) <= 2)


def report_diagrams(got: Figures) -> None:
    diagrams = got["diagramsOfBuiltIns"]
    pairs = {name[2:]: 1000 * seconds for name, seconds in diagrams.items() if name.startswith("2:")}
    slow = ", ".join(f"`{name}` {ms:.0f}" for name, ms in pairs.items() if ms > 100)
    times = f"median of {len(pairs)}: {statistics.median(pairs.values()):.0f} ms" + (f"; {slow}" if slow else "")
    row("A diagram of two variables", times, "", "100 ms", not slow)
    for name in ("food-chain", "two-prey-switching"):
        row(f"A diagram of `{name}`", f"{diagrams['3:' + name]:.2f} s", "", "1 s", diagrams["3:" + name] <= 1)
    for work, kinds in (
        ("The slowest of four outcome maps of flows", ("enrichment", "competition", "budworm", "tanner")),
        ("The outcome map of `beddington`", ("beddington",)),
        ("The outcome map of `food-chain`", ("chain",)),
    ):
        first = max(got[f"outcomeMapOf/{kind}"]["first"] for kind in kinds)
        whole = max(got[f"outcomeMapOf/{kind}"]["ms"] / 1000 for kind in kinds)
        row(work, f"first picture {first:.2f} s, finished {whole:.1f} s", "", "0.2 s; 3 s", first <= 0.2 and whole <= 3)


def report_meadow(got: Figures) -> None:
    for threads, work in ((1, "A plane of 256² cells, one thread"), (2, "The same, two threads")):
        ours, plain = got[f"meadowFromEquations/{threads}"], got[f"meadowByPlainLoop/{threads}"]
        if abs(ours["mean"] / plain["mean"] - 1) > 1e-9:
            raise RuntimeError("The plain loop solves something else.")
        rate, plain_rate = (3 * each["cells"] / each["ms"] / 1000 for each in (ours, plain))
        baseline = f"a plain loop {plain_rate:.0f} million: {rate / plain_rate:.0%}"
        row(work, f"{rate:.0f} million cell-stages a second", baseline, "70%", rate >= 0.7 * plain_rate)
    cells, animals = got["meadowFrames/cells"], got["meadowFrames/animals"]
    for work, frames in (("256² cells", cells), (f"{animals['animals']:,.0f} animals", animals)):
        # The run has 60 states a second, and the first is on show before the clock starts.
        row(f"Playing {work}", f"{frames['frames']:.0f} new pictures a second", "", "60", frames["frames"] >= 59.5)


def main() -> None:
    programs = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(XDG_CONFIG_HOME=home, XDG_DATA_HOME=home, XDG_RUNTIME_DIR=home)
        got = run_benchmarks(programs, "-firstPicture|^limit/")
        print("| Work | Trophic | Baseline | Target | Met |\n| --- | --- | --- | --- | --- |")
        report_frames(got, run_benchmarks(programs, "sliderToPixels/20/", scale=2))
        report_engine(got)
        report_diagrams(got)
        report_meadow(got)
        start = statistics.median(start_time(programs) for _ in range(7))
        row("Start to first picture", f"{start:.0f} ms", "", "400 ms", start <= 400)
        memory, share = memory_and_idle_share(programs)
        row("Peak memory", f"{memory:.0f} MB", "", "120 MB", memory <= 120)
        row("Processor use when paused", f"{share:.1%}", "", "none", share == 0)


if __name__ == "__main__":
    main()
