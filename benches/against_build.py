#!/usr/bin/env python3
"""Times two builds of entropane on the heaviest kinds of work, and checks that they agree.

    python3 benches/against_build.py OLD NEW [--text FILE...] [--only WORD] [--rounds N]

The builds take turns, and the best round of each counts. A time is that of the whole process on
the CPU, user and system together. lz77 is also timed against zlib at level 6. The exit status is 1
if any two outputs differ.
"""

import argparse
import itertools
import json
import math
import os
import random
import string
import subprocess
import sys
import tempfile
import time
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

TEXT_BYTES = 4_000_000
# R(D) is found by iteration, so its last digits depend on the path that the iteration takes.
RATE_TOLERANCE = 1e-7

# A child inherits its parent's peak memory, so a fresh, small interpreter starts it.
PROBE = """
import resource, subprocess, sys
with open(sys.argv[1], "wb") as output:
    subprocess.run(sys.argv[2:], stdout=output, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


@dataclass
class Measurement:
    seconds: float
    megabytes: float
    output: bytes


def same_bytes(old: bytes, new: bytes) -> bool:
    return old == new


def holds(old: object, new: object) -> bool:
    """Whether every field of `old` is in `new`, with exactly the same value."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(key in new and holds(value, new[key]) for key, value in old.items())
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(holds, old, new))
    return old == new


def same_fields(old: bytes, new: bytes) -> bool:
    return holds(json.loads(old), json.loads(new))


def same_columns(old: bytes, new: bytes) -> bool:
    """A later build may add columns at the end."""
    old_rows = old.splitlines()
    new_rows = new.splitlines()
    if len(old_rows) != len(new_rows):
        return False
    return all((after + b",").startswith(before + b",") for before, after in zip(old_rows, new_rows))


def same_curve(old: bytes, new: bytes) -> bool:
    old_points = json.loads(old)["curve"]
    new_points = json.loads(new)["curve"]
    if len(old_points) != len(new_points):
        return False
    for before, after in zip(old_points, new_points):
        for key in ("distortion", "rate"):
            if not math.isclose(before[key], after[key], rel_tol=RATE_TOLERANCE, abs_tol=RATE_TOLERANCE):
                return False
    return True


def write_table(folder: Path) -> list[str]:
    generator = random.Random(1)
    path = folder / "table.csv"
    with path.open("w") as table:
        for symbol in range(1 << 20):
            table.write(f"s{symbol},{generator.randrange(10**8, 10**9)}\n")
    return ["report", "--table", str(path), "--rows", "0", "--format", "json"]


def write_chain(folder: Path) -> list[str]:
    generator = random.Random(2)
    path = folder / "chain.txt"
    with path.open("w") as matrix:
        for _ in range(256):
            matrix.write(" ".join(str(generator.randrange(10, 100)) for _ in range(256)) + "\n")
    return ["memory", "--matrix-file", str(path), "--to", "1", "--format", "json"]


def distortion_arguments(_folder: Path) -> list[str]:
    generator = random.Random(3)
    weights = [f"{value}={generator.randrange(1, 10**6)}" for value in range(128)]
    return ["distortion", *weights, "--measure", "squared", "--format", "json"]


def write_words(folder: Path, count: int) -> list[str]:
    letters = itertools.product(string.ascii_lowercase, repeat=4)
    path = folder / "words.txt"
    path.write_text(" ".join("".join(word) for word in itertools.islice(letters, count)))
    return ["trace", "--coder", "vitter", "--file", str(path), "--symbols", "words", "--format", "csv"]


def write_text(folder: Path, text: bytes) -> list[str]:
    path = folder / "english.txt"
    path.write_bytes(text)
    return ["encode", "--coder", "lz77", str(path), "-o", "-"]


@dataclass
class Work:
    name: str
    # Writes its input into a folder, and returns the arguments.
    prepare: Callable[[Path], list[str]]
    agree: Callable[[bytes, bytes], bool]
    # The bytes that zlib is timed on, if it is a peer.
    zlib_input: bytes | None = None
    # Whether it is timed as text, whose wording may change, and compared in another run as JSON.
    is_compared_as_json: bool = False


def metrics_work(name: str, arguments: str) -> Work:
    command = ["report", *arguments.split(), "-n", "1000", "--rows", "0"]
    return Work(name, lambda _folder: command, same_fields, is_compared_as_json=True)


