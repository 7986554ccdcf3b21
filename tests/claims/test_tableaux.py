"""grade --steps: what steps prints is right in every layout, and wrong at a changed cell."""

import itertools
import json
import os
import random
from fractions import Fraction

from harness import DATA, IS_SANITIZED, TEXTBOOK, ProgramTest, files_in

STYLES = ["plain", "winston", "hillier-lieberman", "taha", "chvatal", "vanderbei", "cj-zj"]
FORMATS = ["text", "markdown", "latex", "html"]
EFFORT = int(os.environ.get("CERTLP_EFFORT", 1))
SEEDS = (7 if IS_SANITIZED else 28) * EFFORT


def seeded_model(rng):
    names = rng.choice([["x1", "x2"], ["x1", "x2", "x3"], ["x", "y", "z"], ["a", "b", "w"],
                        ["chairs", "desks"], ["y1", "y2", "s1", "r1"]])

    def terms(low):
        return " ".join(f"{rng.choice([k for k in range(low, 7) if k]):+} {name}" for name in names)
    rows = [f"{terms(-2)} {rng.choice(['<=', '<=', '<=', '>=', '>=', '='])} {rng.randint(-2, 20)}"
            for _ in range(rng.randint(1, 4))]
    bounds = rng.choice(["", "", "", f"{names[0]} free", f"1 <= {names[1]} <= 6"])
    return "\n".join([rng.choice(["Maximize", "Minimize"]), terms(-3), "Subject To",
                      *(f"c{i + 1}: {row}" for i, row in enumerate(rows)), "Bounds", bounds, "End"])


def typed(lines, rng):
    """A layout's cells as a person might separate them."""
    start, between, end = rng.choice([("", "  ", ""), ("", "\t", ""), ("| ", " | ", " |"),
                                      ("", ",", ""), ("", "; ", "")])
    if lines[0][0].endswith("="):
        start, between, end = "", " ", ""
    return "".join(start + between.join(cells) + end + "\n" for cells in lines)


