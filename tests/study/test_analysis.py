"""certlp dual, convert, ranges and vertices, and solve with what-if and --conflict."""

import gzip
import re
import shutil
import subprocess
from fractions import Fraction

from generated import packing_model
from harness import CERTS, DATA, EXAMPLES, FURNITURE, TEXTBOOK, ProgramTest, expected_answers

EVERY_KIND = """min 2 a - 3 b - 4 c + 0.5 d - e + 7
st
 two: -2 <= a + b - c <= 6
 equal: a + 0.25 d + e = 3
 most: b + c + d <= 9
 least: a - b + e >= -8
 none: a + e >= -1e30
bounds
 a free
 -1 <= b <= 4
 -inf <= c <= 2
 d = 2
end"""

RANGES = {
    "ranging-equations": "x1 -inf 3, x2 -3/2 2/5, x3 -1 3, x4 -inf 1, x5 -1 1/2, x6 -inf 2, "
                         "c1 -1/2 1/5, c2 -1/2 1, c3 -2 inf",
    "ranging-mixed": "x1 -inf 3, x2 -3/2 2/5, x3 -1 3, x4 -inf 1, x5 -1 1/2, "
                     "c1 -1/2 1/5, c2 -1/3 1/7, c3 -1/5 1/2",
    "alternating-added-row": "x1 -13/4 20, x2 -12 inf, x3 -20/3 inf, x4 -7 inf, "
                             "c1 -2 inf, c2 -inf 2, c3 -inf 13, c4 -2 2",
    "production-plan": "x1 -inf 5/2, x2 -5 15, x3 -5 inf, c1 -54 6, c2 -3 inf",
}

# Bases, distinct basic solutions, feasible bases, and the vertices' objective values.
VERTICES = {
    "hybrid-car": (10, 8, 6, "0 260 275 300"), "hybrid-car-small": (10, 8, 6, "0 24 80/3 85/3"),
    "hybrid-car-charged": (10, 10, 5, "0 5 24 79/3 85/3"),
    "pentagon": (10, 10, 5, "0 4 10 17 98/5"),
    "degenerate-vertex": (10, 8, 6, "0 4 15 24"), "prism": (6, 6, 6, "0 1 2 3 3 5"),
    "segment": (3, 3, 2, "-3 19/2"),
}


