"""What the benchmarks share: where Furrow is, and how a process is timed."""
import os
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
FURROW = HERE.parent / "furrow"
RELEASE = "3ae0705"
# A process that takes longer is run only once.
LONG_SECONDS = 30


def measure(command: list) -> tuple[bytes, float, float]:
    """The output, seconds and peak megabytes of one process."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return output, seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def checkout(folder: Path) -> Path:
    """Unpacks the first release, to compare with."""
    folder.mkdir()
    archive = subprocess.run(["git", "archive", RELEASE], cwd=HERE.parent, stdout=subprocess.PIPE, check=True).stdout
    subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)
    return folder
