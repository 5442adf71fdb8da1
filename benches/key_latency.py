#!/usr/bin/env python3
"""Times the explorer's answers on a pseudo-terminal, with a document at each stated limit.

    python3 benches/key_latency.py target/release/entropane [WORD]

For each key: the time to the first output, which may be only "working". For a last edit and `q`
in one burst: the time until the screen is the shell's again, and until the process has ended. WORD picks
the cases whose name holds it. The status is 1 if a key took more than three frames, or an edit was lost.
"""

import fcntl
import os
import pty
import random
import select
import signal
import struct
import sys
import tempfile
import termios
import time
from dataclasses import dataclass
from pathlib import Path

THREE_FRAMES = 3 / 60
# The most seconds to wait for a document to open, or for the process to end.
PATIENCE = 300.0
# The most seconds to let work go on between two keys. Keys must be answered during it, too.
SETTLING = 3.0
LEAVE_SCREEN = b"\x1b[?1049l"
KEY_BYTES = {"Down": "\x1b[B", "Right": "\x1b[C", "End": "\x1b[F", "Enter": "\r", "Tab": "\t"}
EDITS = "Down + - 7 Enter u End Tab"
VIEWS = "v v v v v v v"


@dataclass
class Case:
    name: str
    arguments: list[str]
    keys: str
    paste: str = ""
    # What is sent in one burst with `q`.
    last_edit: str = "+"


class Explorer:
    """The program on a pseudo-terminal of 80x24, with its state kept in `folder`."""

    def __init__(self, binary: str, arguments: list[str], folder: Path) -> None:
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
            os.chdir(folder)
            os.environ.update(TERM="xterm", LC_ALL="C.UTF-8", XDG_STATE_HOME=str(folder))
            os.execv(binary, [binary, *arguments])

    def read(self, patience: float) -> bytes:
        """What arrives within `patience` seconds. It is empty if nothing does, or at the end."""
        ready, _, _ = select.select([self.terminal], [], [], patience)
        try:
            return os.read(self.terminal, 1 << 16) if ready else b""
        except OSError:
            return b""

    def wait_for(self, text: bytes) -> None:
        received = b""
        while text not in received:
            chunk = self.read(PATIENCE)
            if not chunk:
                os.kill(self.pid, signal.SIGKILL)
                sys.exit(f"waited in vain for {text!r}: {received[-400:]!r}")
            received += chunk

    def wait_on_screen(self, text: bytes) -> None:
        """A frame holds only what changed, so this asks for whole ones with Ctrl-L."""
        deadline = time.perf_counter() + PATIENCE
        while time.perf_counter() < deadline:
            self.settle()
            self.send("\x0c")
            if text in self.read(1.0):
                return
        os.kill(self.pid, signal.SIGKILL)
        sys.exit(f"waited in vain for {text!r}")

    def settle(self) -> None:
        deadline = time.perf_counter() + SETTLING
        while self.read(0.7) and time.perf_counter() < deadline:
            pass

    def send(self, text: str) -> float:
        """Returns the time at which the last byte went."""
        unsent = memoryview(text.encode())
        while unsent:
            unsent = unsent[os.write(self.terminal, unsent[:4096]) :]
        return time.perf_counter()

    def time_answer(self, text: str) -> float:
        self.settle()
        sent = self.send(text)
        self.read(PATIENCE)
        return time.perf_counter() - sent


def table(symbols: int) -> str:
    return "".join(f"s{index},{random.randint(1, 10**6)}\n" for index in range(symbols))


