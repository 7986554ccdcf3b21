import os
import random
import signal
import threading
from fractions import Fraction

import pytest

import certlp
from certlp import Model
from certlp.testing import assert_infeasible, assert_optimal
from support import EXAMPLES, random_spec

FURNITURE = EXAMPLES / "furniture.lp"
BEST = {"desks": 2, "tables": 0, "chairs": 8}


def endless():
    """A market split problem, far beyond any solver."""
    rng = random.Random(1)
    matrix = [[rng.randint(0, 99) for _ in range(120)] for _ in range(13)]
    sides = [sum(row) // 2 for row in matrix]
    return Model.from_arrays([0] * 120, matrix, sides, sides, upper=1, integer=True)


def test_what_each_status_gives():
    optimal = certlp.solve(Model.read(FURNITURE))
    assert (optimal.values, optimal.range, optimal.ray) == (BEST, (280, 280), None)
    assert optimal.reduced_costs["tables"] == -5
    assert list(optimal.duals.values())[:3] == [0, 10, 10]
    infeasible = certlp.solve(random_spec(8).model())
    assert (infeasible.status, infeasible.objective, infeasible.values) == (
        "infeasible",
        None,
        None,
    )
    assert infeasible.duals["impossible"] != 0
    unbounded = certlp.solve(random_spec(9).model())
    assert (unbounded.status, unbounded.duals) == ("unbounded", None)
    assert unbounded.ray["free_money"] > 0
    stopped = certlp.solve(endless(), time_limit=0)
    assert (stopped.status, stopped.stop_reason) == ("undecided", "time limit")


def test_a_certificate_proves_only_its_own_model():
    model = Model.read(FURNITURE)
    certificate = certlp.solve(model).certificate
    assert certlp.Result.from_certificate(model, certificate).values == BEST
    model.set_cost("tables", 99)
    check = certlp.check(model, certificate)
    assert (bool(check), check.objective) == (False, None)
    assert "tables" in check.reason
    with pytest.raises(ValueError, match="does not prove"):
        certlp.Result.from_certificate(model, certificate)
    with pytest.raises(ValueError):
        certlp.check(model, certlp.Certificate("no proof"))


def test_the_method_is_passed_on():
    model = Model.read(FURNITURE)
    pivots = {}
    for method in ("auto", "dual", "primal", "barrier", "pdhg"):
        result = certlp.solve(model, method=method, presolve=False)
        assert result.values == BEST
        pivots[method] = result.iterations
    assert pivots["barrier"] < pivots["primal"]  # Its crossover leaves the simplex nothing to do.


def test_a_gap_leaves_a_proved_range():
    rng = random.Random(1)
    matrix = [[rng.randint(20, 99) for _ in range(60)] for _ in range(8)]
    costs = [-sum(column) - rng.randint(0, 30) for column in zip(*matrix, strict=True)]
    sides = [sum(row) // 2 for row in matrix]
    model = Model.from_arrays(costs, matrix, None, sides, upper=1, integer=True)
    result = certlp.solve(model, gap=0.2)
    assert (result.status, result.stop_reason) == ("undecided", "gap limit")
    lower, upper = result.range
    assert 0 < upper - lower <= abs(upper) / 5
    assert certlp.check(model, result.certificate).range == result.range


def test_bad_options():
    model = Model.read(FURNITURE)
    with pytest.raises(ValueError, match="method must be one of 'auto'"):
        certlp.solve(model, method="simplex")
    with pytest.raises(ValueError, match="gap must be from 0 to 1"):
        certlp.solve(model, gap=5)
    with pytest.raises(TypeError, match="'timelimit'; the options are time_limit"):
        certlp.solve(model, timelimit=1)
    with pytest.raises(TypeError, match="threads cannot be 'two'"):
        certlp.solve(model, threads="two")
    with pytest.raises(ValueError, match="time limit"):
        certlp.solve(model, time_limit=-1)
    with pytest.raises(ValueError, match="no variable named 'sofas'"):
        certlp.solve(model, start={"sofas": 1})


def test_another_thread_runs_and_its_ctrl_c_stops_the_solve():
    model = endless()

    def interrupt():
        model.set_cost("x1", 1)
        os.kill(os.getpid(), signal.SIGINT)

    # A shell's background job starts with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.2, interrupt)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        certlp.solve(model, threads=1)
    assert certlp.solve(Model.read(FURNITURE)).objective == 280


def test_progress_comes_on_the_calling_thread_and_may_raise():
    def watch(line):
        raise LookupError(line, threading.current_thread())

    with pytest.raises(LookupError) as raised:
        certlp.solve(endless(), threads=1, progress=watch)
    line, thread = raised.value.args
    assert line
    assert thread is threading.current_thread()


def test_claims_about_a_model():
    model = Model.read(FURNITURE)
    assert certlp.certify(model, EXAMPLES / "furniture.sol").verdict == "confirmed"
    assert certlp.certify(model, values=BEST, objective="280").exact
    assert certlp.certify(model, status="unbounded").verdict == "refuted"
    short = certlp.certify(model, values=[2, 0, 7.5])
    assert (short.verdict, short.gap) == ("refuted", (10, Fraction(1, 28), False))
    assert certlp.certify(model, values=[2, 0, 7.5], gap=0.05)
    assert not certlp.certify(model, values=[2, 0, 8.00001], tolerance=1e-9)
    assert certlp.certify(endless(), status="infeasible", time_limit=0).verdict == "undecided"
    with pytest.raises(ValueError, match="nan"):
        certlp.certify(model, values=[2, 0, float("nan")])
    with pytest.raises(TypeError, match="expected a model of PuLP"):
        certlp.certify({"x": 1})


def test_assertions_that_hold():
    assert assert_optimal(FURNITURE, expect=280).values == BEST
    assert_optimal(Model.read(FURNITURE), values=BEST, expect="<=300")
    assert_optimal(Model.read(FURNITURE), EXAMPLES / "furniture.sol")
    assert_optimal(certlp.linprog([0.1], bounds=(1, 2)), expect=0.1)
    assert_infeasible(certlp.solve(random_spec(8).model()))


@pytest.mark.parametrize(
    ("assertion", "words"),
    [
        (lambda m: assert_optimal(m, expect=270), "280"),
        (lambda m: assert_optimal(m, values=[0, 0, 0]), "refuted"),
        (lambda m: assert_optimal(m, status="feasible", values=[0, 0, 0]), "refuted"),
        (lambda m: assert_optimal(m, status="infeasible"), "refuted"),
        (lambda m: assert_optimal(random_spec(8).model()), "(?s)is infeasible.*impossible"),
        (lambda m: assert_optimal(random_spec(9).model()), "(?s)is unbounded.*free_money"),
        (lambda m: assert_optimal(endless(), time_limit=0), "(?s)undecided.*time limit"),
        (lambda m: assert_infeasible(m), "(?s)is optimal, not infeasible.*desks +2"),
        (lambda m: assert_infeasible(random_spec(8).model(), status="optimal"), "refuted"),
    ],
)
def test_assertions_that_fail_show_the_reason(assertion, words):
    with pytest.raises(AssertionError, match=words):
        assertion(Model.read(FURNITURE))


def test_a_result_file_that_stopped_short_is_not_optimal(tmp_path):
    path = tmp_path / "stopped.json"
    path.write_text('{"status": "feasible", "x": {"desks": 1, "tables": 0, "chairs": 0}}')
    assert certlp.certify(Model.read(FURNITURE), path)
    with pytest.raises(AssertionError, match="refuted"):
        assert_optimal(Model.read(FURNITURE), path)
