"""certlp solve, as a user runs it."""

import gzip
import json
import os
import pty
import signal
import subprocess
from fractions import Fraction

from generated import packing_model
from harness import EXAMPLES, FURNITURE, PROGRAMS, WATCHES_THREADS, ProgramTest

SLOW_MODEL = packing_model(6000, 6000, 12)


class Answers(ProgramTest):
    def test_text_for_a_person(self):
        self.assertEqual(self.certlp("solve", FURNITURE).stdout, """\
Model:      maximise, 3 rows, 3 columns
Status:     optimal
Objective:  280
Proof:      verified in exact arithmetic

Variable  Value  Reduced cost
desks         2             0
tables        0            -5
chairs        8             0

Row        Activity  Shadow price
lumber           24             0
finishing        20            10
carpentry         8            10
""")

    def test_json_for_each_status(self):
        answer = self.certlp_json("solve", FURNITURE)
        self.assertEqual((answer["status"], answer["objective"], answer["verified"]),
                         ("optimal", "280", True))
        self.assertEqual(answer["reduced_costs"], {"desks": "0", "tables": "-5", "chairs": "0"})
        answer = self.certlp_json("solve", EXAMPLES / "overbooked.lp")
        self.assertEqual(answer["status"], "infeasible")
        self.assertLess(Fraction(answer["farkas"]["machine"]), 0)
        answer = self.certlp_json("solve", EXAMPLES / "missing-limit.lp")
        self.assertEqual(answer["status"], "unbounded")
        self.assertGreater(Fraction(answer["ray"]["y"]), 0)

    def test_models_without_rows_or_columns(self):
        for text, status in [("min 5\nend", "optimal"), ("max x\nend", "unbounded"),
                             ("min\nst\nc: 0 >= 1\nend", "infeasible"),
                             ("ROWS\n N z\n E r\nENDATA", "optimal")]:
            with self.subTest(text):
                self.certlp("solve", self.write("m", text), "--cert", "c")
                self.assertEqual(self.check_json("m", "c")["status"], status)

    def test_long_numbers_and_lists_are_cut_on_screen_only(self):
        model = self.write("m.lp", packing_model(90, 90, 60))
        text = self.certlp("solve", model, "--cert", "c.json").stdout
        self.assertLess(len(text), 2500)
        self.assertRegex(text, r"\(\d+ digits\) ~ \d")
        self.assertIn("x89", self.certlp("solve", model, "--all").stdout)
        self.assertIn("denominator", json.loads((self.folder / "c.json").read_text())["primal"])
        answer = self.certlp_json("solve", model)
        self.assertEqual(answer["objective"], self.check_json(model, "c.json")["objective"])
        for value in answer["primal"].values():
            self.assertEqual(value, str(Fraction(value)))


class Files(ProgramTest):
    def test_pipes_and_gzipped_certificates(self):
        certificate = self.certlp("solve", "-", "--cert", "-", input=FURNITURE.read_text()).stdout
        self.check(FURNITURE, "-", input=certificate)
        self.certlp("solve", FURNITURE, "--cert", "c.gz")
        self.assertEqual(gzip.decompress((self.folder / "c.gz").read_bytes()).decode(), certificate)
        self.check(FURNITURE, "c.gz")

    def test_bad_input_gets_file_line_and_cause(self):
        self.write("bad.lp", "max x\nst\nc: x <= y\nend")
        self.write("cut.gz", gzip.compress(FURNITURE.read_bytes())[:-6])
        self.write("model.lp", FURNITURE.read_text())
        for arguments, message in [
                (["bad.lp"], "bad.lp:3: expected a number"), (["none.lp"], "none.lp: cannot open"),
                (["cut.gz"], "damaged or cut short"), (["."], "Is a directory"),
                ([], "MODEL is required"), (["model.lp", "--cert", "no/c"], "cannot write"),
                (["model.lp", "--cert", "./model.lp"], "would be lost"),
                (["model.lp", "--time-limit", "-1"], "time limit must be"),
                (["model.lp", "--maximize", "--minimize"], "excludes")]:
            with self.subTest(arguments):
                result = self.certlp("solve", *arguments, code=2)
                self.assertIn(message, result.stderr)
                self.assertEqual(result.stdout, "")

    def test_a_negative_upper_bound_is_pointed_out(self):
        result = self.certlp("solve", self.write("m.lp", "min x\nbounds\nx <= -2\nend"))
        self.assertIn("m.lp:3: 'x' has a negative upper bound", result.stderr)
        self.assertIn("at least 0 and at most -2", result.stdout)


class Limits(ProgramTest):
    def test_time_limit(self):
        answer = self.certlp_json("solve", self.write("m.lp", SLOW_MODEL), "--time-limit", "0.3",
                                  "--cert", "c", code=3)
        self.assertEqual((answer["status"], answer["reason"], answer["verified"]),
                         ("undecided", "time limit", False))
        self.assertFalse((self.folder / "c").exists())

    def test_time_limit_while_waiting_for_input(self):
        reading, writing = os.pipe()
        result = self.certlp("solve", "-", "--time-limit", "0.1", stdin=reading, code=3)
        os.close(reading)
        os.close(writing)
        self.assertIn("undecided (time limit)", result.stdout)

    def interrupted_output(self, *options):
        """Ctrl-C at the first byte of 9 MB, while the full pipe holds the program back."""
        model = self.write("m.lp", "max y\nst\ny <= 1\nbounds\n"
                           + "".join(f"x{j} = 3e89999\n" for j in range(100)) + "end")
        with subprocess.Popen([PROGRAMS / "certlp", "solve", model, "--infinity", "none", *options],
                              cwd=self.folder, stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            os.read(process.stdout.fileno(), 1)
            process.send_signal(signal.SIGINT)
            output, errors = process.communicate()
        self.assertEqual(process.returncode, 3)
        self.assertLess(len(output), 6000000)
        return errors.decode()

    def test_ctrl_c_while_writing_or_printing(self):
        self.interrupted_output("--cert", "-")
        if WATCHES_THREADS:
            self.skip("ThreadSanitizer holds a signal back until fwrite returns")
        self.assertIn("interrupted while printing", self.interrupted_output("--json"))

    def test_a_conflicts_certificate_is_the_only_one_written(self):
        model = self.write("m.lp", "max x\nst\na: x <= 1\nb: x >= 2\nend")
        (self.folder / "pipe").symlink_to("/proc/self/fd/1")
        output = self.certlp("solve", model, "--conflict", "--cert", "pipe").stdout
        self.assertEqual(output.count("certlp-certificate"), 1)
        feasible = self.write("f.lp", "max x\nst\nx <= 1\nend")
        self.certlp("solve", feasible, "--conflict", "--cert", "c")
        self.check(feasible, "c", "--expect", "1")

    def test_progress_on_a_terminal_and_ctrl_c(self):
        screen, terminal = pty.openpty()
        with subprocess.Popen([PROGRAMS / "certlp", "solve", self.write("m.lp", SLOW_MODEL)],
                              stdout=subprocess.PIPE, stderr=terminal, text=True) as process:
            os.close(terminal)
            progress = os.read(screen, 200)
            process.send_signal(signal.SIGINT)
            self.assertIn("undecided (interrupted)", process.communicate()[0])
        os.close(screen)
        self.assertIn(b"iterations", progress)
        self.assertEqual(process.returncode, 3)