def cases(folder: Path) -> list[Case]:
    """The cases, with their files written to `folder`."""

    def file(name: str, text: str) -> str:
        (folder / name).write_text(text)
        return str(folder / name)

    random.seed(1)
    symbols = table(1 << 20)
    large = ["--table", file("symbols.csv", symbols)]
    text = "".join(random.choices("etaoin shrdlu", k=1 << 24))
    rows = [" ".join(str(random.randint(10, 99)) for _ in range(256)) for _ in range(256)]
    words = " ".join(f"{word:012b}" for word in range(4096))
    return [
        Case("default source", [], f"{EDITS} {VIEWS}"),
        Case("2^20 symbols", large, f"{EDITS} s Enter {VIEWS}"),
        Case("2^20 symbols, pasted", [], "Down +", paste=symbols),
        Case("2^20 symbols, quit after a weight", large, "Down", last_edit="7\r"),
        Case("2^20 symbols, quit after a save", large, "Down", last_edit="+s\r"),
        Case("2^20 symbols, quit after a step of n", large, "Down", last_edit=KEY_BYTES["Right"]),
        Case("2^20 symbols, quit after a paste", [], "Down", last_edit=f"\x1b[200~{symbols}\x1b[201~"),
        Case("n = 1,000", ["0.9", "0.1", "-n", "1000"], f"Right {EDITS} {VIEWS}"),
        Case("n = 8,585", ["0.9", "0.1", "-n", "8585"], f"{EDITS} {VIEWS}"),
        Case("message of 2^24 symbols", ["--file", file("text", text)], f"{EDITS} s Enter {VIEWS}"),
        Case("128 symbols, in Limits", ["--table", file("128.csv", table(128)), "--view", "limits"], "Right + Tab + g"),
        Case("chain of 256 states", ["--matrix-file", file("chain", "\n".join(rows))], EDITS),
        Case(
            "own code of 4,096 words",
            ["--table", file("4096.csv", table(4096)), "--code", words],
            f"{EDITS} {VIEWS}",
        ),
    ]


def kept_documents(folder: Path) -> set[bytes]:
    return {path.read_bytes() for path in folder.glob("entropane/work-*.toml")}


def measure(binary: str, case: Case, folder: Path) -> bool:
    """Prints the case's row, and tells whether it met the target."""
    explorer = Explorer(binary, case.arguments, folder)
    explorer.wait_for(b"quit")
    answers: list[tuple[float, str]] = []
    if case.paste:
        answers.append((explorer.time_answer(f"\x1b[200~{case.paste[:1000]}"), "paste"))
        explorer.send(f"{case.paste[1000:]}\x1b[201~")
        explorer.wait_on_screen(b"1,048,576")
    for key in case.keys.split():
        answers.append((explorer.time_answer(KEY_BYTES.get(key, key)), key))

    # Back to the first pane, where + is an edit.
    explorer.send("\x1b[Z" * case.keys.count("Tab"))
    explorer.settle()
    before = kept_documents(folder)
    sent = explorer.send(f"{case.last_edit}q")
    explorer.wait_for(LEAVE_SCREEN)
    returned = time.perf_counter() - sent
    os.waitpid(explorer.pid, 0)
    ended = time.perf_counter() - sent
    os.close(explorer.terminal)
    is_kept = bool(kept_documents(folder) - before)

    answers.sort()
    median, _ = answers[len(answers) // 2]
    slowest, key = answers[-1]
    times = [f"{1000 * seconds:.0f} ms" for seconds in (median, slowest, returned, ended)]
    kept = "yes" if is_kept else "NO"
    print(f"| {case.name} | {times[0]} | {times[1]} ({key}) | {times[2]} | {times[3]} | {kept} |", flush=True)
    return is_kept and max(slowest, returned) <= THREE_FRAMES


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    binary = str(Path(sys.argv[1]).resolve())
    word = sys.argv[2] if len(sys.argv) > 2 else ""
    print("| Document | Median key | Slowest key | `q`: screen back | `q`: ended | Edit kept |")
    print("| --- | ---: | ---: | ---: | ---: | --- |")
    all_met = True
    with tempfile.TemporaryDirectory() as inputs:
        for case in cases(Path(inputs)):
            if word in case.name:
                with tempfile.TemporaryDirectory() as folder:
                    all_met &= measure(binary, case, Path(folder))
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
