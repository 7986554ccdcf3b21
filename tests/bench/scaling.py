"""How time and memory grow from one size of a generated family to ten times that size."""

import json
import random
from pathlib import Path

from measure import measure

SITE_SIZE = 12


def write_model(path: Path, sites: int) -> None:
    """Sites that each blend twelve inputs to meet twelve demands, under one shared budget.

    The work per site is constant, so everything but the search should grow linearly.
    """
    draw = random.Random(1)
    lines = ["NAME sites", "ROWS", " N cost", " L budget"]
    lines += [f" G d{site}_{i}" for site in range(sites) for i in range(SITE_SIZE)]
    lines.append("COLUMNS")
    for site in range(sites):
        for j in range(SITE_SIZE):
            lines.append(f" x{site}_{j} cost {draw.uniform(9, 11):.3f} budget 1")
            lines += [f" x{site}_{j} d{site}_{i} {draw.uniform(0.1, 1) + 8 * (i == j):.4f}"
                      for i in range(SITE_SIZE)]
    lines += ["RHS", f" rhs budget {1000 * sites}"]
    lines += [f" rhs d{site}_{i} {draw.uniform(90, 110):.2f}"
              for site in range(sites) for i in range(SITE_SIZE)]
    path.write_text("\n".join(lines + ["ENDATA", ""]))


def measure_size(programs: Path, sites: int) -> dict[str, float]:
    write_model(Path("sites.mps"), sites)
    solve = [str(programs / "certlp"), "solve", "sites.mps", "--cert", "cert"]
    whole = measure(solve, 600, lambda output: "optimal" in output, ["cert"])
    check = measure([str(programs / "certlp-check"), "sites.mps", "cert"], 600,
                    lambda output: "VALID" in output)
    staged = measure(solve + ["--json", "--stats"], 600, lambda output: True, ["cert"])
    if not (whole.solved and check.solved and staged.solved):
        raise SystemExit(f"the model with {sites} sites was not proved")
    stages = json.loads(staged.output)["stats"]["seconds"]
    return {"model, MB": Path("sites.mps").stat().st_size / 2**20,
            "certificate, MB": Path("cert").stat().st_size / 2**20,
            **{f"{stage}, ms": 1000 * seconds for stage, seconds in stages.items()},
            "certlp solve, ms": 1000 * whole.seconds, "certlp solve, MB": whole.megabytes,
            "certlp-check, ms": 1000 * check.seconds, "certlp-check, MB": check.megabytes}


def bench_scaling(programs: Path) -> None:
    small, large = measure_size(programs, 300), measure_size(programs, 3000)
    print("| | 1x | 10x | Growth |\n|---|--:|--:|--:|")
    for name, value in small.items():
        print(f"| {name} | {value:.1f} | {large[name]:.1f} | {large[name] / value:.1f} |")
