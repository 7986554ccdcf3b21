"""Our dense kernels beside OpenBLAS, which SciPy brings, on one Cholesky factorisation."""

import importlib
import os
import subprocess
import sys
import time
from pathlib import Path


def openblas_seconds(size: int) -> float:
    numpy = importlib.import_module("numpy")
    lapack = importlib.import_module("scipy.linalg.lapack")
    times = []
    for _ in range(4):
        matrix = numpy.asfortranarray(numpy.ones((size, size)) + size * numpy.eye(size))
        start = time.perf_counter()
        lapack.dpotrf(matrix, lower=1, overwrite_a=1, clean=0)
        times.append(time.perf_counter() - start)
    return min(times)


def bench_kernels(programs: Path) -> None:
    print("| Size | Threads | Kernels | Time | Share of OpenBLAS's |\n|--:|--:|---|--:|--:|")
    for size, threads in (500, 1), (3000, 1), (3000, 2):
        theirs = float(subprocess.check_output(
            [sys.executable, __file__, str(size)],
            env={**os.environ, "OPENBLAS_NUM_THREADS": str(threads)}))
        ours = subprocess.check_output([programs / "certlp_cholesky", str(size), str(threads)],
                                       text=True)
        for name, seconds in map(str.split, ours.splitlines()):
            print(f"| {size} | {threads} | {name} | {1000 * float(seconds):.1f} ms "
                  f"| {float(seconds) / theirs:.2f} |")


if __name__ == "__main__":
    print(openblas_seconds(int(sys.argv[1])))
