"""A folder of models, timed beside the peers and compared with its expected.tsv."""

import gzip
import math
import re
import shutil
from collections import defaultdict
from fractions import Fraction
from pathlib import Path
from typing import Iterator, Sequence

from measure import SHIFT_SECONDS, Run, measure, print_summary, run_once
from peers import Peer, highs, run_viprchk


def unpacked_files(folder: Path, suffixes: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each file's name, and an uncompressed copy of it in the current folder."""
    for path in sorted(folder.iterdir()):
        plain = Path(path.name.removesuffix(".gz"))
        if plain.suffix not in suffixes:
            continue
        copy = "model" + plain.suffix
        with gzip.open(path) if path.suffix == ".gz" else open(path, "rb") as source:
            with open(copy, "wb") as target:
                shutil.copyfileobj(source, target)
        yield plain.stem, copy


def expected_answers(folder: Path) -> dict[str, list[str]]:
    """Each model's status and objective."""
    table = folder / "expected.tsv"
    rows = [line.split("\t") for line in table.read_text().splitlines()] if table.exists() else []
    return {row[0]: row[1:3] for row in rows[1:] if row[1] != "best_known"}


def agrees(output: str, expected: Sequence[str]) -> bool:
    """Whether the checker's success line gives that answer.

    An objective with a point is rounded to ten digits, and one of just ten digits may be.
    """
    found = re.search(r"(?m)^VALID: (\w+)(?:, objective (\S+))?", output)
    if not found or not expected:
        return bool(found)
    status, objective = expected
    if found[1] != status or objective == "-":
        return status in (found[1], "-")
    if "." not in objective and not re.fullmatch(r"-?\d{10}", objective):
        return found[2] == objective
    return math.isclose(Fraction(found[2]), float(objective), rel_tol=1e-8)


def print_line(name: str, results: dict[str, list[Run]]) -> None:
    print(f"{name[:24]:24}" + "".join(
        f"  {program} " + (f"{1000 * runs[-1].seconds:8.1f}" if runs[-1].solved else "  failed")
        for program, runs in results.items()), flush=True)


def certify_from_highs(programs: Path, model: str, limit: float) -> Run:
    Path("highs.sol").unlink(missing_ok=True)
    writer = highs("highs", "solver=simplex", "write_solution_to_file=true",
                   "solution_file=highs.sol")
    run_once([word.format(model) for word in writer.command], limit, Path("log"))
    return measure([str(programs / "certlp"), "certify", model, "highs.sol"], limit,
                   lambda output: "Verdict:" in output, codes=(0, 1))


def print_losses(names: Sequence[str], ours: Sequence[Run], best: Sequence[Run]) -> None:
    losses = sorted((((mine.seconds + SHIFT_SECONDS) / (theirs.seconds + SHIFT_SECONDS), name,
                      mine.seconds)
                     for name, mine, theirs in zip(names, ours, best)), reverse=True)
    print(f"Slower than the best peer on {sum(ratio > 1 for ratio, _, _ in losses)}")
    for ratio, name, seconds in losses:
        if ratio > 2:
            print(f"  {name}: {ratio:.1f} times, {1000 * seconds:.1f} ms")


def bench_models(folder: Path, programs: Path, peers: Sequence[Peer], limit: float,
                 relax: bool, certify: bool) -> bool:
    """False if one of our answers is wrong or its certificate rejected."""
    expected = expected_answers(folder)
    results: dict[str, list[Run]] = defaultdict(list)
    names = []
    all_right = True
    flags = ["--relax"] if relax else []
    for name, model in unpacked_files(folder, (".mps", ".lp")):
        ours = measure([str(programs / "certlp"), "solve", model, "--cert", "cert", *flags],
                       limit, lambda output: "Status:" in output, ["cert"])
        check = measure([str(programs / "certlp-check"), model, "cert", *flags], 10 * limit,
                        lambda output: agrees(output, expected.get(name, ())))
        if ours.solved and not check.solved:
            print(f"{name}: WRONG: {check.output[:200]}")
            all_right = False
        results["certlp"].append(ours)
        results["certlp-check"].append(check if check.solved else Run(limit, 0, False, ""))
        is_integer = not relax and (" integer)" in ours.output or not ours.solved
                                    and b"INTORG" in Path(model).read_bytes())
        if is_integer and shutil.which("viprchk"):
            results["viprchk on ours"].append(run_viprchk("cert", 20 * limit))
        runs = {peer.name: peer.run(model, limit)
                for peer in peers if peer.for_integers == is_integer}
        for peer_name, run in runs.items():
            results[peer_name].append(run)
        names.append(name)
        if peers:
            results["best peer"].append(min(runs.values(), key=lambda run: run.seconds,
                                            default=Run(limit, 0, False, "")))
        if certify and not is_integer:
            results["certify from highs"].append(certify_from_highs(programs, model, limit))
        print_line(name, results)
    if results:
        print_summary(results, "certlp")
        if peers:
            print_losses(names, results["certlp"], results["best peer"])
    return all_right


def bench_proofs(folder: Path, programs: Path, limit: float) -> bool:
    """False if we reject one of the folder's VIPR proofs."""
    results: dict[str, list[Run]] = defaultdict(list)
    for name, proof in unpacked_files(folder, (".vipr",)):
        results["certlp-check"].append(measure([str(programs / "certlp-check"), proof], limit,
                                               lambda output: "VALID" in output))
        if shutil.which("viprchk"):
            results["viprchk"].append(run_viprchk(proof, limit))
        print_line(name, results)
    if results:
        print_summary(results, "certlp-check")
    return all(run.solved for run in results["certlp-check"])
