"""Models as GLPK, Clp, lp_solve and PuLP write them are read as those programs meant them."""

import gzip
import shutil
import subprocess
from fractions import Fraction

from harness import ProgramTest

# Every kind of row and bound, each of them tight at the optimum. It is a minimisation with no
# constant, since some writers drop the sense and the constant.
EVERY_KIND = """NAME          KINDS
ROWS
 N  cost
 G  least
 L  most
 E  equal
 G  range_up
 L  range_lo
 G  whole
COLUMNS
    plain     cost               1.5   least                2
    capped    cost              -0.1   most                 1
    other     cost                -1   most               0.5
    free      cost                 2   equal                4
    fixed     cost                 3   equal                1
    up        cost                -7   range_up            10
    down      cost                11   range_lo             8
    negative  cost                13
    top       cost               -17
    MARKER    'MARKER'                 'INTORG'
    count     cost                19   whole                2
    yes       cost               -23
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       least                3   most                 7
    RHS       equal               -1   range_up             1
    RHS       range_lo             5   whole                5
RANGES
    RNG       range_up             2   range_lo             9
BOUNDS
 LO BND       capped               1
 UP BND       capped               4
 FR BND       free
 FX BND       fixed              2.5
 FR BND       down
 LO BND       negative         -3.25
 UP BND       negative            -1
 MI BND       top
 UP BND       top                  6
 UP BND       count               50
 UP BND       yes                  1
ENDATA
"""
OPTIMUM = "-121.95"

WRITERS = ["glpsol --mps m.mps --check --wlp out", "glpsol --mps m.mps --check --wmps out",
           "glpsol --mps m.mps --check --wfreemps out",
           "clp m.mps -presolve off -export out.mps", "clp m.mps -presolve off -export out.lp",
           "lp_solve -parse_only -mps m.mps -wlp out", "lp_solve -parse_only -mps m.mps -wmps out",
           "lp_solve -parse_only -mps m.mps -wfmps out"]


class Writers(ProgramTest):
    def rewritten(self):
        """The command and the file, for each way of writing m.mps again."""
        for command in WRITERS:
            if not shutil.which(command.split()[0]):
                self.skip(f"{command.split()[0]} is not on PATH")
            subprocess.run(command.split(), cwd=self.folder, capture_output=True)
            written = next(self.folder.glob("out*"), None)
            self.assertIsNotNone(written, command)
            yield command, written
            written.unlink()

    def test_every_kind_of_row_and_bound(self):
        self.certlp("solve", self.write("m.mps", EVERY_KIND), "--expect", OPTIMUM)
        for command, written in self.rewritten():
            with self.subTest(command):
                self.certlp("solve", written, "--expect", OPTIMUM)

    def test_netlib(self):
        for name in ("afiro", "capri", "kb2", "bore3d", "stair"):
            packed = (self.shared("netlib") / f"{name}.mps.gz").read_bytes()
            model = self.write("m.mps", gzip.decompress(packed).replace(b"\n\n", b"\n"))
            optimum = Fraction(self.certlp_json("solve", model)["objective"])
            for command, written in self.rewritten():
                with self.subTest(f"{name}: {command}"):
                    found = Fraction(self.certlp_json("solve", written)["objective"])
                    self.assertLess(abs(found / optimum - 1), 1e-9)

    def test_pulp(self):
        try:
            import pulp
        except ImportError:
            self.skip("PuLP is not installed")
        problem = pulp.LpProblem("plan", pulp.LpMaximize)
        count = pulp.LpVariable("count[1]", 0, cat="Integer")
        free, yes = pulp.LpVariable("free-flow"), pulp.LpVariable("yes", cat="Binary")
        problem += 3 * count - free + 0.25 * yes
        problem += 2 * count + yes <= 8.5
        problem += free >= -1.5 - yes
        problem.writeLP(str(self.folder / "m.lp"))
        problem.writeMPS(str(self.folder / "m.mps"))
        for name in ("m.lp", "m.mps"):
            self.certlp("solve", name, "--expect", "13.5")

    def test_a_file_cut_short_is_never_a_smaller_model(self):
        self.write("m.mps", EVERY_KIND)
        for text in (EVERY_KIND, self.certlp("convert", "m.mps").stdout):
            for length in range(0, len(text) - 2, 7):
                self.certlp("solve", "-", input=text[:length], code=2)
