"""VIPR proofs through the two programs: ours, other people's, and forgeries of every rule."""

import json
import os
import pty
import re
import shutil
import signal
import subprocess
from fractions import Fraction

from generated import market_split
from harness import CERTS, EXAMPLES, FURNITURE, PROGRAMS, ProgramTest

MODEL = "min x + y\nst\na: 2 x + 2 y >= 3\nb: x - z >= 0\nbounds\nx <= 5\ngeneral\nx y\nend"

# Splits on x + y, where rounding would also have done, so as to use every kind of step.
PROOF = """% A comment
VER 1.1
VAR 3
x y z
INT 2
0 1
OBJ min
2 0 1 1 1
CON 5 3
xlow G 0 1 0 1
xup L 5 1 0 1
zlow G 0 1 2 1
a G 3 2 0 2 1 2
b G 0 2 0 1 2 -1
RTP range 2 2
SOL 1
best 1 0 2
DER 7
left L 1 OBJ { asm } 9
right G 2 OBJ { asm } 9
absurd G 1 0 { lin 2 3 1 5 -2 } 9
rounded G 2 OBJ { rnd 1 3 1/2 } -1
joined G 2 OBJ { uns 7 5 6 6 } -1
% Another comment
cutoff L 1 OBJ { sol } -1
unused G 0 1 0 1 { lin 2 4 1 2 1 } -1
"""
NO_ROUNDING = ("rounded G 2 OBJ { rnd 1 3 1/2 }", "rounded G 1 OBJ { lin 1 3 1/2 }")
NO_SPLIT = ("joined G 2 OBJ { uns 7 5 6 6 }", "joined G 2 OBJ { lin 1 6 1 }")


