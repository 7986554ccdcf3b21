"""--method, the race between the methods, and the ways to print less of a long answer."""

import itertools
import random

from harness import EXAMPLES, FURNITURE, IS_SANITIZED, ProgramTest


def assignment_relaxation(size):
    """Adams and Johnson's relaxation of a quadratic assignment: degenerate enough to stall the
    simplex, and with dependent equations."""
    draw = random.Random(1)
    places = list(itertools.product(range(size), repeat=2))

    def both(a, b):
        return "y_%d_%d_%d_%d" % (*min(a, b), *max(a, b))
    pairs = [(a, b) for a, b in itertools.combinations(places, 2) if a[0] != b[0] and a[1] != b[1]]
    rows = []
    for side, k in itertools.product((0, 1), range(size)):
        line = [place for place in places if place[side] == k]
        rows.append(" + ".join("x_%d_%d" % place for place in line) + " = 1")
        rows += [" + ".join(both(a, b) for b in line if b[1 - side] != a[1 - side])
                 + " - x_%d_%d = 0" % a for a in places if a[side] != k]
    costs = "\n + ".join(f"{draw.randint(1, 9)} {both(a, b)}" for a, b in pairs)
    return f"Minimize\n {costs}\nSubject To\n " + "\n ".join(rows) + "\nEnd\n"


class Methods(ProgramTest):
    def test_every_method_ends_in_a_certificate(self):
        for method in ("auto", "dual", "primal", "barrier", "pdhg"):
            for model, answer in [(FURNITURE, "280"), (EXAMPLES / "overbooked.lp", "infeasible"),
                                  (EXAMPLES / "arbitrage.lp", "unbounded")]:
                self.certlp("solve", model, "--method", method, "--no-presolve", "--cert", "c.json")
                self.check(model, "c.json", "--expect", answer)
            stats = self.certlp_json("solve", FURNITURE, "--method", method, "--stats")["stats"]
            self.assertEqual(stats["method"], method.replace("auto", "dual"))

    def test_iterating_wins_a_degenerate_model_the_same_way_each_time(self):
        model = self.write("qap.lp", assignment_relaxation(8 if IS_SANITIZED else 9))

        def certificate(*options):
            answer = self.certlp_json("solve", model, "--stats", "--cert", "c.json", *options)
            if not IS_SANITIZED:
                self.assertIn(answer["stats"]["method"], ("barrier", "pdhg"), options)
            return (self.folder / "c.json").read_bytes()
        raced = certificate("--threads", 2)
        self.check(model, "c.json")
        for threads in [3] if IS_SANITIZED else [1, 2, 3]:
            self.assertEqual(certificate("--threads", threads), raced)
        self.assertEqual(certificate("--method", "barrier", "--threads", 3),
                         certificate("--method", "barrier", "--threads", 1))

    def test_fields_and_decimals(self):
        model = self.write("thirds.lp", "Maximize\n x + y\nSubject To\n 3 x <= 2\n 7 y <= 1\nEnd\n")
        self.assertEqual(
            self.certlp_json("solve", model, "--fields", "objective,primal,ray", "--decimals", 3),
            {"objective": "17/21", "primal": {"x": "0.667", "y": "0.143"}})
        self.assertEqual(self.certlp_json("solve", model, "--fields", "ray"), {})
        self.certlp("solve", model, "--decimals", 3, code=2)
