"""A file as people really save it gives the same result as a clean one."""

import gzip
import os
import re
import shutil
import subprocess

from harness import CERTS, DATA, EXAMPLES, FURNITURE, IS_SANITIZED, TEXTBOOK, ProgramTest, files_in

SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "latin-1": lambda text: text.encode("latin-1"),
    "two encodings": lambda text: b"\xef\xbb\xbf" + b"\n".join(
        line.replace(" ", "\u00a0").encode(["latin-1", "utf-8"][k % 2])
        for k, line in enumerate(text.split("\n"))),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "dos": lambda text: text.replace("\n", "\r\n") + "\x1a",
    "nbsp": lambda text: text.replace(" ", "\u00a0"),
    "trailing blanks": lambda text: text.replace("\n", " \t \n"),
    "empty lines": lambda text: "\n\n" + text.replace("\n", "\n\n  \n"),
    "no final newline": lambda text: text.rstrip("\n"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "gzip in two members": lambda text: b"".join(
        gzip.compress(part) for part in (text.encode()[:40], text.encode()[40:])),
}
WITH_TABS = {**SAVED, "tabs": lambda text: text.replace(" ", "\t")}

# One model in each format. Its keywords are the words of two or more capitals.
MODELS = {name: (DATA / "dialects" / name).read_text()
          for name in ("cplex.txt", "lp_solve.txt", "blackboard.txt", "free.mps")}


def fixed_mps(width):
    """With names that fill their fields, padded by the given measure."""
    def line(kind, first, second="", value=""):
        def pad(name):
            return name + " " * (10 - width(name))
        return f" {kind:2} {pad(first)}{pad(second)}{value:>12}".rstrip()
    return "\n".join(["NAME", "ROWS", line("N", "coût"), line("G", "été 1"), "COLUMNS",
                      line("", "thé é", "coût", "3"), line("", "thé é", "été 1", "2"), "RHS",
                      line("", "", "été 1", "12345.678901"), "ENDATA\n"])


def in_case(text, change):
    return re.sub(r"\b[A-Z]{2,}\b|(?<=^ )[NL]\b", lambda word: change(word[0]), text, flags=re.M)


