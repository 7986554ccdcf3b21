"""Each path that uses a second thread gives what one thread gives. `./dev races` watches them."""

import json

from generated import market_split, packing_model
from harness import ProgramTest


class Threads(ProgramTest):
    def same_on_both(self, *arguments):
        alone, together = (self.certlp(*arguments, "--threads", count).stdout for count in (1, 2))
        self.assertTrue(alone == together, arguments)
        return alone

    def test_a_race_gives_the_same_certificate_every_time(self):
        model = self.write("m.lp", packing_model(100, 1500, 250))
        texts = {self.certlp("solve", model, "--cert", "-").stdout for _ in range(4)}
        self.assertEqual(len(texts), 1)
        alone = self.certlp_json("solve", model, "--threads", "1", "--stats")
        self.assertEqual(alone["objective"], json.loads(texts.pop())["objective"])
        self.assertGreater(alone["stats"]["iterations"], 0)
        self.assertIn("lifting", alone["stats"]["seconds"])

    def test_lifting_checking_and_writing(self):
        model = self.write("m.lp", packing_model(300, 200, 12))
        certificate = self.same_on_both("solve", model, "--cert", "-")
        many = self.certlp("solve", model, "--cert", "-", "--threads", 7).stdout
        self.assertTrue(many == certificate)
        self.assertGreater(len(certificate), 200000)  # Enough to be written in pieces.

    def test_judging(self):
        model = self.write("m.lp", packing_model(20, 2000, 30))
        self.certlp("solve", model, "--cert", "c")
        self.assertIn("duals", self.same_on_both("certify", model, "c"))

    def test_ranges(self):
        self.assertIn("Shadow price",
                      self.same_on_both("ranges", self.write("m.lp", packing_model(60, 60, 5))))

    def test_writing_a_proof_while_it_is_checked(self):
        proof = self.same_on_both("solve", self.write("m.lp", market_split(3, 20)), "--cert", "-")
        self.assertGreater(proof.count("{"), 1000)

    def test_more_threads_share_the_tree_in_the_same_way_every_time(self):
        model = self.write("m.lp", market_split(3, 16))
        first, second = (self.certlp("solve", model, "--threads", 4, "--cert", "-").stdout
                         for _ in range(2))
        self.assertTrue(first == second)
        self.assertEqual(self.check_json(model, self.write("p", first))["objective"],
                         self.certlp_json("solve", model)["objective"])
