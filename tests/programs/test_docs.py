"""The commands that the docs show print what the docs say, and the docs' links lead somewhere."""

import re
import shlex
import shutil

from harness import ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def transcripts(page):
    """Each command of a console block, and its output, in which "..." stands for any text."""
    for block in re.findall(r"```console\n(.*?)```", page.read_text(), re.S):
        yield from re.findall(r"(?m)^\$ (.*)\n((?:[^$].*\n|\n)*?)(?=\$ |\Z)", block)


class Docs(ProgramTest):
    def test_commands(self):
        for name in ("examples", "certs"):
            shutil.copytree(ROOT / name, self.folder / name)
        for page in PAGES:
            shown = list(transcripts(page))
            self.assertEqual(len(shown), page.read_text().count("\n$ "))
            for command, output in shown:
                with self.subTest(f"{page.name}: {command}"):
                    result = self.run_program(*shlex.split(command), code=None)
                    self.assertLess(result.returncode, 3, result.stderr)
                    self.assertTrue(result.stdout or result.returncode == 0, result.stderr)
                    pattern = ".*".join(map(re.escape, re.split(r"\.\.\.\n?", output)))
                    self.assertRegex(result.stdout, re.compile(rf"\A{pattern}\Z", re.S))

    def test_links(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([^)#]+)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
