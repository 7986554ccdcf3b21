"""The judge against a short statement of its rules, and the readers against single wrong tokens."""

import json
import random
import re
from fractions import Fraction

from harness import DATA, TEXTBOOK, ProgramTest, files_in
from round_trips import awkward_model, seeds

TOLERANCE = Fraction(1, 10**6)


def excess(model, optimum, point):
    """The worst violation of an exact point, in allowances. Above 1 the point is wrong."""
    worst = max([abs(point[x] - round(point[x])) / TOLERANCE for x in model.integers], default=0)
    point = {x: round(v) if x in model.integers else v for x, v in point.items()}
    rows = [row[1:] for row in model.rows]
    rows += [({x: 1}, ">=", 0) for x in point] + [({x: 1}, "<=", model.upper[x]) for x in point]
    for terms, relation, side in rows + [(model.costs, "=", optimum)]:
        over = sum(a * point[x] for x, a in terms.items()) - side
        violation = {"<=": over, ">=": -over, "=": abs(over)}[relation]
        worst = max(worst, violation / (TOLERANCE * max(1, abs(side))))
    return worst


def lines(template, point, number):
    return "".join(template.format(k=k, name=name, value=number % float(value)) + "\n"
                   for k, (name, value) in enumerate(point.items()))


FORMATS = [
    lambda point, _: lines("{name} {value}", point, "%.6g"),
    lambda point, _: lines("{name} = {value}", point, "%.6f"),
    lambda point, _: lines("{name}: {value}", point, "%.3f"),
    lambda point, _: lines("{name}\t{value}", point, "%.8e"),
    lambda point, _: "no;value;variable\n" + re.sub(
        r"(\d)\.", r"\1,", lines("{k};{value};{name}", point, "%.4f")),
    lambda point, _: json.dumps({"primal": {x: round(float(v), 6) for x, v in point.items()}}),
    lambda point, z: f"# Objective value = {z:.17g}\n" + lines("{name} {value}", point, "%.17g"),
    lambda point, z: f"Optimal - objective value {z:.8f}\n" + lines("{k} {name} {value} 0", point,
                                                                    "%.8g"),
    lambda point, z: f"objective value: {z:.15g}\n"
                     + lines("{name} {value} (obj:0)", point, "%.15g"),
    lambda point, z: f"Value of objective function: {z:.8f}\nActual values of the variables:\n"
                     + lines("{name} {value}", point, "%.6g"),
]

# What a format may ignore, as docs/certify.md lists it: the match may hold any words.
FREE_TEXT = re.compile(
    r"^(c\b|\* ENC|NAME|Problem:|Columns: |KKT|\s+max\.rel|All other|Matrix|RHS R|Problem has|"
    r"Objective *$|OBJECTIVE NAME|# Solution for|# Objective value|# MIP start|CBC |\d+ \w+tions|"
    r"sstatus).*|^Objective: +\w+ =|^ +\d+ obj .*|(?<=\(obj:)\S*", re.M)


class Judge(ProgramTest):
    def solved_models(self, count):
        for seed in seeds(count):
            model = awkward_model(seed)
            answer = self.certlp_json("solve", self.write("m.lp", model.text()))
            if answer["status"] == "optimal":
                point = {x: Fraction(v) for x, v in answer["primal"].items()}
                yield random.Random(seed), model, Fraction(answer["objective"]), point

    def verdict(self, result):
        return self.certlp_json("certify", "m.lp", self.write("r", result), code=None)["verdict"]

    def test_exact_points_get_the_verdict_of_the_rules(self):
        seen = set()
        for draw, model, optimum, point in self.solved_models(24):
            for _ in range(5):
                step = Fraction(draw.choice([-3, -1, 1, 3]), 10 ** draw.randint(3, 9))
                name = draw.choice(list(point))
                moved = {**point, name: point[name] + step}
                right = "refuted" if excess(model, optimum, moved) > 1 else "confirmed"
                result = "".join(f"{x} {v.numerator}/{v.denominator}\n" for x, v in moved.items())
                self.assertEqual(self.verdict(result), right, model.text() + result)
                seen.add(right)
        self.assertEqual(seen, {"confirmed", "refuted"})

    def test_a_right_result_is_never_refuted(self):
        verdicts = []
        for _, model, optimum, point in self.solved_models(12):
            for write in FORMATS:
                result = write(point, float(optimum))
                verdicts.append(self.verdict(result))
                self.assertNotEqual(verdicts[-1], "refuted", model.text() + result)
        self.assertGreater(verdicts.count("confirmed"), 0.7 * len(verdicts))

    def test_two_decimals_beside_fewer_are_rounded_only_if_the_optimum_rounds_to_them(self):
        model = self.write("m.lp", "max x + y\nst\n3 x = 1\ny <= 2\nend")
        for x, y, code in [(0.33, 2, 3), (0.34, 2, 1), (0.33, 1.9, 1), (0.3, 2, 1)]:
            self.certlp("certify", model, self.write("r.sol", f"x {x}\ny {y}\n"), code=code)

    def test_a_damaged_result_is_never_confirmed(self):
        """The damage is large enough to show in every format, and may be a long way out."""
        tried = 0
        for draw, model, optimum, point in self.solved_models(12):
            for write in FORMATS:
                moved = dict(point)
                for name in draw.sample(list(point), draw.randint(1, 2)):
                    moved[name] += draw.choice([-1, 1]) * (1 + point[name]) * draw.choice(
                        [Fraction(1, 10), 1, 10**9])
                if excess(model, optimum, moved) > 20000:
                    result = write(moved, float(optimum))
                    self.assertNotEqual(self.verdict(result), "confirmed", model.text() + result)
                    tried += 1
        self.assertGreater(tried, 0)

    def reading(self, model, name, text):
        return self.certlp("certify", model, self.write(name, text), "--json", code=None).stdout

    def test_a_strange_token_changes_the_reading_or_is_refused(self):
        for name in ("dakota", "branch-and-bound"):
            model = TEXTBOOK / f"{name}.lp"
            for path in files_in(DATA / "results" / name, "*"):
                text = path.read_text()
                if text.startswith(("<", "{")) or path.suffix == ".hdr":
                    continue
                free = [match.span() for match in FREE_TEXT.finditer(text)]
                tokens = [token for token in re.finditer(r"\S+", text)
                          if not any(a < token.end() and token.start() < b for a, b in free)]
                before = self.reading(model, "r", text)
                for seed in seeds(4):
                    token = random.Random(f"{path.name}{seed}").choice(tokens)
                    kept = token.group() + " " if seed % 2 else ""
                    changed = f"{text[:token.start()]}{kept}zz{text[token.end():]}"
                    with self.subTest(path=path.name, seed=seed):
                        self.assertNotEqual(self.reading(model, "r", changed), before, changed)

    def test_a_strange_key_is_refused(self):
        folder = DATA / "results" / "dakota"
        for name, key, strange in [("gurobi.json", r'"\w+":', '"zz": 1, '),
                                   ("cplex.sol", r"<(header|constraint|variable)\b", "<zz/>"),
                                   ("cplex.sol", r"\b(writeLevel|dual|value)=", 'zz="1" ')]:
            text = (folder / name).read_text()
            places = list(re.finditer(key, text))
            self.assertTrue(places)
            for place in places:
                changed = text[:place.start()] + strange + text[place.start():]
                refusal = self.certlp("certify", TEXTBOOK / "dakota.lp", self.write("r", changed),
                                      code=2)
                self.assertIn("'zz'", refusal.stderr)
