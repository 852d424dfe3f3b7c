#!/usr/bin/env python3
"""Simulates a wheat harvest for a field book: simulate.py plans/PLAN_ID/fieldbook.csv > harvest.csv

Yield is in tonnes per hectare and N in kilograms per hectare. README.md in the folder above lists the true values.
"""

import csv
import random
import sys
from collections import defaultdict

SEED = 1
# Each variety's yield without nitrogen, and its gain from the first kilogram.
VARIETIES = {"Early": (4.6, 0.022), "Short": (3.8, 0.036), "Tall": (4.2, 0.026)}
CURVATURE = -0.00008
REPLICATE, ERROR = 0.09, 0.04  # variances

draw = random.Random(SEED)
replicates: defaultdict[str, float] = defaultdict(lambda: draw.gauss(0, REPLICATE**0.5))
harvest = csv.writer(sys.stdout, lineterminator="\n")
harvest.writerow(["plot_id", "yield"])
with open(sys.argv[1], encoding="utf-8-sig", newline="") as book:
    for plot in csv.DictReader(book):
        base, slope = VARIETIES[plot["variety"]]
        rate = float(plot["N"])
        expected = base + slope * rate + CURVATURE * rate**2 + replicates[plot["rep"]]
        harvest.writerow([plot["plot_id"], f"{draw.gauss(expected, ERROR**0.5):.2f}"])
