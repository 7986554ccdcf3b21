"""How time and memory grow from one size of a generated family to ten times that size."""

import json
import random
from pathlib import Path
from statistics import median
from typing import Iterator

from measure import measure

SITE_SIZE = 12
ROUNDS = 7


def model_lines(sites: int) -> Iterator[str]:
    """Sites that each blend twelve inputs to meet twelve demands, under one shared budget.

    The work per site is constant, so everything but the search should grow linearly.
    """
    draw = random.Random(1)
    yield from ("NAME sites", "ROWS", " N cost", " L budget")
    yield from (f" G d{site}_{i}" for site in range(sites) for i in range(SITE_SIZE))
    yield "COLUMNS"
    for site in range(sites):
        for j in range(SITE_SIZE):
            yield f" x{site}_{j} cost {draw.uniform(9, 11):.3f} budget 1"
            yield from (f" x{site}_{j} d{site}_{i} {draw.uniform(0.1, 1) + 8 * (i == j):.4f}"
                        for i in range(SITE_SIZE))
    yield from ("RHS", f" rhs budget {1000 * sites}")
    yield from (f" rhs d{site}_{i} {draw.uniform(90, 110):.2f}"
                for site in range(sites) for i in range(SITE_SIZE))
    yield "ENDATA"


def write_model(path: Path, sites: int) -> None:
    """Line by line, since a child's peak memory starts from this process's."""
    with path.open("w") as file:
        file.writelines(line + "\n" for line in model_lines(sites))


def measure_model(programs: Path, model: Path) -> dict[str, float]:
    solve = [str(programs / "certlp"), "solve", str(model), "--cert", "cert"]
    whole = measure(solve, 600, lambda output: "optimal" in output, ["cert"], most_runs=1)
    staged = measure(solve + ["--json", "--stats", "--fields", "stats"], 600, lambda output: True,
                     ["cert"], most_runs=1)
    check = measure([str(programs / "certlp-check"), str(model), "cert"], 600,
                    lambda output: "VALID" in output, most_runs=1)
    if not (whole.solved and staged.solved and check.solved):
        raise SystemExit(f"{model} was not proved")
    stages = json.loads(staged.output)["stats"]["seconds"]
    return {"model, MB": model.stat().st_size / 2**20,
            "certificate, MB": Path("cert").stat().st_size / 2**20,
            **{f"{stage}, ms": 1000 * seconds for stage, seconds in stages.items()},
            "certlp solve, ms": 1000 * whole.seconds, "certlp solve, MB": whole.megabytes,
            "certlp-check, ms": 1000 * check.seconds, "certlp-check, MB": check.megabytes}


def bench_scaling(programs: Path) -> None:
    """The sizes take turns, and each figure is a median, so that noise favours neither."""
    models = [Path("small.mps"), Path("large.mps")]
    write_model(models[0], 300)
    write_model(models[1], 3000)
    rounds = [[measure_model(programs, model) for model in models] for _ in range(ROUNDS)]
    print("| | 1x | 10x | Growth |\n|---|--:|--:|--:|")
    for name in rounds[0][0]:
        small, large = (median(run[name] for run in runs) for runs in zip(*rounds))
        print(f"| {name} | {small:.1f} | {large:.1f} | {large / small:.1f} |")
