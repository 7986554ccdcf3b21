"""certlp-check's command line: its options, --expect, --explain, and its ways of failing."""

import json
import os
import resource

from harness import CERTS, DATA, EXAMPLES, FURNITURE, IS_SANITIZED, WATCHES_THREADS, ProgramTest

PROOF = CERTS / "furniture.json"
VIPR = (DATA / "dialects" / "every-rule.vipr").read_text()
ADD_UP = """Every feasible point satisfies these rows and bounds. Multiply them and add them up
(a negative multiplier turns an inequality round):
"""


class CheckerTest(ProgramTest):
    def files(self, model, status, objective="0", **vectors):
        members = {name: {"values": vectors.get(name, {})}
                   for name in ("primal", "dual", "farkas", "ray")}
        return self.write("m.lp", model), self.write("c", json.dumps(
            {"format": "certlp-certificate", "version": 1, "status": status, "objective": objective,
             **members}))


class Options(CheckerTest):
    def test_what_the_model_means_comes_from_the_command_line(self):
        for model, value, options, others in [
                ("max x\nend", "0", ["--minimize"], []),
                ("min x\nbounds\nx <= 1\nend", "1", ["--maximize"], ["--minimize"]),
                ("max x\nbounds\nx <= 1/2\ngeneral\nx\nend", "1/2", ["--relax"], []),
                ("max x\nbounds\nx <= 1e30\nend", "1e30", ["--infinity", "none"], []),
                ("max x\nbounds\nx <= 1e3\nend", "1e3", ["--infinity=1001"], ["--infinity=1000"]),
                ("max x\nbounds\nx <= 0.1\nend", "3602879701896397/36028797018963968",
                 ["--numbers=double"], ["--numbers=exact"])]:
            with self.subTest(options):
                files = self.files(model, "optimal", value, primal={"x": value})
                self.check(*files, *options)
                self.check(*files, *others, code=1)

    def test_bad_usage(self):
        for options, message in [
                (["--maximize", "--minimize"], "excludes"), (["--infinity=0"], "a positive number"),
                (["--infinity=big"], "a positive number"), (["--numbers=float"], "exact or double"),
                (["--max-digits=0"], "(see --help)"), (["--expect=big"], "an expectation is"),
                (["--expect", "=>1"], "an expectation is")]:
            self.assertIn(message, self.check(FURNITURE, PROOF, *options, code=2).stderr)
        self.assertIn("only one of the two", self.check("-", "-", input="", code=2).stderr)
        self.check("-", PROOF, input=FURNITURE.read_text())
        self.check(FURNITURE, "-", input=PROOF.read_text())

    def test_help_and_version(self):
        text = self.check("--help").stdout
        for part in ("in exact arithmetic", "Exit codes", "--max-exponent", "--max-digits",
                     "--max-nesting", "--max-unpacked"):
            self.assertIn(part, text)
        self.assertRegex(self.check("--version").stdout, r"^certlp-check \d")

    def test_ten_warnings_are_shown(self):
        for count, last in [(10, "m.lp:12: 'x9' is in neither"), (11, "and 1 more")]:
            model = "min\ngeneral\n" + "".join(f"x{j}\n" for j in range(count)) + "end"
            lines = self.check(*self.files(model, "optimal")).stderr.splitlines()
            self.assertEqual(len(lines), count)
            self.assertIn(last, lines[-1])

    def test_only_pasted_text_is_sent_to_convert(self):
        for model, is_pasted in [("maximize z = 3x₁ + 2x₂\nsubject to x₁ + x₂ ≤ 4", True),
                                 ("max x\nst\nc: x <= <= 1\nEnd", False)]:
            errors = self.check(self.write("m.lp", model), PROOF, code=2).stderr
            self.assertEqual("'certlp convert MODEL strict.lp'" in errors, is_pasted, errors)

    def test_json(self):
        self.assertEqual(self.check_json(EXAMPLES / "overbooked.lp", CERTS / "overbooked.json"),
                         {"valid": True, "status": "infeasible"})
        self.assertEqual(self.check_json(self.write("p", VIPR), "--explain"), {
            "valid": True, "status": "optimal", "objective": "2", "model_compared": False,
            "explanation": "A VIPR proof is not put in words; it is a text file.\n"})


class Expect(CheckerTest):
    def assert_meets(self, files, met, missed):
        for code, expectations in enumerate((met, missed)):
            for expectation in expectations:
                with self.subTest(expectation):
                    self.check(*files, "--expect", expectation, code=code)

    def test_an_optimum(self):
        self.assert_meets((FURNITURE, PROOF),
                          ["280", "= 280", "<=280", ">=280", "<281", ">279", "Optimal"],
                          ["279", "281", "<280", ">280", "<=279", ">=281", "infeasible"])
        self.assertEqual(self.check(FURNITURE, PROOF, "--expect", "281", code=1).stdout,
                         "REJECTED: expectation: 281 was expected, but what is proved is: "
                         "optimal, objective 280\n")

    def test_both_ends_of_a_range_must_meet_it(self):
        self.assert_meets([self.write("p", VIPR.replace("range 2 2", "range 1 2"))], ["<=2", ">=1"],
                          ["<2", ">1", "2", "optimal"])
        self.assert_meets([self.write("p", VIPR.replace("range 2 2", "range 1 inf"))], [], [">=1"])

    def test_a_status(self):
        self.assert_meets((EXAMPLES / "overbooked.lp", CERTS / "overbooked.json"), ["infeasible"],
                          ["optimal", "unbounded", "0"])


