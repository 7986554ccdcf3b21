"""Runs the built programs in a scratch folder."""

import csv
import importlib.util
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
CERTS = ROOT / "certs"
DATA = ROOT / "tests" / "data"
TEXTBOOK = DATA / "textbook"
SHARED = ROOT.parent / "shared" / "data"
PROGRAMS = Path(os.environ.get("CERTLP_PROGRAMS", ROOT / "build" / "bin"))
TIMEOUT = int(os.environ.get("CERTLP_TIMEOUT", 300))
IS_SANITIZED = os.environ.get("CERTLP_SANITIZE", "") != ""
WATCHES_THREADS = os.environ.get("CERTLP_SANITIZE") == "thread"
FURNITURE = EXAMPLES / "furniture.lp"


def table_rows(path):
    """The rows of a file of tab-separated values, by its header. There must be some."""
    rows = list(csv.DictReader(path.read_text().splitlines(), delimiter="\t",
                               quoting=csv.QUOTE_NONE))
    assert rows, f"{path} has no rows"
    return rows


def files_in(folder, pattern):
    """In order. A test that loops over no files would pass, so there must be some."""
    files = sorted(folder.glob(pattern))
    assert files, f"{folder} has no {pattern}"
    return files


def expected_answers(folder):
    """(model, row of expected.tsv) for each model in the folder; under a sanitizer, for some."""
    stride = 4 if IS_SANITIZED and not os.environ.get("CERTLP_EFFORT") else 1
    for row in table_rows(folder / "expected.tsv")[::stride]:
        paths = [folder / (row["name"] + suffix) for suffix in (".lp", ".mps", ".mps.gz")]
        yield next(path for path in paths if path.exists()), row


class ProgramTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="certlp test ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def skip(self, reason):
        print(f"\nskipped: {self.id()}: {reason}", flush=True)
        self.skipTest(reason)

    def need(self, *tools):
        """Programs or Python modules that ./dev installs. Only outside CI may one be missing."""
        for tool in tools:
            if shutil.which(tool) or importlib.util.find_spec(tool):
                continue
            self.assertFalse(os.environ.get("CI"), f"{tool} should have been installed")
            self.skip(f"{tool} is not installed")

    def shared(self, name):
        if IS_SANITIZED and not os.environ.get("CERTLP_EFFORT"):
            self.skip("under a sanitizer the public sets need CERTLP_EFFORT=1")
        if not (SHARED / name).is_dir():
            self.skip(f"../shared/data/{name} is not there")
        return SHARED / name

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run_program(self, program, *arguments, code=0, **options):
        options.setdefault("stdout", subprocess.PIPE)
        result = subprocess.run([PROGRAMS / program, *map(str, arguments)], cwd=self.folder,
                                stderr=subprocess.PIPE, text=True, timeout=TIMEOUT, **options)
        self.assertNotRegex(result.stderr, "Sanitizer|runtime error:")
        if code is not None:
            self.assertEqual(result.returncode, code,
                             f"{arguments}\n{(result.stdout or '')[:2000]}{result.stderr[:2000]}")
        return result

    def certlp(self, *arguments, **options):
        return self.run_program("certlp", *arguments, **options)

    def check(self, *arguments, **options):
        return self.run_program("certlp-check", *arguments, **options)

    def certlp_json(self, *arguments, **options):
        return json.loads(self.certlp(*arguments, "--json", **options).stdout)

    def check_json(self, *arguments, **options):
        return json.loads(self.check(*arguments, "--json", **options).stdout)