def all_work(text: bytes) -> list[Work]:
    listing = "report 0.9 0.1 -n 16 --rows 65536 --format csv".split()
    return [
        metrics_work("Huffman, 0.9 at n = 1,000", "0.9 0.1"),
        metrics_work("Huffman, 0.83 at n = 1,000", "0.83 0.17"),
        metrics_work("Fano, 0.9 at n = 1,000", "0.9 0.1 --method fano"),
        Work("65,536 blocks as CSV", lambda _folder: listing, same_columns),
        Work("A table of 2^20 symbols", write_table, same_fields),
        Work("A chain of 256 states", write_chain, same_fields),
        Work("R(D) on 128 symbols", distortion_arguments, same_curve),
        Work("vitter, 4,444 words", lambda folder: write_words(folder, 4_444), same_columns),
        Work("vitter, 40,000 words", lambda folder: write_words(folder, 40_000), same_columns),
        Work("lz77, 4 MB of English", lambda folder: write_text(folder, text), same_bytes, text),
    ]


def measure(binary: str, arguments: list[str], folder: Path) -> Measurement:
    output = folder / "output"
    probe = [sys.executable, "-S", "-c", PROBE, str(output), os.path.abspath(binary), *arguments]
    seconds, peak = subprocess.check_output(probe).split()
    megabytes = int(peak) / (1024 * 1024 if sys.platform == "darwin" else 1024)
    return Measurement(float(seconds), megabytes, output.read_bytes())


def zlib_seconds(text: bytes) -> float:
    start = time.process_time()
    zlib.compress(text, 6)
    return time.process_time() - start


def compare(work: Work, old_binary: str, new_binary: str, rounds: int, folder: Path) -> bool:
    """Prints a row of the table, and returns whether the outputs agree."""
    arguments = work.prepare(folder)
    old_rounds = []
    new_rounds = []
    zlib_rounds = []
    for _ in range(rounds):
        old_rounds.append(measure(old_binary, arguments, folder))
        new_rounds.append(measure(new_binary, arguments, folder))
        if work.zlib_input is not None:
            zlib_rounds.append(zlib_seconds(work.zlib_input))
    old = min(old_rounds, key=lambda measurement: measurement.seconds)
    new = min(new_rounds, key=lambda measurement: measurement.seconds)
    if work.is_compared_as_json:
        old.output = measure(old_binary, [*arguments, "--format", "json"], folder).output
        new.output = measure(new_binary, [*arguments, "--format", "json"], folder).output
    agree = work.agree(old.output, new.output)
    print(
        f"{work.name:28}{old.seconds:8.3f}{old.megabytes:8.0f}{new.seconds:8.3f}{new.megabytes:8.0f}"
        f"{old.seconds / new.seconds:8.1f}  {'agree' if agree else 'DIFFER'}",
        flush=True,
    )
    if zlib_rounds:
        peer = min(zlib_rounds)
        print(f"{'  against zlib, level 6':28}{peer:8.3f}{'':8}{new.seconds:8.3f}{'':8}{peer / new.seconds:8.1f}")
    return agree


def english(files: list[Path]) -> bytes:
    """The files, repeated to size. They must be longer than a window of 32 KB together."""
    text = b"".join(file.read_bytes() for file in files)
    return (text * (TEXT_BYTES // len(text) + 1))[:TEXT_BYTES]


def main() -> None:
    manual = sorted((Path(__file__).parent.parent / "docs").glob("*.md"))
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("old")
    parser.add_argument("new")
    parser.add_argument("--text", nargs="+", type=Path, default=manual, help="English for lz77 [default: docs/]")
    parser.add_argument("--only", default="", help="only the rows with this word in their names")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()

    print(f"{'':28}{'old s':>8}{'old MB':>8}{'new s':>8}{'new MB':>8}{'ratio':>8}  outputs")
    all_agree = True
    with tempfile.TemporaryDirectory() as folder:
        for work in all_work(english(options.text)):
            if options.only.lower() in work.name.lower():
                all_agree &= compare(work, options.old, options.new, options.rounds, Path(folder))
    sys.exit(0 if all_agree else 1)


if __name__ == "__main__":
    main()
