#!/usr/bin/env python3
"""Simulates a maize harvest: simulate.py FIELDBOOK [SECOND_FIELDBOOK] > harvest.csv

Given the field books of two seasons, it prints the second's harvest, with the same true entries.
Yield is in tonnes per hectare and stand in plants per plot. README.md in the folder above lists the true values.
"""

import csv
import random
import sys
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

SEED = 1
MEAN_YIELD = 8.0
CHECK_ADVANTAGE = 0.5
SITE, REPLICATE, BLOCK, ENTRY, ENTRY_BY_SITE = 1.0, 0.05, 0.05, 0.30, 0.15  # variances within a season
ENTRY_LASTS, ENTRY_BY_SITE_LASTS = 0.25, 0.05  # the parts of those two that come back in the second season
ERROR = {"Brook": 0.15, "Hill": 0.20, "Lake": 0.25, "Marsh": 0.25, "Ridge": 0.30, "Vale": 0.35}
PATCHES, ROW_CORRELATION, COLUMN_CORRELATION = 0.80, 0.85, 0.70  # the soil's variance, and its likeness to the next plot's
SEEDS_SOWN, EMERGENCE = 50, 0.8
STAND_SLOPE, NEIGHBOURS_SLOPE = 0.12, -0.03
LOST = 0.005  # the chance that a plot's yield is lost

Effects = defaultdict[object, float]

draw = random.Random(SEED)
usual_stand = SEEDS_SOWN * EMERGENCE


def effects(variance: float) -> Effects:
    """A normal effect for each key, drawn when the key is first used."""
    return defaultdict(lambda: draw.gauss(0, variance**0.5))


def next_season(last: Effects, variance: float, lasting: float) -> Effects:
    """New effects of the same variance, whose covariance with the last season's is the lasting part."""
    new = effects(variance)
    new.update({key: lasting / variance * value + draw.gauss(0, (variance - lasting**2 / variance) ** 0.5) for key, value in last.items()})
    return new


def smooth(line: list[float], correlation: float) -> list[float]:
    """Independent values, made into a first-order autoregression of the same variance."""
    return list(accumulate(line, lambda last, new: correlation * last + (1 - correlation**2) ** 0.5 * new))


def soil(rows: int, columns: int) -> list[list[float]]:
    """One site's patches, by column and then by row."""
    along = [smooth([draw.gauss(0, PATCHES**0.5) for _ in range(columns)], COLUMN_CORRELATION) for _ in range(rows)]
    return [smooth(list(column), ROW_CORRELATION) for column in zip(*along)]


def harvest(field_book: str, entries: Effects, interactions: Effects) -> Iterator[str]:
    with open(field_book, encoding="utf-8-sig", newline="") as file:
        plots = list(csv.DictReader(file))
    stands = {
        (plot["site"], plot["row"], int(plot["column"])): sum(draw.random() < EMERGENCE for _ in range(SEEDS_SOWN))
        for plot in plots
    }
    sites, replicates, blocks = map(effects, (SITE, REPLICATE, BLOCK))
    rows, columns = (max(int(plot[side]) for plot in plots) for side in ("row", "column"))
    soils = {site: soil(rows, columns) for site in dict.fromkeys(plot["site"] for plot in plots)}

    yield "plot_id,stand,yield"
    for plot in plots:
        site, row, column, entry = plot["site"], plot["row"], int(plot["column"]), plot["entry"]
        stand = stands[site, row, column]
        neighbours = sum(stands.get((site, row, column + step), usual_stand) for step in (-1, 1))
        value = (
            MEAN_YIELD
            + sites[site]
            + replicates[site, plot["rep"]]
            + blocks[site, plot["rep"], plot["block"]]
            + soils[site][column - 1][int(row) - 1]
            + entries[entry]
            + (CHECK_ADVANTAGE if entry.startswith("Check") else 0)
            + interactions[site, entry]
            + STAND_SLOPE * (stand - usual_stand)
            + NEIGHBOURS_SLOPE * (neighbours - 2 * usual_stand)
            + draw.gauss(0, ERROR[site] ** 0.5)
        )
        yield ",".join((plot["plot_id"], str(stand), "NA" if draw.random() < LOST else f"{value:.2f}"))


def main(first: str, second: str = "") -> None:
    entries, interactions = effects(ENTRY), effects(ENTRY_BY_SITE)
    lines = list(harvest(first, entries, interactions))
    if second:
        entries = next_season(entries, ENTRY, ENTRY_LASTS)
        lines = list(harvest(second, entries, next_season(interactions, ENTRY_BY_SITE, ENTRY_BY_SITE_LASTS)))
    print(*lines, sep="\n")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
