"""SciPy's SLSQP on the problems and random units of OptimizerBenchmark, and one judge for all methods."""

import re
import statistics
import warnings
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from _figures import best, ours, row
from scipy.optimize import Bounds, minimize

PROBLEMS = Path("../../bundles/org.rosin.tests/test-files/optimization-problems.txt")
FUNCTIONS = {name: getattr(np, name) for name in "sin cos tan exp log sqrt pi".split()}


class Problem(NamedTuple):
    """`values` gives the objective and then each constraint, which holds at zero or above."""

    reference: float
    start: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    equal: np.ndarray
    values: Callable[[np.ndarray], np.ndarray]


class Run(NamedTuple):
    name: str
    draw: int
    x: np.ndarray
    converged: bool
    evaluations: int


def parse(reference: str, objective: str, variables: str, constraints: str) -> Problem:
    fields = [(re.split("[=:]", text) + ["", ""])[:4] for text in variables.split()]
    sides = [re.split("([<>]?=)", text) for text in constraints.split()]
    terms = [objective] + [f"({b})-({a})" if sign == "<=" else f"({a})-({b})" for a, sign, b in sides]
    function = eval(f"lambda {','.join(f[0] for f in fields)}: [{','.join(terms)}]".replace("^", "**"), FUNCTIONS)
    start, lower, upper = np.array([[float(f[1]), float(f[2] or "-inf"), float(f[3] or "inf")] for f in fields]).T
    equal = np.array([sign == "=" for _, sign, _ in sides], dtype=bool)
    return Problem(float(reference), start, lower, upper, equal, lambda x: np.array(function(*x), dtype=float))


def slsqp(name: str, draw: int, factors: np.ndarray) -> Run:
    """Central differences. An evaluation is one distinct point, as Rosin counts them."""
    problem = problems[name]
    units, weights = np.split(factors, [len(problem.start)])
    at = cache(lambda y: weights * problem.values(np.array(y) / units))
    constraints = [
        {"type": kind, "fun": lambda y, chosen=chosen: at(tuple(y))[1:][chosen]}
        for kind, chosen in (("eq", problem.equal), ("ineq", ~problem.equal))
        if chosen.any()
    ]
    found = minimize(
        lambda y: at(tuple(y))[0],
        np.clip(problem.start, problem.lower, problem.upper) * units,
        method="SLSQP",
        jac="3-point",
        bounds=Bounds(problem.lower * units, problem.upper * units),
        constraints=constraints,
        options={"ftol": 1e-10, "maxiter": 500},
    )
    return Run(name, draw, found.x / units, found.success, at.cache_info().currsize)


def feasible(run: Run) -> bool:
    problem = problems[run.name]
    slack = problem.values(run.x)[1:]
    gaps = np.concatenate([slack, -slack[problem.equal], run.x - problem.lower, problem.upper - run.x])
    return bool(np.all(gaps >= -1e-6))


def solved(run: Run) -> bool:
    """By the point alone, in the problem's own units, whatever the method said of it."""
    problem = problems[run.name]
    return feasible(run) and problem.values(run.x)[0] <= problem.reference + 1e-4 * max(1, abs(problem.reference))


def summarize(label: str, runs: list[Run]) -> None:
    good = [run for run in runs if solved(run)]
    false = sum(run.converged and not feasible(run) for run in runs)
    median = statistics.median(run.evaluations for run in good)
    print(
        f"{label:<28}{len(good):>4} of {len(runs):<4}{len(good) / len(runs):>7.1%}   evaluations: median {median:>6.0f},"
        f" all {sum(run.evaluations for run in runs):>8}   success at an infeasible point: {false}"
    )


warnings.simplefilter("ignore")
lines = [line.split("|") for line in PROBLEMS.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
problems = {fields[0].strip(): parse(*fields[1:]) for fields in lines}
methods: dict[str, list[Run]] = defaultdict(list)
draws = {}
for line in Path("target/optimizer.tsv").read_text(encoding="utf-8").splitlines():
    method, name, draw, factors, point, status, evaluations = line.split("\t")
    scales, y = (np.array(text.split(), dtype=float) for text in (factors, point))
    draws[name, int(draw)] = scales
    methods[method].append(Run(name, int(draw), y / scales[: len(y)], status == "CONVERGED", int(evaluations)))
methods["SLSQP"] = [slsqp(*key, scales) for key, scales in draws.items()]

for method, runs in methods.items():
    summarize(f"{method}, as stated", [run for run in runs if run.draw == 0])
    print("   missed:", " ".join(run.name for run in runs if run.draw == 0 and not solved(run)) or "none")
    summarize(f"{method}, rescaled", [run for run in runs if run.draw > 0])
peer = best(lambda: [slsqp(name, 0, draws[name, 0]) for name in problems], 2)
row("All problems as stated, sqp", ours("sqp"), peer, "SLSQP")