class Forgeries(ProgramTest):
    def forged(self, *replacements, model=MODEL):
        text = PROOF
        for old, new in replacements:
            self.assertIn(old, text)
            text = text.replace(old, new)
        return self.write("m.lp", model), self.write("p.vipr", text)

    def assert_rejected(self, cases, alone=True):
        for reason, *replacements in cases:
            with self.subTest(replacements):
                files = self.forged(*replacements)
                self.assertRegex(self.check(*files[alone:], code=1).stdout, "^REJECTED: " + reason)

    def test_the_genuine_proof(self):
        for replacements in [(), (NO_ROUNDING,), (NO_SPLIT,)]:
            model, proof = self.forged(*replacements)
            self.assertEqual(self.check(model, proof).stdout, "VALID: optimal, objective 2\n")
        self.assertEqual(self.check(proof).stdout,
                         "VALID: optimal, objective 2 (no model was compared)\n")
        self.assertFalse(self.check_json(proof)["model_compared"])
        self.check(model, self.write("windows", PROOF.replace("\n", "\r\n").encode("utf-16")))

    def test_sums(self):
        self.assert_rejected([
            ("multiplier sign: 'absurd' on line 21", ("3 1 5 -2", "3 1 5 2")),
            ("combination.*off by 3/2", ("3 1 5 -2", "3 1 5 -1/2")),
            ("combination.*does not give >= 3", ("rounded G 2", "rounded G 3")),
            ("combination.*does not give <= 2", ("rounded G 2", "rounded L 2")),
            ("combination.*does not give = 2", ("rounded G 2", "rounded E 2")),
            ("combination.*does not give >= 2", ("{ rnd", "{ lin")),
            ("combination.*off by -1", ("{ lin 2 4 1 2 1 }", "{ lin 0 }")),
            ("combination.*does not give >= 1", ("{ lin 2 3 1 5 -2 }", "{ lin 0 }")),
            ("combination.*does not give <= 4",
             ("unused G 0 1 0 1 { lin 2 4 1 2 1 }", "unused L 4 1 0 1 { rnd 1 1 1 }")),
        ])

    def test_rounding(self):
        self.assert_rejected([
            ("rounding", ("INT 2\n0 1", "INT 1\n0")),
            ("rounding", ("rounded G 2 OBJ { rnd 1 3 1/2", "r G 1 2 0 1/2 1 1/2 { rnd 1 3 1/4")),
        ])

    def test_splits(self):
        self.assert_rejected([
            ("split", ("right G 2", "right G 3")),
            ("split", ("left L 1", "left L 5/4"), ("right G 2", "right G 9/4")),
            ("split", ("right G 2 OBJ", "right G 2 1 0 1"), ("uns 7 5 6 6", "uns 7 5 8 6")),
            ("split", ("right G 2", "right E 2")), ("split", ("left L 1", "left E 1")),
            ("split", ("INT 2\n0 1", "INT 1\n0"), NO_ROUNDING),
            ("split.*constraint 6 does not imply", ("joined G 2", "joined G 3")),
            ("split.*constraint 5 does not imply", ("uns 7 5 6 6", "uns 5 5 6 6")),
            ("conclusion", NO_ROUNDING, ("uns 7 5 6 6", "uns 7 6 6 5")),
            ("conclusion", NO_ROUNDING, NO_SPLIT),
            ("assumption", NO_ROUNDING, NO_SPLIT,
             ("unused G 0 1 0 1 { lin 2 4 1 2 1 }", "last G 2 OBJ { lin 1 9 1 }")),
        ])

    def test_cutoffs_and_claims(self):
        self.assert_rejected([
            ("cutoff.*no solution", ("SOL 1\nbest 1 0 2", "SOL 0"), ("range 2 2", "range 2 inf")),
            ("cutoff.*only allows", ("cutoff L 1", "cutoff L 0")),
            ("cutoff", ("cutoff L 1", "cutoff G 1")), ("cutoff", ("L 1 OBJ { sol", "L 1 0 { sol")),
            ("cutoff", ("INT 2\n0 1", "INT 1\n0"), NO_ROUNDING, NO_SPLIT),
            ("objective.*contradicts", ("range 2 2", "infeas"),
             ("unused G 0 1 0 1 { lin 2 4 1 2 1 }", "empty G 1 0 { lin 2 8 1 10 -1 }")),
            ("objective.*contradicts", ("range 2 2", "range 3 3"),
             ("unused G 0 1 0 1 { lin 2 4 1 2 1 }", "empty G 1 0 { lin 2 8 1 10 -1 }")),
            ("objective.*attains", ("best 1 0 2", "best 1 0 3"), ("cutoff L 1", "cutoff L 2")),
            ("conclusion", ("range 2 2", "range 3 3"), ("best 1 0 2", "best 1 0 3"),
             ("cutoff L 1", "cutoff L 2")),
            ("primal feasibility", ("best 1 0 2", "best 1 0 1")),
            ("primal feasibility", ("best 1 0 2", "best 2 0 6 1 -4")),
            ("integrality", ("best 1 0 2", "best 2 0 3/2 1 1/2")),
        ])

    def test_references(self):
        self.assert_rejected([
            ("reference.*does not exist", ("rnd 1 3 1/2", "rnd 1 9 1")),
            ("reference.*does not exist", ("rnd 1 3 1/2", "rnd 1 8 1")),
            ("reference.*does not exist", ("rnd 1 3 1/2", "rnd 1 -1 1")),
            ("reference.*after its declared last use", ("5 -2 } 9", "5 -2 } 8")),
        ])

    def test_a_proof_about_another_model(self):
        self.assert_rejected([
            ("another model.*side 4", ("a G 3", "a G 4")),
            ("another model.*side 4", ("xup L 5", "xup L 4")),
            ("another model.*side 0", ("zlow G", "zlow E")),
            ("another model.*left side", ("b G 0 2 0 1 2 -1", "b G 0 2 0 1 2 -2")),
            ("another model.*side 1", ("CON 5 3", "CON 6 3\nextra G 1 0")),
            ("another model.*integer in the proof", ("INT 2\n0 1", "INT 3\n0 1 2")),
            ("another model.*cost of 'y'", ("2 0 1 1 1\nCON", "2 0 1 1 2\nCON")),
            ("another model.*opposite sense", ("OBJ min", "OBJ max")),
            ("another model.*'x' is repeated", ("x y z", "x y x")),
            ("another model.*5 variables", ("VAR 3\nx y z", "VAR 5\nx y z v w")),
            ("primal feasibility.*column 'y'", ("best 1 0 2", "best 2 0 3 1 -1")),
        ], alone=False)
        self.assertIn("integer in the proof", self.check(*self.forged(), "--relax", code=1).stdout)

    def test_the_objective_constant(self):
        model, proof = self.forged(model=MODEL.replace("x + y", "x + y + 10", 1))
        self.assertEqual(self.check_json(model, proof)["objective"], "12")
        self.certlp("solve", model, "--cert", proof)
        self.assertEqual(self.check_json(proof)["objective"], "12")
        self.assertIn("cost of", self.check(self.write("m.lp", MODEL), proof, code=1).stdout)

    def test_a_range_is_never_called_optimal(self):
        files = self.forged(("range 2 2", "range 3/2 2"))
        self.assertEqual(self.check(*files).stdout, "VALID: range, objective from 3/2 to 2\n")
        self.assertEqual(self.check_json(*files),
                         {"valid": True, "status": "range", "lower": "3/2", "upper": "2"})

    def test_malformed_and_incomplete_proofs(self):
        for old, new, message in [
                ("lin 2 3", "lin weak { 0 } 2 3", "p.vipr:21: 'absurd' is an incomplete"),
                ("lin 2 3 1 5 -2", "lin incomplete 3 5", "'lin incomplete'"),
                ("VER 1.1", "VER 2.0", "reads VIPR 1.0 and 1.1"), ("DER 7", "DER 8", "cut short"),
                ("DER 7", "DER 6", "more derivations"), ("{ asm }", "{ why }", "unknown reason"),
                ("xup L 5 1 0", "xup L 5 1 3", "a variable's number"),
                ("2 0 2 1 2", "2 0 2 0 2", "listed twice"), ("CON 5", "CON 1000000000000", "G, L")]:
            with self.subTest(new):
                self.assertIn(message, self.check(self.forged((old, new))[1], code=2).stderr)
        self.assertIn("only a VIPR proof", self.check(CERTS / "furniture.json", code=2).stderr)


