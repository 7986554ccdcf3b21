"""The VIPR proofs that we write, and other people's."""

import itertools
import json
import os
import pty
import random
import re
import resource
import shutil
import signal
import subprocess
from fractions import Fraction

from generated import market_split
from harness import CERTS, DATA, EXAMPLES, FURNITURE, PROGRAMS, ProgramTest


def knapsacks(rows, columns):
    numbers = random.Random(1)

    def terms():
        return " + ".join(f"{numbers.randint(10, 99)} x{j}" for j in range(columns))

    return (f"max {terms()}\nst\n" + "".join(f"{terms()} <= {20 * columns}\n" for _ in range(rows))
            + "binary\n" + " ".join(f"x{j}" for j in range(columns)) + "\nend\n")


class OurProofs(ProgramTest):
    def test_a_linear_program_as_vipr(self):
        for model, status in [(FURNITURE, "optimal"), (EXAMPLES / "overbooked.lp", "infeasible"),
                              (EXAMPLES / "alloy-fixed-format.mps", "optimal")]:
            self.certlp("solve", model, "--cert", "p.vipr")
            self.assertEqual(self.check_json(model, "p.vipr")["status"], status)
            self.assertEqual(self.check_json("p.vipr")["status"], status)

    def test_the_objective_constant_becomes_a_variable(self):
        text = (DATA / "dialects" / "every-rule.lp").read_text()
        self.certlp("solve", self.write("m.lp", text.replace("x + y", "x + y + 10", 1)), "--cert",
                    "p")
        self.assertEqual(self.check_json("p")["objective"], "12")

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

    def test_the_bound_at_a_limit_gains_from_the_tree(self):
        model = self.write("m.lp", knapsacks(15, 100))
        bounds = []
        for nodes in 1, 1500:
            self.certlp("solve", model, f"--node-limit={nodes}", "--cert", "p", code=3)
            bounds.append(Fraction(self.check_json(model, "p")["upper"]))
        self.assertLess(bounds[1], bounds[0])

    def test_rows_with_long_decimals_rarely_need_exact_relaxations(self):
        """In coprime integers, the rows' duals are further apart than a double has digits."""
        numbers = random.Random(1)
        loads = [[numbers.randrange(3 * 10**13, 6 * 10**13) for _ in range(18)] for _ in range(5)]
        names = [f"x{j}" for j in range(18)]
        rows = ["y " + " ".join(f"- {load}e-10 {name}" for load, name in zip(row, names)) + " >= 0"
                for row in loads]
        model = self.write("m.lp", "\n".join(
            ["min y", "st", " + ".join(names) + " >= 7", *rows, "binary", *names, "end"]))
        least = min(max(sum(row[j] for j in chosen) for row in loads)
                    for chosen in itertools.combinations(range(18), 7))
        answer = self.certlp_json("solve", model, "--stats")
        self.assertEqual(Fraction(answer["objective"]), Fraction(least, 10**10))
        self.assertLessEqual(answer["stats"]["exact_nodes"], 4)

    def test_a_gap_is_proved_and_counts_as_success(self):
        model = self.write("m.lp", knapsacks(5, 40))
        answer = self.certlp_json("solve", model, "--gap", "0.05", "--cert", "p")
        verdict = self.check_json(model, "p")
        best, bound = Fraction(verdict["lower"]), Fraction(verdict["upper"])
        self.assertEqual((answer["status"], answer["reason"]), ("undecided", "gap limit"))
        self.assertEqual(Fraction(answer["gap"]), (bound - best) / best)
        self.assertLessEqual(bound - best, best / 20)
        self.assertIn("Gap:", self.certlp("solve", model, "--gap", "1/20").stdout)
        self.certlp("solve", model, "--gap", "0.05", "--expect", "optimal", code=3)
        self.assertEqual(self.certlp_json("solve", model, "--gap", "0")["status"], "optimal")
        self.assertIn("from 0 to 1", self.certlp("solve", model, "--gap", "5", code=2).stderr)

    def test_a_disk_that_fills_is_an_error_and_leaves_nothing(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

        model = self.write("m.lp", market_split(2, 12))
        result = self.certlp("solve", model, "--cert", "p", code=2, preexec_fn=limit_files,
                             restore_signals=False)
        self.assertIn("File too large", result.stderr)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["m.lp"])

    def test_cliques_make_short_proofs_of_colourings(self):
        for name in "pigeons-pairwise-10", "colour-clique-9", "crates-equal-11":
            with self.subTest(name):
                self.certlp("solve", DATA / "cases" / "integer" / f"{name}.lp", "--node-limit=50",
                            "--cert", "p")
                self.assertLess((self.folder / "p").stat().st_size, 100000)

    def test_bins_that_are_alike_need_few_nodes(self):
        """By their volume five bins would do. Without block cuts it takes thousands of nodes."""
        sizes = [60, 66, 36, 64, 33, 53, 43, 67, 62, 34, 33, 60, 43, 66]
        places = range(len(sizes))
        rows = [" + ".join(f"x{i}_{k}" for k in places) + " = 1" for i in places]
        rows += [" + ".join(f"{sizes[i]} x{i}_{k}" for i in places) + f" - 150 y{k} <= 0"
                 for k in places]
        used = [f"y{k}" for k in places]
        model = self.write("m.lp", "\n".join([
            "min", " + ".join(used), "st", *rows, "binary", *used,
            *(f"x{i}_{k}" for i in places for k in places), "end"]))
        self.certlp("solve", model, "--node-limit=1500", "--expect=6")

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
        for model in (DATA / "cases" / "integer").glob("*.lp"):
            self.certlp("solve", model, "--cert", f"{model.stem}.vipr")
        written = [proof for proof in self.folder.glob("*.vipr") if proof.read_text()[0] == "V"]
        for proof in [*CERTS.glob("*.vipr"), *written]:
            with self.subTest(proof.name):
                result = subprocess.run(["viprchk", proof], capture_output=True, text=True)
                self.assertIn("Successfully verified", result.stdout)