class Analysis(ProgramTest):
    def answer(self, *arguments, **options):
        result = self.certlp_json("solve", *arguments, **options)
        return result["status"], result.get("objective", "-")

    def linear_models(self):
        yield self.write("every.lp", EVERY_KIND), None
        yield EXAMPLES / "alloy-fixed-format.mps", None
        for model, row in [*expected_answers(TEXTBOOK), *expected_answers(DATA / "pitfalls")]:
            if not re.search("General|Binar", model.read_text()):
                yield model, row

    def test_duality(self):
        for model, _ in self.linear_models():
            with self.subTest(model.name):
                primal = self.answer(model)
                dual = self.answer("-", input=self.certlp("dual", model).stdout)
                if primal[0] == "optimal":
                    self.assertEqual(dual, primal)
                else:
                    both = model.name.startswith("both-infeasible")
                    self.assertIn(dual[0], ["infeasible"] if both or primal[0] == "unbounded"
                                  else ["unbounded", "infeasible"])
        self.certlp("dual", FURNITURE, "-o", "d.mps")
        self.assertEqual(self.certlp_json("solve", "d.mps")["primal"],
                         {"y_lumber": "0", "y_finishing": "10", "y_carpentry": "10"})
        self.assertIn("--relax", self.certlp("dual", EXAMPLES / "knapsack.lp", code=2).stderr)

    def test_what_we_write_reads_back_as_the_same_model(self):
        thirds = self.write("thirds.lp", EVERY_KIND.replace("0.25", "1/3").replace("9", "1e-30"))
        for model in [self.write("every.lp", EVERY_KIND), thirds, *EXAMPLES.glob("*.lp")]:
            with self.subTest(model.name):
                self.certlp("solve", model, "--cert", "c")
                self.certlp("convert", model, "a.mps.gz")
                self.certlp("convert", "a.mps.gz", "-o", "b.lp")
                self.assertEqual((self.folder / "b.lp").read_text(),
                                 self.certlp("convert", model).stdout)
                self.check("a.mps.gz", "c")
                self.check("b.lp", "c")

    def test_names_that_a_format_cannot_hold(self):
        model = EXAMPLES / "alloy-fixed-format.mps"
        result = self.certlp("convert", model)
        self.assertIn("\\ SCRAP_A stands for SCRAP A", result.stdout)
        self.assertIn("were changed", result.stderr)
        self.assertEqual(self.answer("-", input=result.stdout), self.answer(model))
        self.certlp("convert", model, "m.mps")
        self.check("m.mps", CERTS / "alloy-fixed-format.json")

    def test_other_solvers_read_what_we_write(self):
        if not (shutil.which("glpsol") and shutil.which("clp")):
            self.skip("glpsol or clp is not on PATH")
        for model in (self.write("every.lp", EVERY_KIND), EXAMPLES / "alloy-fixed-format.mps"):
            optimum = float(Fraction(self.answer(model)[1]))
            self.certlp("convert", model, "m.lp")
            self.certlp("convert", model, "m.mps")
            # glpsol first deletes its output file, so that must not be /dev/stdout.
            for command, pattern in [("glpsol --lp m.lp -o o && cat o", r"obj = (\S+) \(M"),
                                     ("clp m.lp -solve", r"Optimal objective (\S+)"),
                                     ("clp m.mps -solve", r"Optimal objective (\S+)")]:
                text = subprocess.run(command, shell=True, cwd=self.folder, capture_output=True,
                                      text=True).stdout
                self.assertAlmostEqual(float(re.search(pattern, text)[1]), optimum, 5, command)

    def test_normal_forms(self):
        for model in [self.write("every.lp", EVERY_KIND), EXAMPLES / "travelling-salesman.lp"]:
            for form, relation in (("equality", "="), ("inequality", ">=")):
                text = self.certlp("convert", model, "--form", form).stdout
                self.assertEqual(self.answer("-", input=text), self.answer(model))
                rows = text.split("Subject To")[1].split("Bounds")[0]
                self.assertEqual(set(re.findall(r"[<>]?=", rows)), {relation})
        notes = self.certlp_json("convert", "every.lp", "--form", "equality")["notes"]
        for note in ("a = a_pos - a_neg", "b = -1 + b_up", "c = 2 - c_down"):
            self.assertIn(note, notes)

    def test_worked_ranges(self):
        for name, expected in RANGES.items():
            ranges = self.certlp_json("ranges", TEXTBOOK / f"{name}.lp")
            self.assertEqual(", ".join(" ".join([line["name"], *line["change"]])
                                       for line in ranges["columns"] + ranges["rows"]), expected)
        self.assertRegex(self.certlp("ranges", FURNITURE).stdout, r"desks +2 +0 +60 +56 +80\n")
        self.assertIn("degenerate", self.certlp("ranges", TEXTBOOK / "cover-four.lp").stdout)
        self.assertIn("no optimal basis", self.certlp("ranges", EXAMPLES / "arbitrage.lp").stdout)

    def test_the_objective_is_linear_exactly_up_to_the_end_of_each_range(self):
        model = self.write("m.lp", packing_model(8, 8, 6))
        ranges = self.certlp_json("ranges", model)
        for kind, option, now, rate in (("columns", "--cost", "cost", "value"),
                                        ("rows", "--rhs", "rhs", "shadow_price")):
            for line, end in ((line, end) for line in ranges[kind] for end in line["change"]):
                for factor in (1, Fraction(1001, 1000)) if "inf" not in end else ():
                    change = Fraction(end) * factor
                    value = self.answer(model, option,
                                        f"{line['name']}={Fraction(line[now]) + change}")[1]
                    linear = Fraction(ranges["objective"]) + change * Fraction(line[rate])
                    self.assertEqual(value == str(linear), factor == 1, line["name"])

    def test_worked_vertices(self):
        for name, expected in VERTICES.items():
            found = self.certlp_json("vertices", TEXTBOOK / f"{name}.lp", "--all")
            solutions, vertices = found["basic_solutions"], found["vertices"]
            values = sorted(Fraction(vertex["objective"]) for vertex in vertices)
            self.assertEqual((sum(s["bases"] for s in solutions), len(solutions),
                              sum(v["bases"] for v in vertices), " ".join(map(str, values))),
                             expected)

    def test_rays_lines_and_limits(self):
        found = self.certlp_json("vertices", EXAMPLES / "missing-limit.lp")
        self.assertEqual([list(ray["direction"].values()) for ray in found["rays"]],
                         [["0", "1"], ["1", "1"]])
        found = self.certlp_json("vertices", self.write(
            "m.lp", "max x\nst\nc: x + y <= 2\nbounds\nx free\ny free\nend"))
        self.assertEqual((found["vertices"], found["corners"][0]["point"], len(found["lines"]),
                          found["rays"][0]["direction"]),
                         ([], {"x": "1", "y": "1"}, 1, {"x": "-1", "y": "-1"}))
        self.assertIn("empty", self.certlp("vertices", EXAMPLES / "overbooked.lp").stdout)
        self.assertIn("too large", self.certlp(
            "vertices", self.write("m.lp", packing_model(20, 20, 5)), code=2).stderr)

    def test_what_if(self):
        result = self.certlp_json(
            "solve", FURNITURE, "--from", CERTS / "furniture.json", "--add", "cap: chairs ≤ 6",
            "--rhs", "lumber=40", "--cost", "tables=31", "--write-model", "new.lp", "--cert", "c",
            "--stats")
        self.assertEqual((result["before"]["objective"], result["stats"]["iterations"]), ("280", 1))
        self.assertEqual(self.check_json("new.lp", "c")["objective"], result["objective"])
        self.check(FURNITURE, "c", code=1)
        self.assertIn("was 280 and has risen by 10",
                      self.certlp("solve", FURNITURE, "--rhs", "finishing=21").stdout)
        for arguments, message in [
                (["--add", "sofas <= 1"], "no variable named 'sofas'"),
                (["--rhs", "x"], "NAME=VALUE"),
                (["--from", CERTS / "diet.json"], "does not prove the model")]:
            self.assertIn(message, self.certlp("solve", FURNITURE, *arguments, code=2).stderr)

    def assert_irreducible(self, model, most_members):
        conflict = self.certlp_json("solve", model, "--conflict", "--cert", "c")["conflict"]
        self.check(model, "c")
        members = conflict["rows"] + conflict["bounds"]
        self.assertGreater(len(members), 0)
        if len(members) > most_members:
            return

        text = self.certlp("solve", model, "--conflict").stdout.split("Multiplier\n")[1]
        lines = [re.split(r"  +", line)[1] for line in text.splitlines()]
        names = sorted(set(re.findall(r"[A-Za-z_]\w*", " ".join(lines))))
        for dropped in range(-1, len(lines)):
            rows = "".join(f"r{k}: {line}\n" for k, line in enumerate(lines) if k != dropped)
            bounds = "".join(f"{name} free\n" for name in names)
            status = self.answer("-", input=f"min\nst\n{rows}bounds\n{bounds}end")[0]
            self.assertEqual(status, "infeasible" if dropped < 0 else "optimal")

    def test_conflicts_are_irreducible(self):
        for model, row in self.linear_models():
            if row and row["status"] == "infeasible":
                with self.subTest(model.name):
                    self.assert_irreducible(model, 20)
        conflict = self.certlp_json("solve", DATA / "pitfalls" / "half-integer.lp", "--conflict")
        self.assertTrue(conflict["conflict"]["needs_integrality"])

    def test_public_models(self):
        for model, _ in expected_answers(self.shared("infeasible")):
            with self.subTest(model.name):
                self.assert_irreducible(model, 0)
        forplan = self.write("f.mps", gzip.decompress(
            (self.shared("netlib") / "forplan.mps.gz").read_bytes()))
        for form in ("lp", "mps"):
            self.assertEqual(
                self.answer("-", input=self.certlp("convert", forplan, "--to", form).stdout),
                self.answer(forplan))
