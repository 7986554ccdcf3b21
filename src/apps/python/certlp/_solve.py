"""Solving with proof, and checking proofs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, Unpack

from . import _core
from ._model import Model, Path, by_name, core_of, in_model_order
from ._numbers import Bounds, Number, convert, exact
from ._options import SolveOptions, choice, core_options
from ._view import View

LpMethod = Literal["auto", "dual", "primal", "barrier", "pdhg"]
Status = Literal["optimal", "infeasible", "unbounded", "undecided"]


@dataclass(frozen=True, repr=False)
class Certificate:
    """A JSON certificate or a VIPR proof. Nothing is known of it until it is checked."""

    text: str

    @staticmethod
    def read(path: Path) -> "Certificate":
        """The file may be gzipped."""
        return Certificate(_core.read_text(path))

    def write(self, path: Path) -> None:
        """Whole or not at all, and gzipped if the name ends in .gz."""
        _core.write_text(self.text, path)

    def __repr__(self) -> str:
        return f"<certlp.Certificate of {len(self.text)} characters>"


@dataclass(frozen=True, repr=False, eq=False)
class Result(View):
    """What is proved about a model as it was when solved. It has passed the checker.

    Whatever the status does not give is None. Vectors are dictionaries in the model's order.
    """

    _model: Model
    status: Status
    range: Bounds
    """It holds the optimal value, if there is one. At a limit it is what has been proved."""
    stop_reason: str | None
    """Which limit left the status undecided."""
    iterations: int
    nodes: int
    _solved: _core.Result | None

    @staticmethod
    def _of(core: _core.Result) -> "Result":
        return Result(
            core.view(),
            Model._of(core.model()),
            core.status(),
            core.range(),
            core.stop_reason() or None,
            core.iterations(),
            core.nodes(),
            core,
        )

    @staticmethod
    def from_certificate(model: Model, certificate: Certificate) -> "Result":
        """What the certificate proves about the model. An InputError if it does not."""
        return Result._of(_core.result_from_certificate(core_of(model), certificate.text))

    @property
    def _core(self) -> _core.Result:
        # After pickling, the proof is checked again.
        return self._solved or _core.result_from_certificate(
            self._model._core, self.certificate.text if self.certificate else ""
        )

    @property
    def model(self) -> Model:
        """A copy of the model that was solved."""
        return self._model.copy()

    @property
    def objective(self) -> Fraction | None:
        """The optimal value."""
        return self.range[0] if self.status == "optimal" else None

    def _vector(
        self, exists: bool, of_rows: bool, values: Callable[[], list[Fraction]]
    ) -> dict[str, Fraction] | None:
        return by_name(self._model._core, of_rows, values()) if exists else None

    @cached_property
    def values(self) -> dict[str, Fraction] | None:
        """The optimal point, the best one known at a limit, or where the ray starts."""
        return self._vector(self._core.has_point(), False, self._core.values)

    @cached_property
    def activities(self) -> dict[str, Fraction] | None:
        """The value of each row at that point."""
        return self._vector(self._core.has_point(), True, self._core.activities)

    @cached_property
    def duals(self) -> dict[str, Fraction] | None:
        """Of a linear program: shadow prices if optimal, and Farkas multipliers if infeasible."""
        return self._vector(self._core.has_duals(), True, self._core.duals)

    @cached_property
    def reduced_costs(self) -> dict[str, Fraction] | None:
        """Of a linear program that is optimal."""
        exists = self.status == "optimal" and self._core.has_duals()
        return self._vector(exists, False, self._core.reduced_costs)

    @cached_property
    def ray(self) -> dict[str, Fraction] | None:
        """If unbounded, a direction that stays feasible and improves the objective."""
        return self._vector(self.status == "unbounded", False, self._core.direction)

    @cached_property
    def certificate(self) -> Certificate | None:
        """The proof, unless nothing was proved."""
        return Certificate(self._core.certificate()) if self._core.has_proof() else None

    def __getstate__(self) -> dict[str, Any]:
        lazy = (name for name, part in vars(Result).items() if isinstance(part, cached_property))
        parts = {name: getattr(self, name) for name in lazy}
        return {**super().__getstate__(), **parts, "_solved": None}


def solve(
    model: Model,
    *,
    start: Result | Mapping[str, Number] | None = None,
    method: LpMethod = "auto",
    gap: Number | None = None,
    **options: Unpack[SolveOptions],
) -> Result:
    """Solves the model exactly, and checks the proof.

    `start` is an earlier result, perhaps of a model that has changed since, or a point in which
    what is left out is 0. A poor start can cost time but never correctness. Other threads run
    meanwhile, and Ctrl-C raises KeyboardInterrupt.

    `method` searches for the basis of an LP without a start; by default the methods race. With
    `gap`, from 0 to 1, an integer model stops once its bound is within that share of the best
    point's value. It is then "undecided", with the stop reason "gap limit" and a proved range.
    """
    core = core_of(model)
    settings = core_options(options)
    settings.choose_method(choice("method", method, LpMethod))
    if gap is not None:
        settings.stop_at_gap(exact(gap, "gap"))
    if isinstance(start, Result):
        if start._solved is not None:
            return Result._of(_core.solve(core, start._solved, settings))
        known = start.values or {}
        start = {name: known[name] for name in core.names(False) if name in known}
    if start is not None:
        point = [0 if x is None else x for x in in_model_order(core, False, start, "start")]
        settings.start_at(convert(point, "start", model._numbers))
    return Result._of(_core.solve(core, None, settings))


@dataclass(frozen=True)
class Check:
    """The checker's ruling, which is true if the certificate is valid."""

    valid: bool
    reason: str | None
    """Why it is not valid."""
    status: Status
    range: Bounds

    @property
    def objective(self) -> Fraction | None:
        """The optimal value, if that is what is proved."""
        return self.range[0] if self.status == "optimal" else None

    def __bool__(self) -> bool:
        return self.valid


def check(model: Model, certificate: Certificate | Path) -> Check:
    """Checks a certificate, or its file, with the code of certlp-check and no solver."""
    valid, reason, status, proved = (
        _core.check(core_of(model), certificate.text)
        if isinstance(certificate, Certificate)
        else _core.check_file(core_of(model), certificate)
    )
    return (
        Check(True, None, status, proved)
        if valid
        else Check(False, reason, "undecided", (None, None))
    )