class Tableaux(ProgramTest):
    def grade(self, model, text, *options):
        result = self.certlp("grade", model, "--steps", "-", "--json", *options, input=text,
                             code=None)
        return json.loads(result.stdout)

    def assert_right(self, model, *options):
        text = self.certlp("steps", model, *options).stdout
        grade = self.grade(model, text)
        self.assertEqual(grade["verdict"], "correct", f"{grade}\n{model.read_text()}\n{text}")
        if "General" not in model.read_text() and "Binar" not in model.read_text():
            self.assertTrue(grade["finished"], text)

    def test_steps_on_the_textbook_models_is_right(self):
        options = itertools.cycle(itertools.product(FORMATS, STYLES))
        methods = itertools.cycle(["auto", "big-m", "two-phase"])
        for model in files_in(TEXTBOOK, "*.lp")[::16 if IS_SANITIZED else max(1, 3 - EFFORT)]:
            (form, style), method = next(options), next(methods)
            if "General" in model.read_text() and method != "auto":
                method = "gomory"
            with self.subTest(f"{model.name} {style} {form} {method}"):
                self.assert_right(model, "--style", style, "--format", form, "--method", method)

    def test_steps_on_seeded_models_is_right(self):
        for seed in range(SEEDS):
            rng = random.Random(seed)
            model = self.write("m.lp", seeded_model(rng))
            with self.subTest(seed=seed):
                self.assert_right(model, "--style", STYLES[seed % 7],
                                  "--format", rng.choice(FORMATS),
                                  "--method", rng.choice(["auto", "big-m", "two-phase"]),
                                  *rng.choice([[], ["--inverse"], ["--revised"]]))

    def test_artificial_variables_may_be_added_to_any_basis(self):
        model = self.write("m.lp", "max 2 x1 + x2 + 3 x3\nst\nx1 + x2 + 2 x3 <= 4\n"
                                   "x1 + 3 x2 + x3 <= 6\n2 x1 + x2 - x3 >= 1\nend")
        for style, method in itertools.product(STYLES[:SEEDS // 4], ["two-phase", "big-m"]):
            with self.subTest(f"{style} {method}"):
                options = ["--style", style, "--method", method]
                slack = self.certlp_json("steps", model, *options)["tableaux"][0]["columns"][3]
                options += ["--basis", f"x1,x3,{slack}"]
                self.assertIn("artificial", self.certlp("steps", model, *options).stdout)
                self.assert_right(model, *options)

    def test_a_changed_cell_is_found(self):
        for seed in range(SEEDS):
            rng = random.Random(seed)
            model = self.write("m.lp", seeded_model(rng))
            tableaux = self.certlp_json("steps", model, "--style", STYLES[seed % 7], "--method",
                                        rng.choice(["auto", "big-m"]),
                                        *rng.choice([[], [], ["--revised"]]))["tableaux"]
            tables = [(k + 1, tableau[key]["lines"]) for k, tableau in enumerate(tableaux)
                      for key in ("layout", "inverse") if key in tableau]
            cells = [(t, i, j) for t, (_, lines) in enumerate(tables)
                     for i, line in enumerate(lines) for j, cell in enumerate(line)
                     if cell["role"] != "label" and cell["text"]]
            for place in rng.sample(cells, 3):
                with self.subTest(seed=seed, place=place):
                    self.assert_found(model, tables, place, rng)

    def assert_found(self, model, tables, place, rng):
        texts = [[[cell["text"] for cell in line] for line in lines] for _, lines in tables]
        t, i, j = place
        old = texts[t][i][j]
        number = str(Fraction(rng.randint(1, 60) * 101 + 1, 101))
        is_term = texts[t][i][0].endswith("=") and j > 1
        new = texts[t][i][j] = f"+ {number} {old.split()[-1]}" if is_term else number
        text = "\n".join(typed(lines, rng) for lines in texts)
        grade = self.grade(model, text)
        self.assertEqual(grade["verdict"], "wrong", f"{grade}\n{model.read_text()}\n{text}")
        slip = grade["slip"]
        marked = text.split("\n")[slip["line"] - 1][slip["character"] - 1:][:slip["length"]]
        # A dictionary with no variable on its right is the solution below the one before.
        is_solution = all(len(line) == 2 and line[0].endswith("=") for line in texts[t])
        self.assertEqual((slip["tableau"], marked), (tables[t][0] - is_solution, new),
                         f"{grade}\n{model.read_text()}\n{text}")

    def test_habits(self):
        """Each case is a model, a verdict with words of its reasons, and the work."""
        for case in (DATA / "tableaux.txt").read_text().split("\n=== ")[1:]:
            title, model, expected, work = case.split("\n", 3)
            with self.subTest(title):
                grade = self.grade(self.write("m.txt", model.replace("; ", "\n")), work)
                verdict, _, words = expected.partition(": ")
                self.assertEqual(grade["verdict"], verdict, grade["reasons"])
                self.assertIn(words, " ".join(grade["reasons"]))

    def test_what_follows_from_a_slip_and_what_is_finished(self):
        model = self.write("m.txt", "max 4x1 + 3x2\nx1 + x2 <= 5\n2x1 + x2 <= 8\nx1, x2 >= 0")
        first = "x1 x2 s1 s2\ns1 0 1/2 1 -1/2 2\nx1 1 1/2 0 1/2 4\nz 0 -1 0 2 16\n"
        for value, follows in [(20, True), (21, False)]:
            grade = self.grade(model, first + f"x2 0 1 2 -1 4\nx1 1 0 -1 1 2\nz 0 0 2 1 {value}")
            self.assertEqual((grade["slip"]["tableau"], grade["rest_follows"]), (1, follows))
        right = first.replace("-1/2 2", "-1/2 1")
        self.assertEqual(self.grade(model, right)["verdict"], "correct")
        self.assertEqual(self.grade(model, right, "--complete")["verdict"], "wrong")
