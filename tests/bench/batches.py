"""certlp prove: many small models, and rechecking a folder's certificates against solving it."""

import random
from pathlib import Path

from measure import measure


def prove_seconds(programs: Path, *arguments: str) -> float:
    run = measure([str(programs / "certlp"), "prove", *arguments], 3600, lambda output: True)
    if not run.solved:
        raise SystemExit(f"certlp prove {' '.join(arguments)} failed:\n{run.output[-2000:]}")
    return run.seconds


def small_model(draw: random.Random) -> str:
    def terms() -> str:
        return " + ".join(f"{draw.uniform(1, 20):.2f} x{j}" for j in range(10))

    rows = "".join(f" c{i}: {terms()} <= {draw.randint(100, 999)}\n" for i in range(10))
    return f"Maximize\n {terms()}\nSubject To\n{rows}End\n"


def bench_small_models(programs: Path) -> None:
    draw = random.Random(1)
    Path("small").mkdir()
    for k in range(1000):
        Path(f"small/m{k}.lp").write_text(small_model(draw))
    print(f"1,000 models of 10 rows and 10 columns: {prove_seconds(programs, 'small'):.2f} s")


def bench_rechecking(programs: Path, folder: Path) -> None:
    stored = [str(folder), "--certs", f"{folder.name}-certs"]
    solving = prove_seconds(programs, str(folder))
    prove_seconds(programs, *stored, "--update")
    rechecking = prove_seconds(programs, *stored)
    print(f"{folder.name}: solving {solving:.2f} s, rechecking {rechecking:.2f} s, "
          f"ratio {rechecking / solving:.2f}")
