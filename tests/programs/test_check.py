"""certlp-check on JSON certificates, as a user runs it."""

import json

from harness import CERTS, EXAMPLES, FURNITURE, ProgramTest

PROOF = {"format": "certlp-certificate", "version": 1, "status": "optimal", "objective": "280",
         "primal": {"values": {"desks": "2.0", "chairs": "16/2"}},
         "dual": {"denominator": "3", "values": {"finishing": "30", "carpentry": "3e1"}}}


class Check(ProgramTest):
    def altered(self, **members):
        return self.write("c.json", json.dumps({**PROOF, **members}, indent=1))

    def test_the_success_line(self):
        certificate = self.altered(generator={"status": ["ignored", {"objective": 1}]})
        self.assertEqual(self.check(FURNITURE, certificate).stdout,
                         "VALID: optimal, objective 280\n")
        self.assertEqual(self.check_json(FURNITURE, certificate),
                         {"valid": True, "status": "optimal", "objective": "280"})

    def test_a_rejection_names_condition_place_and_amount(self):
        for members, reason in [
            ({"primal": {"values": {"desks": "2", "chairs": "8.1"}}},
             "primal feasibility: row 'finishing' is 403/20, above its upper bound 20 by 3/20"),
            ({"dual": {"values": {"lumber": "-1"}}},
             "dual sign: row 'lumber' has the multiplier -1, whose sign needs a finite lower "
             "bound"),
            ({"dual": {"values": {"lumber": "20"}}},
             "complementary slackness: row 'lumber' has the multiplier 20 but is 24 away from its "
             "upper bound 48, which leaves a duality gap of 480"),
            ({"objective": "281"},
             "objective: the point has the value 280, not the claimed 281; they differ by 1"),
            ({"status": "infeasible", "farkas": {"values": {}}},
             "contradiction: the multipliers add up to 0 >= 0, which is true"),
            ({"status": "unbounded", "ray": {"values": {"desks": "1"}}},
             "ray direction: row 'lumber' changes by 8 per step, towards its upper bound 48"),
            ({"dual": {"values": {"glue\nVALID": "0"}}},
             "unknown name: \"dual\" names 'glue\\x0aVALID', but the model has no such row"),
        ]:
            with self.subTest(reason):
                certificate = self.altered(**members)
                self.assertEqual(self.check(FURNITURE, certificate, code=1).stdout,
                                 f"REJECTED: {reason}\n")
                verdict = self.check_json(FURNITURE, certificate, code=1)
                self.assertEqual((verdict["valid"], verdict["reason"]), (False, reason))

    def test_malformed_certificates(self):
        text = self.altered().read_text()
        for old, new, message in [
                ('"version": 1', '"version": 2', "c.json:3: this checker reads version 1"),
                ('"version": 1', '"version": "1"', "must be the number 1"),
                ('"version": 1,', "", 'the member "version" is missing'),
                ("certlp-certificate", "other", '"format" must be'),
                ('"optimal"', '"undecided"', '"status" must be'),
                ('"280"', "280", "c.json:5: 'objective' must be a string"),
                ('"objective": "280",', "", 'the member "objective" is missing'),
                ('"280"', '"280", "objective": "280"', "'objective' is repeated"),
                ('"2.0"', '"2", "desks": "2"', "c.json:8: 'desks' is repeated"),
                ('"2.0"', '"two"', "'two' is not a number"), ('"2.0"', '"2/0"', "divides by zero"),
                ('"2.0"', '{"desks": "2"}', "must be a string"), ('"3"', '"0"', "must be positive"),
                ('"3"', '"-3"', "must be positive"), ('"3"', '"3", "denominator": "3"', "repeated"),
                ('"dual"', '"duals"', 'the member "dual" is missing'),
                ('"primal"', '"primals"', 'the member "primal" is missing'),
                ('"optimal"', '"infeasible"', 'the member "farkas" is missing'),
                ('"optimal"', '"unbounded"', 'the member "ray" is missing'),
                ('"values"', '"value"', 'has no "values"'), ("\n}", "", "not valid JSON"),
                ("\n}", "}{}", "not valid JSON"), ('"primal": {', '"primal": [], "x": {', "object"),
                ("\n}", ', "x": ' + "[" * 1000, "nesting")]:
            with self.subTest(new[:30]):
                result = self.check(FURNITURE, self.write("c.json", text.replace(old, new)), code=2)
                self.assertIn(message, result.stderr)
                self.assertEqual(result.stdout, "")

    def test_options_come_from_the_command_line_only(self):
        self.certlp("solve", FURNITURE, "--minimize", "--cert", "c")
        self.check(FURNITURE, "c", "--minimize")
        self.check(FURNITURE, "c", code=1)
        model = self.write("m.lp", "max x\nst\nc: 2 x <= 1\ngeneral\nx\nend")
        self.certlp("solve", model, "--relax", "--cert", "c")
        self.check(model, "c", "--relax")
        self.assertIn("integrality: column 'x' is 1/2", self.check(model, "c", code=1).stdout)

    def test_explain(self):
        for name, lines in {
            "furniture": ["10 times  4 desks + 2 tables + 3/2 chairs <= 20   (row finishing)",
                          "-5 times  tables >= 0", "60 desks + 30 tables + 20 chairs <= 280"],
            "overbooked": ["-1/10 times  2 bolts + nuts <= 100", "0 >= 1"],
            "missing-limit": ["row minimum changes by", "improves without limit"],
        }.items():
            text = self.check(EXAMPLES / f"{name}.lp", CERTS / f"{name}.json", "--explain").stdout
            for line in lines:
                self.assertIn(line, text)
