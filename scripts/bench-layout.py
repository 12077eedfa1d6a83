#!/usr/bin/env python3
"""Time and score Edgewise's layouts beside Graphviz, on seeded graphs.

    bench-layout.py CLI [hierarchical] [organic] [scaling]      needs dot, sfdp, numpy and scipy

Each program is timed as a whole process that reads the same DOT file and writes positions. The exit status is 1
if a target is missed.
"""
import random
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix, csgraph
from scipy.spatial import Delaunay, cKDTree

WIDTH, HEIGHT = 108, 36
Edges = list[tuple[int, int]]


def dependencies(count: int) -> Edges:
    """Each vertex depends on an earlier one nearby, and every third on a second."""
    pick = random.Random(1)
    pairs = [(pick.randrange(max(0, v - 100), v), v) for v in range(1, count) for _ in range(1 + (v % 3 == 0))]
    return sorted(set(pairs))


def mesh(count: int) -> Edges:
    triangles = Delaunay(np.random.default_rng(1).random((count, 2))).simplices.tolist()
    return sorted({(min(t[i - 1], t[i]), max(t[i - 1], t[i])) for t in triangles for i in range(3)})


def network(count: int) -> Edges:
    """Well-connected vertices attract more edges."""
    pick, edges = random.Random(1), [(0, 1)]
    for v in range(2, count):
        edges += {(pick.choice(pick.choice(edges)), v) for _ in range(1 + (v % 5 == 0))}
    return edges


def timed(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True)
    return time.perf_counter() - start


def write_dot(folder: Path, edges: Edges, settings: str) -> Path:
    head = f'digraph{{{settings};node[shape=box,fixedsize=true,label="",width={WIDTH / 72},height={HEIGHT / 72}];edge[dir=none];'
    path = folder / "graph.dot"
    path.write_text(head + "".join(f"v{a}->v{b};" for a, b in edges) + "}")
    return path


def by_graphviz(program: str, source: Path) -> tuple[float, dict, list]:
    """Seconds, each vertex's centre, and each edge's ends and points."""
    seconds = timed(program, "-Tplain", source, "-o", source.with_suffix(".plain"))
    rows = [line.split() for line in source.with_suffix(".plain").read_text().replace("\\\n", "").splitlines()]
    centres = {row[1]: (float(row[2]) * 72, float(row[3]) * 72) for row in rows if row[0] == "node"}
    routes = [(row[1], row[2], np.array(row[4:4 + 2 * int(row[3])], float).reshape(-1, 2)[::3] * 72) for row in rows if row[0] == "edge"]
    return seconds, centres, routes


def by_cli(cli: str, algorithm: str, source: Path) -> tuple[float, dict, list]:
    result = source.with_suffix(".xml")
    result.unlink(missing_ok=True)
    seconds = timed(cli, "layout", source, "-o", result, "--algorithm", algorithm)
    cells = list(ElementTree.parse(result).iter("mxCell"))

    def place(element: ElementTree.Element) -> np.ndarray:
        return np.array([float(element.get(axis, 0)) for axis in "xy"])

    centres = {cell.get("id"): place(cell[0]) + (WIDTH / 2, HEIGHT / 2) for cell in cells if cell.get("vertex")}
    # The upright stubs between the shapes and the outermost waypoints cross nothing.
    routes = [(c.get("source"), c.get("target"), np.array([place(p) for p in c.iter("mxPoint")])) for c in cells if c.get("edge")]
    return seconds, centres, routes


def crossings(routes: list) -> int:
    """The pairs of edges that cross and share no end."""
    runs = np.array([(*a, *b, index) for index, (_, _, points) in enumerate(routes) for a, b in zip(points, points[1:])])
    runs = runs[np.argsort(runs[:, [1, 3]].min(axis=1))]
    tops, pairs = runs[:, [1, 3]].min(axis=1), set()

    def splits(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        sides = [(a[2] - a[0]) * (b[i + 1] - a[1]) - (a[3] - a[1]) * (b[i] - a[0]) for i in (0, 2)]
        return sides[0] * sides[1] < 0

    for index, run in enumerate(runs):
        others = runs[index + 1:np.searchsorted(tops, max(run[1], run[3]))].T
        pairs.update(frozenset((int(run[4]), int(other))) for other in others[4][splits(run, others) & splits(others, run)])
    return sum(len({end for index in pair for end in routes[index][:2]}) == 4 for pair in pairs)


def stress(centres: dict, edges: Edges) -> float:
    """The mean squared relative error of distances from 200 vertices to all others, at the best scale."""
    points = np.array([centres[f"v{v}"] for v in range(len(centres))])
    starts = np.random.default_rng(1).choice(len(points), 200, replace=False)
    matrix = coo_matrix((np.ones(len(edges)), tuple(zip(*edges))), shape=(len(points),) * 2)
    hops = csgraph.shortest_path(matrix, directed=False, unweighted=True, indices=starts)
    ratios = np.linalg.norm(points[starts, None] - points[None], axis=2)[hops > 0] / hops[hops > 0]
    return 1 - ratios.mean() ** 2 / (ratios**2).mean()


def overlaps(centres: dict) -> int:
    return len(cKDTree(np.array(list(centres.values())) / (WIDTH, HEIGHT)).query_pairs(0.999, p=np.inf))


def report(line: str, passed: bool) -> bool:
    print(f"{'ok    ' if passed else 'MISSED'} {line}", flush=True)
    return passed


def hierarchical(cli: str, folder: Path) -> list[bool]:
    source = write_dot(folder, dependencies(2000), "splines=polyline;nodesep=0.42;ranksep=0.7")
    (ours, _, our_routes), (theirs, _, their_routes) = by_cli(cli, "hierarchical", source), by_graphviz("dot", source)
    a, b = crossings(our_routes), crossings(their_routes)
    line = f"hierarchical, 2,000 vertices: {ours:.2f} s (dot {theirs:.2f} s, {theirs / ours:.1f}x), {a} crossings (dot {b})"
    return [report(line, theirs >= 5 * ours and a <= b)]


def organic(cli: str, folder: Path) -> list[bool]:
    results = []
    for make in (mesh, network):
        edges = make(10_000)
        source = write_dot(folder, edges, "overlap=true")
        (ours, our_centres, _), (theirs, their_centres, _) = by_cli(cli, "fast-organic", source), by_graphviz("sfdp", source)
        a, b, left = stress(our_centres, edges), stress(their_centres, edges), overlaps(our_centres)
        line = f"fast-organic, {make.__name__} of 10,000: {ours:.2f} s (sfdp {theirs:.2f} s, {theirs / ours:.1f}x), stress {a:.4f} (sfdp {b:.4f}), {left} overlaps"
        results.append(report(line, theirs >= 2 * ours and a <= 1.1 * b and not left))
    return results


def scaling(cli: str, folder: Path) -> list[bool]:
    results = []
    for make in (mesh, network):
        (small, _, _), (large, centres, _) = (by_cli(cli, "fast-organic", write_dot(folder, make(n), "overlap=true")) for n in (10_000, 100_000))
        line = f"fast-organic, {make.__name__} of 100,000: {large:.2f} s, {large / small:.1f}x that of 10,000, {overlaps(centres)} overlaps"
        results.append(report(line, large < 15 * small and not overlaps(centres)))
    return results


def main(cli: str, *chosen: str) -> int:
    parts = [part for part in (hierarchical, organic, scaling) if not chosen or part.__name__ in chosen]
    with tempfile.TemporaryDirectory() as folder:
        return int(not all([passed for part in parts for passed in part(cli, Path(folder))]))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
