"""Files that are meant to do harm, and a machine that runs out of things."""

import gzip
import json
import os
import random
import resource
import subprocess
import unicodedata

from generated import packing_model
from harness import CERTS, EXAMPLES, FURNITURE, IS_SANITIZED, PROGRAMS, ProgramTest

MIB = 1 << 20
PROOF = (CERTS / "furniture.json").read_text()
VIPR = ("VER 1.0\nVAR 1\nx\nINT 0\nOBJ min\n1 0 1\nCON 1 1\nlow G {} 1 0 1\n"
        "RTP range 0 inf\nSOL 0\nDER 0\n")


def capped(memory=300 * MIB, seconds=5):
    """The kernel ends a process that passes the cap. A sanitizer needs terabytes of addresses."""
    def set_caps():
        resource.setrlimit(resource.RLIMIT_CPU, (seconds * (10 if IS_SANITIZED else 1),) * 2)
        if not IS_SANITIZED:
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    return {"preexec_fn": set_caps}


def bomb(start, filler, mebibytes=4096, end=""):
    return (gzip.compress(start.encode())
            + gzip.compress((filler * (MIB // len(filler))).encode()) * mebibytes
            + gzip.compress(end.encode()))


def with_number(number):
    """For each kind of file: a command that reads the file f, and a text that holds the number."""
    return [("certlp convert f", f"min x\nst\nc: {number} x >= 1\nend"),
            ("certlp convert f", f"min: x;\nc: {number} x >= 1;"),
            ("certlp convert f", f"min x\nx + {number} >= 2x\nx >= 0"),
            ("certlp convert f", f"ROWS\n N z\nCOLUMNS\n x z {number}\nENDATA"),
            ("certlp-check m.lp f", PROOF.replace('"280"', f'"{number}"')),
            ("certlp-check f", VIPR.format(number)),
            ("certlp certify m.lp f", f"desks {number}"),
            ("certlp grade m.lp f", f"z = {number}"),
            ("certlp prove f", f'version = 1\n[[model]]\npath = "m.lp"\nexpect = "{number}"')]


def with_depth(depth):
    """The same for nesting."""
    arrays = "[" * (depth - 1) + "]" * (depth - 1)
    return [("certlp convert f", f"min {'(' * depth}x{')' * depth}\nx >= 0"),
            ("certlp convert f", f"min: {'(' * depth}x{')' * depth};"),
            ("certlp-check m.lp f", PROOF.replace("{", f'{{"hint": {arrays},', 1)),
            ("certlp certify m.lp f", PROOF.replace("{", f'{{"stats": {arrays},', 1))]


class Limits(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("m.lp", FURNITURE.read_text())

    def read(self, command, content, *options, code=None, **caps):
        self.write("f", content)
        result = self.run_program(*command.split(), *options, code=code, **capped(**caps))
        self.assertLess(len(result.stderr), 1000)
        return result

    def assert_limit(self, flag, within, beyond, raised):
        for (command, allowed), (_, refused) in zip(within, beyond):
            with self.subTest(command, start=allowed[:12]):
                self.assertIn(self.read(command, allowed).returncode, (0, 1))
                self.assertRegex(self.read(command, refused, code=2).stderr,
                                 rf"f:(\d+:)? .* beyond the limit of \d+; {flag} raises it")
                self.assertIn(self.read(command, refused, flag, raised).returncode, (0, 1))

    def test_exponent(self):
        self.assert_limit("--max-exponent", with_number("1e-100000"), with_number("1e-100001"),
                          100001)

    def test_digits(self):
        zeros = "0" * 999999
        self.assert_limit("--max-digits", with_number(zeros + "7"), with_number(zeros + "77"),
                          1000001)

    def test_nesting(self):
        self.assert_limit("--max-nesting", with_depth(100), with_depth(101), 101)
        for command, text in with_depth(1000):
            self.read(command, text, "--max-nesting", 1000, code=0)
        self.assertIn("1 to 1000",
                      self.certlp("solve", "m.lp", "--max-nesting=1001", code=2).stderr)

    def test_unpacked_size(self):
        limit, options = (2, ["--max-unpacked=2"]) if IS_SANITIZED else (64, [])
        for command, start, end in [("certlp solve f", "min x\n", "end"),
                                    ("certlp-check f", VIPR.format(0), "")]:
            self.read(command, bomb(start, " ", limit - 1, end), *options, code=0)
            self.read(command, bomb(start, " ", limit, end), *options, code=2)
            self.read(command, bomb(start, " ", limit, end), "--max-unpacked", limit + 1, code=0)
        stored = gzip.compress((VIPR.format(0) + " " * limit * MIB).encode(), compresslevel=0)
        self.read("certlp-check f", stored, *options, code=0)

    def test_far_beyond_the_limits_the_refusal_is_quick(self):
        many = 100000 if IS_SANITIZED else 1000000
        for command, text in [
                *with_number("1e999999999"), *with_number("1e-" + "9" * 40),
                *with_number("7" * (1000000 + 3 * many)), *with_depth(many),
                ("certlp convert f", "min " + "1e99999 * " * 10000 + "x\nx >= 0"),
                ("certlp convert f", "min x" + " / 1e99999" * 10000 + "\nx >= 0"),
                ("certlp grade m.lp f", "x = " + "(" * many),
                ("certlp grade m.lp f --cut", "(" * many),
                ("certlp certify m.lp f", "<a>" * many),
                ("certlp certify m.lp f", '{"x": [' + "{}," * 300000 + "{}]}"),
                ("certlp prove f", "version = " + "[" * many),
                ("certlp prove f", "a." * many + "a = 1")]:
            with self.subTest(command, start=text[:20]):
                self.read(command, text, code=2)

    def test_gzip_bombs(self):
        for command, start, filler in [
                ("certlp solve f", "", "\0"), ("certlp solve f", "NAME\n", "* comment\n"),
                ("certlp-check m.lp f", "{", " "), ("certlp-check f", "VER 1.0\n", "\n"),
                ("certlp-check f", "VER 1.0\n%", "x"), ("certlp-check f", "VER ", "1"),
                ("certlp certify m.lp f", "", "\n"), ("certlp grade m.lp f", "", "\n"),
                ("certlp prove f", "#", "#")]:
            with self.subTest(command, start=start, filler=filler):
                self.assertRegex(self.read(command, bomb(start, filler), code=2).stderr,
                                 "--max-unpacked raises it|--max-digits raises it|not a text file")
        with subprocess.Popen(["cat", self.folder / "f"], stdout=subprocess.PIPE) as pipe:
            result = self.certlp("solve", "-", stdin=pipe.stdout, code=2, **capped())
        self.assertIn("100 times its packed size", result.stderr)
        self.assertIn("not a text file",
                      self.certlp("solve", "/dev/zero", code=2, **capped()).stderr)

    def test_no_count_in_a_proof_is_believed(self):
        for old in ("VAR 1", "INT 0", "min\n1", "CON 1", "G 0 1", "SOL 0", "DER 0"):
            for count in ("2000000000", "1000000000000", "9" * 30):
                with self.subTest(old + count):
                    self.read("certlp-check f", VIPR.format(0).replace(old, old[:-1] + count),
                              code=2)

    def test_many_different_large_denominators(self):
        draw = random.Random(1)
        names = [f"x{j}" for j in range(20000)]
        total = " + ".join(names)
        self.write("m.lp", f"max {total}\nst\nsum: {total} <= 1\n"
                   + "".join(f"r{name}: {name} - x0 <= 1\n" for name in names[1:]) + "end")

        def tiny(keys, sign=""):
            return {"values": {key: f"{sign}1/{draw.getrandbits(160) | 1 << 160}" for key in keys}}
        blank = {**json.loads(PROOF), "primal": tiny([]), "dual": tiny([])}
        rows = ["r" + name for name in names[1:]]
        for members in [{"status": "optimal", "primal": tiny(names), "dual": tiny(rows)},
                        {"status": "infeasible", "farkas": tiny(rows, "-")},
                        {"status": "unbounded", "primal": tiny(names), "ray": tiny(names)}]:
            with self.subTest(members["status"]):
                self.read("certlp-check m.lp f", json.dumps({**blank, **members}), code=1,
                          seconds=10)
        multiples = " ".join(f"0 {value}" for value in tiny(names)["values"].values())
        self.read("certlp-check f", VIPR.format(0).replace(
            "DER 0", f"DER 1\nd G 0 OBJ {{ lin {len(names)} {multiples} }} -1"), code=1, seconds=10)


class Exhaustion(ProgramTest):
    def test_memory(self):
        if IS_SANITIZED:
            self.skip("a sanitizer cannot run under a cap on memory")
        terms = " + ".join(f"{j}e20000 x{j}" for j in range(1, 3000))
        for text in (packing_model(400, 6000, 60), f"min {terms}\nend"):
            model = self.write("m.lp", text)
            answer = self.certlp("solve", model, "--cert", "proof").stdout
            proof = (self.folder / "proof").read_text()
            codes = set()
            for mebibytes in (14, 15, 16, 18, 20, 24, 32, 48, 400):
                self.write("c", "earlier")
                solved = self.certlp("solve", model, "--cert", "c", code=None,
                                     **capped(mebibytes * MIB, 60))
                checked = self.check(model, "proof", code=None, **capped(mebibytes * MIB, 60))
                for result in (solved, checked):
                    self.assertIn((result.returncode, result.stderr),
                                  [(0, ""), (4, "certlp: out of memory\n")])
                    self.assertEqual(result.stdout == "", result.returncode == 4)
                self.assertEqual((self.folder / "c").read_text(),
                                 "earlier" if solved.returncode else proof)
                self.assertIn(solved.stdout.replace("to c", "to proof"), ("", answer))
                codes.add(solved.returncode)
            self.assertEqual(codes, {0, 4})
        self.assertIn("it ran out of memory",
                      self.certlp("prove", ".", code=4, **capped(20 * MIB)).stdout)

    def test_a_failed_write_keeps_the_earlier_file(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))
        for *arguments, name in [("solve", FURNITURE, "--cert", "c.json"),
                                 ("solve", EXAMPLES / "knapsack.lp", "--cert", "c.vipr.gz"),
                                 ("convert", FURNITURE, "c.mps"), ("report", FURNITURE, "-o", "c")]:
            earlier = self.write(name, "earlier")
            result = self.certlp(*arguments, name, code=2, preexec_fn=small_disk)
            self.assertIn("cannot write", result.stderr)
            self.assertEqual(result.stdout, "")
            self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["earlier"])
            earlier.unlink()

    def test_a_full_disk_or_a_closed_pipe_is_never_a_success(self):
        reading, closed_pipe = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, closed_pipe)
        with open("/dev/full", "w") as full:
            for output, cause in [(full, "No space"), (closed_pipe, "Broken pipe")]:
                for command in [("certlp", "solve", FURNITURE), ("certlp", "--help"),
                                ("certlp", "solve", FURNITURE, "--cert", "-"),
                                ("certlp", "report", FURNITURE), ("certlp-check", "--version"),
                                ("certlp", "certify", FURNITURE, "--claim", "280"),
                                ("certlp-check", FURNITURE, CERTS / "furniture.json")]:
                    with self.subTest(command):
                        self.assertIn(cause,
                                      self.run_program(*command, stdout=output, code=2).stderr)


class ControlCharacters(ProgramTest):
    def test_none_reaches_the_terminal_or_starts_a_line(self):
        self.write("m.lp", FURNITURE.read_text())
        for control in ("\x1b[2K", "\x08", "\x7f", "\u009b", "\u202e", "\u2028", "\u2067", "\n",
                        "\r"):
            name = f"x{control}VALID"
            self.write(f"class/{name}.lp", "no model")
            in_json = json.dumps(name)
            cases = [(["certlp-check", "m.lp", "f"], PROOF.replace('"desks"', in_json)),
                     (["certlp-check", "m.lp", "f"], PROOF.replace('"optimal"', in_json)),
                     (["certlp", "certify", "m.lp", "f"], f"{{{in_json}: 1}}"),
                     (["certlp", "prove", "f"], f"version = 1\n[[model]]\npath = {in_json}"),
                     (["certlp", "solve", name], ""), (["certlp", "solve", "m.lp", name], ""),
                     (["certlp", "solve", "m.lp", "--cert", f"{name}/c"], ""),
                     (["certlp", "grade", "m.lp", "class"], ""), (["certlp", "prove", "class"], ""),
                     (["certlp", "prove", "class", "--github"], ""),
                     (["certlp", "prove", "class", "--json"], ""),
                     (["certlp", "grade", "m.lp", "class", "--json"], "")]
            if control not in "\n\r":
                cases += [(["certlp", "solve", "f"], f"min {name}\nend"),
                          (["certlp", "solve", "f"], f"ROWS\n N z\n E {name}\nENDATA"),
                          (["certlp-check", "f"], VIPR.format(0).replace(
                              "DER 0", f"DER 1 {name} G 1 0 {{ lin 0 }} -1")),
                          (["certlp", "certify", "m.lp", "f"], f"{name} 1"),
                          (["certlp", "grade", "m.lp", "f"], f"{name} = 1")]
            for (program, *arguments), text in cases:
                with self.subTest(arguments, control=control):
                    self.write("f", text)
                    result = subprocess.run([PROGRAMS / program, *arguments], cwd=self.folder,
                                            capture_output=True)
                    self.assertIn(result.returncode, (1, 2))
                    shown = (result.stdout + result.stderr).decode()
                    self.assertNotRegex(shown, "(?m)^VALID")
                    self.assertEqual([c for c in shown.replace("\n", "")
                                      if unicodedata.category(c) in ("Cc", "Cf", "Zl")], [])