class OurProofs(ProgramTest):
    def test_a_linear_program_as_vipr(self):
        for model, status in [(FURNITURE, "optimal"), (EXAMPLES / "overbooked.lp", "infeasible"),
                              (EXAMPLES / "alloy-fixed-format.mps", "optimal")]:
            self.certlp("solve", model, "--cert", "p.vipr")
            self.assertEqual(self.check_json(model, "p.vipr")["status"], status)
            self.assertEqual(self.check_json("p.vipr")["status"], status)

    def test_an_unbounded_model_gets_an_integer_point_and_ray(self):
        model = self.write("m.lp", "max x\nst\nc: 3 x - 7 y = 1\ngeneral\nx y\nend")
        answer = self.certlp_json("solve", model, "--cert", "c")
        self.assertEqual(answer["ray"], {"x": "7", "y": "3"})
        self.assertEqual(self.check(model, "c").stdout, "VALID: unbounded\n")

    def test_every_step_is_used_and_says_when_it_is_used_last(self):
        self.certlp("solve", self.write("m.lp", market_split(2, 12)), "--cert", "p")
        declared, last_use = {}, {}
        text = (self.folder / "p").read_text()
        steps = re.findall(r"^C(\d+) .*{ (\w+) (.*)} (\S+)$", text, re.M)
        for number, reason, words, last in steps:
            declared[int(number)] = int(last)
            for used in words.split() if reason == "uns" else words.split()[1::2]:
                last_use[int(used)] = int(number)
        self.assertGreater(len(declared), 50)
        self.assertEqual(declared, {k: last_use.get(k, -1) for k in declared})
        self.assertEqual(list(declared.values()).count(-1), 1)

    def assert_proved_range(self, answer):
        verdict = self.check_json("m.lp", "p")
        self.assertEqual((answer["status"], verdict["status"]), ("undecided", "range"))
        self.assertEqual((answer["lower"], answer["upper"]), (verdict["lower"], verdict["upper"]))
        self.assertEqual(Fraction(answer["upper"]), sum(
            Fraction(value) for name, value in answer["primal"].items() if name[0] != "x"))

    def test_limits_leave_the_best_point_and_a_proved_range(self):
        model = self.write("m.lp", market_split(5, 40))
        for limit, reason in [("--node-limit=50", "node limit"), ("--time-limit=2", "time limit")]:
            answer = self.certlp_json("solve", model, limit, "--cert", "p", code=3)
            self.assertEqual(answer["reason"], reason)
            self.assert_proved_range(answer)

    def test_progress_and_ctrl_c(self):
        screen, terminal = pty.openpty()
        command = [PROGRAMS / "certlp", "solve", self.write("m.lp", market_split(5, 40)), "--json",
                   "--cert", self.folder / "p"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal) as process:
            os.close(terminal)
            progress = b""
            while b"gap" not in progress:
                progress = os.read(screen, 200)
            process.send_signal(signal.SIGINT)
            self.assert_proved_range(json.loads(process.communicate()[0]))
        os.close(screen)
        self.assertRegex(progress.decode(), r"\d+ nodes, \d+ open, bound .*, best ")
        self.assertEqual(process.returncode, 3)


class OtherPeople(ProgramTest):
    def test_we_accept_their_proofs(self):
        for proof in self.shared("vipr").glob("*.vipr.gz"):
            with self.subTest(proof.name):
                self.assertEqual(self.check_json(proof)["status"],
                                 "infeasible" if proof.name.startswith("alu") else "optimal")

    def test_they_accept_ours(self):
        if not shutil.which("viprchk"):
            self.skip("viprchk is not on PATH")
        for proof in CERTS.glob("*.vipr"):
            with self.subTest(proof.name):
                result = subprocess.run(["viprchk", proof], capture_output=True, text=True)
                self.assertIn("Successfully verified", result.stdout)
