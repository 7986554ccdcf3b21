"""Timing whole processes: the best of three below half a second, and the limit on failure."""

import math
import os
import select
import signal
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

SHIFT_SECONDS = 0.010
LOG_END_BYTES = 2**20


@dataclass
class Run:
    seconds: float
    megabytes: float
    solved: bool
    output: str


def ends_of(log: Path) -> str:
    """A long log's middle is left out, since a child's peak memory starts from this process's."""
    with log.open("rb") as file:
        start = file.read(LOG_END_BYTES)
        file.seek(max(len(start), log.stat().st_size - LOG_END_BYTES))
        return (start + file.read()).decode(errors="replace")


def run_once(command: Sequence[str], limit: float, log: Path, codes: Sequence[int] = (0,)) -> Run:
    actions = [(os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
               (os.POSIX_SPAWN_OPEN, 1, str(log), os.O_WRONLY | os.O_CREAT, 0o644),
               (os.POSIX_SPAWN_DUP2, 1, 2)]
    log.unlink(missing_ok=True)
    start = time.perf_counter()
    process = os.posix_spawnp(command[0], list(command), os.environ, file_actions=actions)
    handle = os.pidfd_open(process)
    ended = bool(select.select([handle], [], [], limit)[0])
    seconds = time.perf_counter() - start
    if not ended:
        os.kill(process, signal.SIGKILL)
    _, status, usage = os.wait4(process, 0)
    os.close(handle)
    solved = ended and os.waitstatus_to_exitcode(status) in codes
    return Run(seconds, usage.ru_maxrss / 1024, solved, ends_of(log))


def measure(command: Sequence[str], limit: float, succeeded: Callable[[str], bool],
            outputs: Sequence[str] = (), codes: Sequence[int] = (0,), most_runs: int = 3) -> Run:
    """Runs in the current folder. The outputs are removed first, so none is overwritten."""
    runs: list[Run] = []
    while not runs or (len(runs) < most_runs and runs[0].seconds < 0.5):
        for name in outputs:
            Path(name).unlink(missing_ok=True)
        run = run_once(command, limit, Path("log"), codes)
        if not (run.solved and succeeded(run.output)):
            return Run(limit, run.megabytes, False, run.output)
        runs.append(run)
    return min(runs, key=lambda run: run.seconds)


def shifted_mean(runs: Sequence[Run]) -> float:
    logs = [math.log(run.seconds + SHIFT_SECONDS) for run in runs]
    return math.exp(sum(logs) / len(logs)) - SHIFT_SECONDS


def print_summary(results: dict[str, list[Run]], ours: str) -> None:
    print(f"\n| Program | Solved | Mean | Total | Peak memory | {ours} / this |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, runs in results.items():
        print(f"| {name} | {sum(run.solved for run in runs)}/{len(runs)} "
              f"| {1000 * shifted_mean(runs):.1f} ms | {sum(run.seconds for run in runs):.2f} s "
              f"| {max(run.megabytes for run in runs):.0f} MB "
              f"| {shifted_mean(results[ours]) / shifted_mean(runs):.2f} |")
    print(flush=True)
