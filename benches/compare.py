#!/usr/bin/env python3
"""Time Edgewise and its peers in one run, and print Markdown tables. The status is 1 if a target is missed."""
import argparse
import contextlib
import io
import json
import operator
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
SMALL, LARGE, HUGE = 10_000, 100_000, 1_000_000
PEERS = [("maxgraph", 1000), ("cytoscape", SMALL), ("cytoscape", LARGE)]
NAMES = {"maxgraph": "maxGraph", "cytoscape": "Cytoscape.js"}
COMMON = ["open_ms", "pan_ms", "edit_ms", "pan_fit_ms", "zoom_ms", "peak_mb"]
OURS = ["p95_ms", "settle_ms", "slowest_settle_ms", "redraw_ms", "wrong_pixels", "blit_ms"]
OPERATIONS = [f"{name}_ms" for name in "hit search save select_all drag slowest_drag drop copy delete undo paste".split()]
MARK = "<!-- measured -->\n"
PARTS = ["grids", "peers", "odd"]


def generate(folder, script, *arguments):
    path = folder / f"{arguments[0]}.drawio"
    if not path.exists():
        text = subprocess.run([sys.executable, HERE / script, *map(str, arguments)], stdout=subprocess.PIPE, check=True).stdout
        path.write_bytes(text)
    return path


def measure(command, runs):
    """The median of each figure over the runs."""
    print(*command, file=sys.stderr)
    results = [json.loads(subprocess.run(command, cwd=HERE, stdout=subprocess.PIPE, check=True).stdout) for _ in range(runs)]
    return {key: statistics.median(result[key] for result in results) if isinstance(value, (int, float)) else value
            for key, value in results[0].items()}


def cell(value):
    if isinstance(value, (int, float)):
        return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"
    return str(value)


def table(head, rows):
    for row in [head, ["---"] * len(head), *rows]:
        print("|", " | ".join(map(cell, row)), "|")
    print()


def figures(title, results, keys):
    if results:
        table([title, *(key.removesuffix("_ms") for key in keys)], [[name, *map(result.get, keys)] for name, result in results.items()])


def targets(ours, peers):
    """Each target as its words, the ratio that was measured, a comparison and the bound."""
    bounds = {SMALL: dict(open_ms=5, pan_ms=8, edit_ms=5, pan_fit_ms=30, zoom_ms=1),
              LARGE: dict(open_ms=20, pan_ms=50, edit_ms=50, pan_fit_ms=50, zoom_ms=50, peak_mb=3)}
    for cells, factors in bounds.items():
        if peer := peers.get(("cytoscape", cells)):
            for key, factor in factors.items():
                yield f"{cells:,}: Cytoscape.js's {key} over ours", peer[key] / ours[cells][key], operator.ge, factor
    for key, factor in dict(pan_ms=2, pan_fit_ms=2, p95_ms=5, settle_ms=100).items():
        yield f"{LARGE:,}: {key} over blit_ms", ours[LARGE][key] / ours[LARGE]["blit_ms"], operator.le, factor
    growth = {(LARGE, SMALL): dict(pan_ms=1.5, edit_ms=1.5, zoom_ms=2, open_ms=10, peak_mb=10),
              (HUGE, LARGE): dict(open_ms=12, pan_ms=2, edit_ms=2)}
    for (more, fewer), factors in growth.items():
        for key, factor in factors.items():
            yield f"{more:,} over {fewer:,}: {key}", ours[more][key] / ours[fewer][key], operator.le, factor
    yield f"{HUGE:,}: peak_mb", ours[HUGE]["peak_mb"], operator.le, 2000


def compare(args, folder):
    load = os.getloadavg()[0]
    bench = lambda path, runs, *options: measure([args.cli.resolve(), "bench", path, "--json", *options], runs)
    grid = lambda cells: generate(folder, "make-large.py", cells)
    ours = {cells: bench(grid(cells), args.runs) for cells in (1000, SMALL, LARGE, HUGE) if "grids" in args.only}
    peers = {(peer, cells): measure(["node", "peer-bench.mjs", peer, grid(cells)], 1) for peer, cells in PEERS if "peers" in args.only}
    odd = {}
    if "odd" in args.only:
        kinds = [["crossing"], ["nested"], ["hub"], ["photos"]] + [["tiled", args.pages]] * bool(args.pages)
        files = {"grid of 50,000": grid(50_000)} | {kind[0]: generate(folder, "make-odd.py", *kind) for kind in kinds}
        odd = {name: bench(path, 1, "--operations") for name, path in files.items()}

    named = {f"Edgewise, {cells:,}": result for cells, result in ours.items()}
    figures("Program, cells", named | {f"{NAMES[peer]}, {cells:,}": result for (peer, cells), result in peers.items()}, COMMON)
    figures("Program, cells", named, OURS)
    figures("Diagram", odd, COMMON + OURS[:-1])
    figures("Diagram", odd, OPERATIONS)
    rows = [[words, ratio, f"at {'least' if holds is operator.ge else 'most'} {bound:,}", "met" if holds(ratio, bound) else "MISSED"]
            for words, ratio, holds, bound in (targets(ours, peers) if ours else [])]
    if rows:
        table(["Figure", "Measured", "Target", "Result"], rows)
    adapter = next((result["adapter"] for result in (ours | odd).values()), "none")
    print(f"Adapter: {adapter}. Cores: {os.cpu_count()}. Load average before the run: {load:.1f}. Runs of Edgewise on each grid: {args.runs}.")
    return any(row[-1] == "MISSED" for row in rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path, help="a release build of edgewise-cli")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    parser.add_argument("--runs", type=int, default=3, help="runs of Edgewise on each grid")
    parser.add_argument("--pages", type=Path, help="a folder of real .drawio files to tile to 100,000 cells")
    parser.add_argument("--keep", type=Path, help="a folder that keeps the generated diagrams between runs")
    parser.add_argument("--into", type=Path, help=f"a page whose text between two lines of {MARK.strip()} is replaced")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary, contextlib.redirect_stdout(io.StringIO()) as tables:
        folder = (args.keep or Path(temporary)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        missed = compare(args, folder)
    print(tables.getvalue(), end="")
    if args.into:
        before, _, after = args.into.read_text().split(MARK)
        args.into.write_text(f"{before}{MARK}\n{tables.getvalue()}\n{MARK}{after}")
    return missed


if __name__ == "__main__":
    sys.exit(main())
