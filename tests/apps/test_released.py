"""What a release wrote still opens, and what a script could rely on is still there."""

import json
import re
import shlex
import shutil
import subprocess

from harness import DATA, IS_SANITIZED, PROGRAMS, ROOT
from serving import ServerTest


def shape(value):
    """Each field of a JSON value, with its type."""
    if isinstance(value, dict):
        return {f".{key}{rest}" for key, inner in value.items() for rest in shape(inner)}
    if isinstance(value, list):
        return {"[]", *(f"[]{rest}" for inner in value for rest in shape(inner))}
    return {":" + {str: "string", bool: "boolean", type(None): "null"}.get(type(value), "number")}


class Released(ServerTest):
    def interfaces(self):
        """For each release, in a copy of its folder, which no change may touch."""
        for release in sorted(DATA.glob("release-*")):
            shutil.copytree(release, self.folder, dirs_exist_ok=True)
            yield json.loads((release / "interface.json").read_text())

    def test_options(self):
        for interface in self.interfaces():
            for command, options in interface["options"].items():
                known = re.findall(r"--?[a-z][a-z-]*",
                                   self.run_program(*command.split(), "--help").stdout)
                self.assertEqual(set(options.split()) - set(known), set(), command)

    def test_the_words_of_choices(self):
        for interface in self.interfaces():
            for command, options in interface.get("choices", {}).items():
                text = self.run_program(*command.split(), "--help").stdout
                for option, words in options.items():
                    known = re.search(rf"^  {option} (\S+)", text, re.MULTILINE)[1].split("|")
                    self.assertEqual(set(words.split()) - set(known), set(), (command, option))

    def test_exit_codes_and_json_fields(self):
        for interface in self.interfaces():
            for command, (code, fields) in interface["json"].items():
                with self.subTest(command):
                    output = self.run_program(*shlex.split(command), "--json", code=code).stdout
                    self.assertEqual(set(fields.split()) - shape(json.loads(output)), set())

    def test_certificates_and_manifests(self):
        for interface in self.interfaces():
            for files, line in interface["proved"].items():
                self.assertEqual(self.check(*files.split()).stdout, line + "\n")
            entries = self.certlp_json("prove", "manifest.toml")["models"]
            self.assertEqual([entry["certificate"] for entry in entries], ["checked"] * 5)

    def test_model_files(self):
        for interface in self.interfaces():
            for model, objective in interface.get("models", {}).items():
                self.assertEqual(self.certlp_json("solve", model)["objective"], objective, model)

    def test_routes(self):
        server = self.serve()
        for interface in self.interfaces():
            for route in interface.get("routes", []):
                with self.subTest(route["path"]):
                    model = (self.folder / route["body"]["model"]).read_text()
                    reply = server.send(route["path"], {**route["body"], "model": model})
                    found = shape(self.json_of(reply, route["status"]))
                    self.assertEqual(set(route["fields"].split()) - found, set())

    def test_public_headers(self):
        if IS_SANITIZED:
            self.skip("the headers are the same under a sanitizer")
        self.need("c++")
        for uses in DATA.glob("release-*/headers.cxx"):
            subprocess.run(["c++", "-std=c++20", "-fsyntax-only", "-w", "-I",
                            ROOT / "src" / "include", uses], check=True)

    def test_cmake_targets_and_options(self):
        build = PROGRAMS.parent
        exports = list(build.glob("src/packaging/CMakeFiles/Export/**/certlp-targets.cmake"))
        if not exports:
            self.skip("the programs are not in a build folder")
        known = {"targets": re.findall(r"^add_\w+\((\S+)", exports[0].read_text(), re.MULTILINE),
                 "options": re.findall(r"CERTLP_\w+", (build / "CMakeCache.txt").read_text())}
        for interface in self.interfaces():
            for kind, names in interface.get("cmake", {}).items():
                self.assertEqual(set(names.split()) - set(known[kind]), set(), kind)
