"""The other solvers: how each is run on a model, and how its output shows an answer."""

import re
import shutil
import sys
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from measure import Run, measure


@dataclass(frozen=True)
class Peer:
    name: str
    command: tuple[str, ...]
    answered: str
    for_integers: bool = False
    outputs: tuple[str, ...] = ()
    module: str = ""  # A driver needs it, and prints the seconds that count.

    def is_available(self) -> bool:
        return bool(find_spec(self.module) if self.module else shutil.which(self.command[0]))

    def run(self, model: str, limit: float) -> Run:
        def succeeded(output: str) -> bool:
            # QSopt_ex only states its status in the solution file.
            if self.name == "qsopt-ex" and Path("out.sol").exists():
                with open("out.sol", errors="replace") as solution:
                    output = solution.readline()
            return re.search(self.answered, output) is not None

        run = measure([word.format(model) for word in self.command], limit, succeeded,
                      self.outputs)
        if self.module and run.solved:
            run.seconds = float(run.output.rpartition("Seconds:")[2])
        return run


def highs(name: str, *options: str, for_integers: bool = False) -> Peer:
    return Peer(name, (sys.executable, str(Path(__file__).with_name("highs.py")), "{}", *options),
                r"Model status: (Optimal|Infeasible|Unbounded)", for_integers, module="highspy")


PEERS = (
    Peer("clp", ("clp", "{}", "-dualsimplex"), r"Optimal objective|(Primal|Dual)Infeasible"),
    highs("highs", "solver=simplex", "solve_relaxation=true"),
    highs("highs-ipm", "solver=ipm", "solve_relaxation=true"),
    Peer("soplex", ("soplex", "--readmode=1", "--solvemode=2", "-f0", "-o0", "--int:syncmode=1",
                    "--int:checkmode=2", "-X=x", "-Y=y", "{}"),
         r"problem is solved \[(optimal|infeasible|unbounded)\]", outputs=("x", "y")),
    Peer("qsopt-ex", ("esolver", "-O", "out.sol", "{}"), r"OPTIMAL|INFEASIBLE|UNBOUNDED",
         outputs=("out.sol",)),
    Peer("glpk", ("glpsol", "--mps", "{}", "--nomip", "--xcheck", "-w", "out"),
         r"OPTIMAL SOLUTION FOUND", outputs=("out",)),
    highs("highs-mip", "mip_rel_gap=0", "threads=1", for_integers=True),
    Peer("scip", ("scip", "-c", "set exact enable TRUE set certificate filename p.vipr "
                  "read {} optimize quit"),
         r"problem is solved", for_integers=True, outputs=("p.vipr",)),
)


def available_peers(names: str) -> list[Peer]:
    return [peer for peer in PEERS if peer.is_available()
            and (names == "all" or peer.name in names.split(","))]


def run_viprchk(proof: str, limit: float) -> Run:
    return measure(["viprchk", proof], limit, lambda output: "Successfully verified" in output)
