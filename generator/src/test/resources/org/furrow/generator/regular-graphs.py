"""Writes regular-graphs.csv to standard output. Needs NumPy and nauty (McKay and Piperno, 2014)."""
import subprocess

import numpy as np


def graphs(n, degree, *flags):
    command = ["nauty-geng", "-q", f"-d{degree}", f"-D{degree}", *flags, str(n)]
    for line in subprocess.run(command, capture_output=True, check=True).stdout.split():
        bits = [(byte - 63) >> shift & 1 for byte in line[1:] for shift in range(5, -1, -1)]
        lower = np.zeros((n, n))
        lower[np.tril_indices(n, -1)] = bits[: n * (n - 1) // 2]
        yield lower + lower.T


print("treatments,replicates,designs,strongly_regular,best")
for n in range(2, 13):
    for r in range(2, 13):
        if n * r % 2 == 0:
            copies, left = divmod(r, n - 1)
            found = [a + copies * (1 - np.eye(n)) for a in graphs(n, left, *([] if copies else ["-c"]))]
            roots = [np.linalg.eigvalsh(r * np.eye(n) - a)[1:] / 2 for a in found]
            two_classes = sum(len(set(np.round(x, 8))) == 2 for x in roots)
            print(f"{n},{r},{len(found)},{two_classes},{max((n - 1) / sum(r / x) for x in roots):.10f}")