class Explain(CheckerTest):
    def explained(self, *arguments, **vectors):
        return self.check(*self.files(*arguments, **vectors), "--explain").stdout.split("\n", 2)[2]

    def test_a_minimum(self):
        self.assertEqual(self.explained(
            "min -x + 2 y + 0 z + 1\nst\na: y - z = 1\nb: x <= 3\nidle: z <= 9\nend", "optimal",
            "0",
            primal={"x": "3", "y": "1"}, dual={"a": "2", "b": "-1"}), f"""\
The point x = 3, y = 1, z = 0
satisfies every row and bound, and its objective value is 0.

{ADD_UP}       2 times  y - z = 1   (row a)
      -1 times  x <= 3   (row b)
       2 times  z >= 0   (bound on z)
The sum is  -x + 2 y >= -1.
Its left side plus 1 is the objective.

So no feasible point has a value below 0: the point is optimal.
""")

    def test_a_maximum(self):
        self.assertEqual(self.explained("max x\nbounds\nx <= 2\nend", "optimal", "2",
                                        primal={"x": "2"}), f"""\
The point x = 2
satisfies every row and bound, and its objective value is 2.

{ADD_UP}       1 times  x <= 2   (bound on x)
The sum is  x <= 2.
Its left side is the objective.

So no feasible point has a value above 2: the point is optimal.
""")
        self.assertEqual(self.explained("max 5\nend", "optimal", "5"), """\
The point (none)
satisfies every row and bound, and its objective value is 5.

The objective is constant, so the point is optimal.
""")

    def test_infeasible(self):
        self.assertEqual(self.explained("max x\nst\na: x <= -2\nb: 0 >= 0\nend", "infeasible",
                                        farkas={"a": "-3", "b": "6"}), f"""\
{ADD_UP}    -1/2 times  x <= -2   (row a)
       1 times  0 >= 0   (row b)
     1/2 times  x >= 0   (bound on x)
Every variable cancels, and the sum is  0 >= 1.

That is false, so there is no feasible point.
""")
        for model, what in [("st\nr: 2 <= x <= 1", "row r"), ("bounds\n2 <= x <= 1", "variable x")]:
            self.assertEqual(self.explained(f"max x\n{model}\nend", "infeasible"),
                             f"The {what} must be at least 2 and at most 1, which is impossible.\n")

    def test_unbounded(self):
        self.assertEqual(self.explained("max x + 4\nst\na: x - y = 0\nb: x >= 0\nc: -y <= 0\nend",
                                        "unbounded",
                                        ray={"x": "1", "y": "1"}), """\
The point x = 0, y = 0
satisfies every row and bound. Move from it in steps of
  x = 1, y = 1
No variable moves towards a bound, and neither does any row:
  row a does not change
  row b changes by 1 and has no upper bound
  row c changes by -1 and has no lower bound

So every step stays feasible, and each changes the objective by 1:
the objective improves without limit.
""")

    def test_only_a_small_model_is_explained(self):
        for size, start in [(200, "The point"), (201, "The proof is only put in words")]:
            model = "min " + " + ".join(f"x{j}" for j in range(size)) + "\nend"
            self.assertTrue(self.explained(model, "optimal").startswith(start))


class Failing(CheckerTest):
    def test_output_that_cannot_be_written(self):
        reading, closed_pipe = os.pipe()
        os.close(reading)
        with open(closed_pipe, "w") as pipe, open(self.folder / "out", "w") as file:
            self.assertIn("Broken pipe", self.check(FURNITURE, PROOF, stdout=pipe, code=2).stderr)
            if WATCHES_THREADS:
                self.skip("ThreadSanitizer writes a file of its own as it starts")
            self.assertIn("File too large", self.check(
                FURNITURE, PROOF, stdout=file, code=2,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))).stderr)

    def test_no_memory_for_numbers_or_for_text(self):
        if IS_SANITIZED:
            self.skip("a sanitizer cannot run under a cap on memory")

        def little_memory():
            resource.setrlimit(resource.RLIMIT_AS, (30 << 20, 30 << 20))
        for model in ("min 1e999999999 x\nend", "min x" + " " * 40000000 + "\nend"):
            result = self.check(*self.files(model, "optimal"), "--max-exponent=999999999", code=4,
                                preexec_fn=little_memory)
            self.assertEqual((result.stdout, result.stderr), ("", "certlp: out of memory\n"))
