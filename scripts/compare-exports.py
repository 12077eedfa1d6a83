#!/usr/bin/env python3
"""Compare the CPU picture, and SVG and PDF exports drawn by other programs, with the GPU picture.

    compare-exports.py CLI FOLDER [--every N] [--only TEXT] [--out DIR] [--min PERCENT]

Takes the first page of each diagram in FOLDER. Needs rsvg-convert, pdftoppm, numpy, scipy and pillow.
For each miss it writes a sheet of the GPU picture, the other one and their difference.
"""
import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageFilter
from scipy.ndimage import maximum_filter, minimum_filter

PASS = 0.97
MAX_SIDE = 1600
PDF_OVERSAMPLING = 3  # poppler moves thin lines and glyphs to whole pixels, so it draws larger and is scaled down


def run(*command: object) -> None:
    subprocess.run([str(part) for part in command], check=True, capture_output=True, timeout=120)


def score(want: Image.Image, got: Image.Image, sheet: Path) -> float:
    """The share of the detail in two pictures that the other also shows, within about a pixel."""
    if want.size != got.size:
        return 0.0
    a, b = (np.asarray(i.filter(ImageFilter.GaussianBlur(1)), dtype=np.int16) for i in (want, got))
    low_a, high_a, low_b, high_b = (f(i, (3, 3, 1)) for i in (a, b) for f in (minimum_filter, maximum_filter))
    slack = 14 + np.minimum(high_a - low_a, high_b - low_b) * 3 // 10
    wrong = ((a < low_b - slack) | (a > high_b + slack) | (b < low_a - slack) | (b > high_a + slack)).any(axis=2)
    detail = wrong | (high_a - low_a > 14).any(axis=2)
    share = 1 - 2 * wrong.sum() / max(detail.sum() + wrong.sum(), 1)
    if share < PASS:
        marked = np.asarray(want) // 4 + 191
        marked[wrong] = (255, 0, 0)
        Image.fromarray(np.hstack([np.asarray(want), np.asarray(got), marked])).save(sheet, compress_level=1)
    return float(share)


def compare(cli: str, diagram: Path, out: Path) -> dict[str, float]:
    def export(name: str, *options: object) -> Path:
        run(cli, "export", diagram, "-o", out / name, "--page", 1, *options)
        return out / name

    def load(path: Path) -> Image.Image:
        return Image.open(path).convert("RGB")

    gpu = export("gpu.png", "--backend", "gpu")
    scale = min(1, MAX_SIDE / max(Image.open(gpu).size))
    want = load(gpu if scale == 1 else export("gpu.png", "--backend", "gpu", "--scale", scale))
    whole = (0, 0, *want.size)
    run("rsvg-convert", export("page.svg", "--scale", scale), "-o", out / "svg.png")
    run("pdftoppm", "-r", 96 * PDF_OVERSAMPLING, "-singlefile", export("page.pdf", "--scale", scale), out / "pdf")
    pictures = {
        "cpu": load(export("cpu.png", "--backend", "cpu", "--scale", scale)),
        # Both programs round a fractional size up.
        "svg": load(out / "svg.png").crop(whole),
        "pdf": load(out / "pdf.ppm").reduce(PDF_OVERSAMPLING).crop(whole),
    }
    return {way: score(want, got, out / f"{diagram.name}.{way}.png") for way, got in pictures.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cli")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--every", type=int, default=1, help="every Nth file")
    parser.add_argument("--only", default="", help="files whose name contains this")
    parser.add_argument("--out", type=Path, help="where the sheets go")
    parser.add_argument("--min", type=float, default=0, help="per cent of pages that must match in each way")
    args = parser.parse_args()
    out = args.out or Path(tempfile.mkdtemp(prefix="compare-exports-"))
    out.mkdir(parents=True, exist_ok=True)

    scores: dict[str, list[float]] = {"cpu": [], "svg": [], "pdf": []}
    diagrams = sorted(path for path in args.folder.iterdir() if args.only in path.name)[::args.every]
    if not diagrams:
        parser.error("no diagram is selected")
    for diagram in diagrams:
        try:
            found = compare(args.cli, diagram, out)
        except subprocess.SubprocessError as error:
            print(f"{diagram.name}: {error} {error.stderr}")
            found = dict.fromkeys(scores, 0.0)
        for way, value in found.items():
            scores[way].append(value)
            if value < PASS:
                print(f"{diagram.name}: {way} {value:.3f}", flush=True)

    print(f"sheets in {out}")
    matches = {way: sum(value >= PASS for value in values) for way, values in scores.items()}
    for way, values in scores.items():
        print(f"{way}: {matches[way]}/{len(values)} match, median {statistics.median(values):.3f}, lowest {min(values):.3f}")
    return 0 if 100 * min(matches.values()) / len(diagrams) >= args.min else 1


if __name__ == "__main__":
    sys.exit(main())
