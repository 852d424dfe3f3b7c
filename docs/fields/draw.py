#!/usr/bin/env python3
"""Draws the pictures of designs.md: plans each command of its first table, and draws the field book as SVG.

Usage:  docs/fields/draw.py [FURROW]      FURROW is the launcher, by default the checkout's.
"""
import csv
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
SIDE = 20
MARGIN = 2
GAP_BETWEEN_SITES = 8
# Options that only make a picture wider than it is tall, so that the table stays short.
WIDE = {
    "alpha": "--width 8 --side-by-side",
    "lattice": "--width 8 --side-by-side",
    "row-column": "--width 10 --side-by-side",
    "crd": "--width 8",
    "two-plot": "--width 8",
    "split-plot": "--width 8",
    "strip-plot": "--side-by-side",
}
CROSSED = ("row-column", "latin-square", "augmented-row-column", "strip-plot")


@dataclass(frozen=True)
class Plot:
    site: str
    row: int
    column: int
    replicate: str
    block: str
    label: str
    followed_by: str
    check: bool


def plots_of(furrow: str, command: str) -> list[Plot]:
    words = command.split()
    words += WIDE.get(words[0], "").split()
    with tempfile.TemporaryDirectory() as plans:
        made = subprocess.check_output([furrow, "plan", *words, "--seed", "1", "--plans", plans, "--json"])
        with open(Path(json.loads(made)["directory"]) / "fieldbook.csv", encoding="utf-8-sig") as book:
            return [
                Plot(row["site"], int(row["row"]), int(row["column"]), row["rep"], row["block"],
                     re.sub("^G0*|:", "", row["entry"]), row["main"] or row["entry"], row["check"] == "yes")
                for row in csv.DictReader(book)
            ]


def picture(family: str, plots: list[Plot]) -> str:
    """Green goes to the first entry or main-plot level; in a p-rep field, to all that have a second plot."""
    counts = Counter(plot.followed_by for plot in plots if not plot.check)
    followed = {name for name in counts if counts[name] > 1} if family == "p-rep" else {min(counts)}
    sites = sorted({plot.site for plot in plots})
    site_width = SIDE * max(plot.column for plot in plots) + GAP_BETWEEN_SITES
    at = {(plot.site, plot.row, plot.column): plot for plot in plots}
    cells, labels, thin, heavy = [], [], set(), set()
    for plot in plots:
        x = MARGIN + site_width * sites.index(plot.site) + SIDE * (plot.column - 1)
        y = MARGIN + SIDE * (plot.row - 1)
        fill = "#ccc" if plot.check else "#9ed9b5" if plot.followed_by in followed else "#fff"
        cells.append(f'<path d="M{x} {y}h{SIDE}v{SIDE}h-{SIDE}z" fill="{fill}"/>')
        labels.append(f'<text x="{x + SIDE // 2}" y="{y + 14}">{plot.label}</text>')
        edges = {(-1, 0): f"M{x} {y}h{SIDE}", (1, 0): f"M{x} {y + SIDE}h{SIDE}",
                 (0, -1): f"M{x} {y}v{SIDE}", (0, 1): f"M{x + SIDE} {y}v{SIDE}"}
        for (down, across), edge in edges.items():
            beyond = at.get((plot.site, plot.row + down, plot.column + across))
            if beyond is None or beyond.replicate != plot.replicate:
                heavy.add(edge)
            elif family in CROSSED or beyond.block != plot.block:
                thin.add(edge)
    width = 2 * MARGIN + site_width * len(sites) - GAP_BETWEEN_SITES
    height = 2 * MARGIN + SIDE * max(plot.row for plot in plots)
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">',
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
        f'<g stroke="#e4e4e4">{"".join(cells)}</g>',
        f'<path stroke="#444" d="{"".join(sorted(thin))}"/>',
        f'<path stroke="#111" stroke-width="3" stroke-linecap="square" d="{"".join(sorted(heavy))}"/>',
        f'<g font-family="sans-serif" font-size="10" text-anchor="middle">{"".join(labels)}</g>',
        "</svg>\n",
    ])


def main() -> None:
    furrow = sys.argv[1] if len(sys.argv) > 1 else str(HERE.parents[1] / "furrow")
    page = (HERE.parent / "designs.md").read_text(encoding="utf-8")
    for command, family in re.findall(r"`([^`]+)` \| !\[.*?]\(fields/(.+?)\.svg\)", page):
        (HERE / f"{family}.svg").write_text(picture(family, plots_of(furrow, command)), encoding="utf-8")


if __name__ == "__main__":
    main()
