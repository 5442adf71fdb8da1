#!/usr/bin/env python3
"""Times `entropane report`, as a whole process, against komm's HuffmanCode.

    pip install komm==0.36.0
    cargo build --release
    python3 benches/against_komm.py target/release/entropane
"""

import os
import statistics
import subprocess
import sys
import time

import komm


def komm_seconds() -> float:
    start = time.perf_counter()
    komm.HuffmanCode([0.9, 0.1], source_block_size=16)
    return time.perf_counter() - start


def process_seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def peak_megabytes(command: list[str]) -> float:
    """A child inherits its parent's peak, so a fresh, small interpreter starts it."""
    probe = (
        "import resource, subprocess, sys;"
        "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(subprocess.check_output([sys.executable, "-S", "-c", probe, *command]))
    return peak / (1024 * 1024 if sys.platform == "darwin" else 1024)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    peer = statistics.median(komm_seconds() for _ in range(3))
    print(f"komm at n = 16: {peer:.2f} s, without its import")
    for n, repeats in ((16, 200), (1000, 9)):
        command = [os.path.abspath(sys.argv[1]), "report", "0.9", "0.1", "-n", str(n), "--rows", "0"]
        ours = statistics.median(process_seconds(command) for _ in range(repeats))
        memory = peak_megabytes(command)
        print(f"entropane at n = {n}: {1000 * ours:.1f} ms, {peer / ours:.0f} times as fast, at most {memory:.0f} MB")


if __name__ == "__main__":
    main()
