"""Each name that a release had is still there, with its parameters in their order."""

import inspect
import json
import pkgutil
from pathlib import Path

DATA = Path(__file__).resolve().parents[1] / "data"


def released_names():
    for path in sorted(DATA.glob("release-*/interface.json")):
        yield from json.loads(path.read_text()).get("python", {}).items()


def is_field(name):
    """A field without a default is only an annotation of its class."""
    owner, _, field = name.rpartition(".")
    return ":" in owner and any(
        field in inspect.get_annotations(base) for base in pkgutil.resolve_name(owner).__mro__
    )


def test_names_and_parameters():
    names = list(released_names())
    assert names
    for name, parameters in names:
        if is_field(name):
            continue
        found = pkgutil.resolve_name(name)
        if parameters:
            wanted = parameters.split()
            assert [p for p in inspect.signature(found).parameters if p in wanted] == wanted, name