class OrdinaryFiles(ProgramTest):
    def assert_same(self, text, run, ways=SAVED, others=()):
        """`run` makes a result from the name of a file."""
        clean = run(self.write("my file", text))
        for name, content in [*((name, save(text)) for name, save in ways.items()), *others]:
            with self.subTest(name, start=text[:30]):
                self.assertEqual(run(self.write("my file", content)), clean)
        return clean

    def test_models(self):
        def as_read(path):
            return self.certlp("convert", path, "--to", "mps").stdout.partition("OBJSENSE")[2]
        readings = {self.assert_same(text, as_read, WITH_TABS,
                                     [("lower case", in_case(text, str.lower)),
                                      ("title case", in_case(text, str.title))])
                    for text in MODELS.values()}
        self.assertEqual(len(readings), 1)
        self.assertEqual(self.certlp_json("solve", "my file")["primal"],
                         {"thé": "3", "y": "1", "z": "-2"})

    def test_no_invisible_character_makes_a_second_variable(self):
        for blank in "\u2003\u200b\u202f\u3000":
            self.certlp("solve", self.write("m", f"max x\nst\nx{blank}<= 1\nend"), "--expect", "1")
        for mark in "\u00ad\u200d\u200e\u2060\ufeff":
            self.certlp("solve", self.write("m", f"max x\nst\nx{mark} <= 1\nend"), code=2)

    def test_fixed_mps_padded_by_bytes_or_by_characters(self):
        for width in (len, lambda name: len(name.encode())):
            answer = self.assert_same(fixed_mps(width), lambda p: self.certlp_json("solve", p))
            self.assertEqual(answer["primal"], {"thé é": "12345678901/2000000"})

    def test_a_long_name_is_cut_between_characters(self):
        model = self.write("m", MODELS["free.mps"].replace("NAME plan", "NAME planniné"))
        self.assertIn("NAME          plannin ", self.certlp("convert", model, "--to", "mps").stdout)

    def test_certificates(self):
        model = self.write("m.lp", MODELS["cplex.txt"])
        for options, line in [([], "objective 13"), (["--relax"], "objective 27/2")]:
            text = self.certlp("solve", model, *options, "--cert", "-").stdout
            others = [] if options else [("lower case", text.lower()), ("upper case", re.sub(
                r"\b(lin|rnd|asm|uns|max|range)\b", lambda word: word[0].upper(), text))]
            self.assertIn(line, self.assert_same(
                text, lambda path: self.check(model, path, *options).stdout, WITH_TABS, others))

    def test_a_long_proof_is_decoded_across_its_pieces(self):
        proof = (CERTS / "knapsack.vipr").read_text()
        for shift in range(3):
            lines = ["%" + "x" * shift, *["%é"] * 30000, *proof.split("\n")]
            text = "\r\n".join(lines).replace(" ", "\u00a0" * 700)
            self.check(EXAMPLES / "knapsack.lp", self.write("p", text), "--expect", "optimal")
            self.assertIn("p:30002: this checker reads",
                          self.check(self.write("p", text.replace("1.0", "3.0")), code=2).stderr)
        self.check(self.write("p", "% " + "é" * 10 + "\n" + proof + "% é"))
        self.check(self.write("p", ("%" + "é" * 200000 + "\n" + proof).encode("latin-1")))

    def test_results(self):
        def in_any_case(text, change):
            return re.sub(r"\b[A-Za-z_]+\b", lambda word: change(word[0]), text)
        for result in files_in(DATA / "results" / "dakota", "*")[::4 if IS_SANITIZED else 1]:
            text = result.read_text()
            cases = [("lower case", in_any_case(text, str.lower)),
                     ("upper case", in_any_case(text, str.upper))]
            verdict = self.assert_same(
                text, lambda path: self.certlp_json("certify", TEXTBOOK / "dakota.lp", path),
                others=[] if text.startswith(("<", "{")) else cases)  # XML and JSON have one case.
            self.assertEqual(verdict["verdict"], "confirmed")

    def test_answers(self):
        homework = EXAMPLES / "homework"
        for text, options in [("# Café\nx1 = 9/5, x2 = 16/5\nObjective: 19.6\n", []),
                              ((homework / "tableaux.txt").read_text(), ["--steps"]),
                              ((homework / "dual.txt").read_text().replace("≥", ">="), ["--dual"])]:
            def marked(path):
                mark = self.certlp_json("grade", homework / "pentagon.txt", path, *options,
                                        code=None)
                return mark["verdict"], mark["reasons"]
            self.assertIn(self.assert_same(text, marked, WITH_TABS)[0], ("correct", "wrong"))

    def test_an_answer_pasted_into_the_command_line(self):
        self.certlp("grade", FURNITURE, "desks\u00a0=\u00a02, chairs = 8")

    def test_manifests(self):
        self.write("été.lp", FURNITURE.read_text())

        def outcome(path):
            [entry] = self.certlp_json("prove", path)["models"]
            return entry["outcome"], entry["objective"]
        manifest = 'version = 1\n\n[[model]]\npath = "été.lp"\nexpect = 280\n'
        self.assertEqual(self.assert_same(manifest, outcome, WITH_TABS), ("passed", "280"))

    def test_a_locale_with_decimal_commas_and_a_dotless_i(self):
        if not shutil.which("localedef") or subprocess.run(
                ["localedef", "-i", "tr_TR", "-f", "ISO-8859-9", self.folder / "tr_TR"],
                capture_output=True).returncode != 0:
            self.skip("localedef cannot make tr_TR")
        turkish = {**os.environ, "LOCPATH": str(self.folder), "LC_ALL": "tr_TR"}
        self.assertEqual(subprocess.check_output(["locale", "decimal_point"], env=turkish), b",\n")
        model = self.write("m.lp", MODELS["cplex.txt"])
        for arguments in (["solve", model, "--relax", "--time-limit", "99.5"],
                          ["certify", model, "--claim", "13.01", "--tolerance", "0.001"]):
            self.assertEqual(self.certlp(*arguments, env=turkish).stdout,
                             self.certlp(*arguments).stdout)

    def test_what_is_ambiguous_or_not_text_is_named(self):
        for content, cause in [
                (MODELS["cplex.txt"].encode("utf-32"), "not a text file"),
                (MODELS["cplex.txt"].encode("utf-16")[:-1], "not a text file"),
                (gzip.compress(b"max x\nx >= 0\n") + b"x <= 5\n", "gzip data is damaged"),
                (MODELS["cplex.txt"].replace("4.5", "4,5"), "my file:5: expected a new line"),
                (MODELS["free.mps"].replace("4.5", "4,5"), "my file:17: '4,5' is not a number")]:
            self.assertIn(cause,
                          self.certlp("solve", self.write("my file", content), code=2).stderr)

    def test_an_archive_or_a_certificate_cut_short_is_refused(self):
        packed = gzip.compress(MODELS["blackboard.txt"].encode())
        for length in range(2, len(packed), 9):
            self.certlp("solve", self.write("m.gz", packed[:length]), code=2)
        for name in ("furniture.json", "two-cuts.vipr"):
            text = (CERTS / name).read_text().rstrip()
            for length in range(len(text) - 1, 0, -13):
                self.check(EXAMPLES / (name[:-5] + ".lp"), "-", input=text[:length], code=2)
