"""Seeded models that are too long to write out."""

import random


def packing_model(rows, columns, per_row, seed=1):
    draw = random.Random(seed)
    lines = ["max " + " + ".join(f"{draw.uniform(1, 2):.6f} x{j}" for j in range(columns)), "st"]
    for i in range(rows):
        terms = (f"{draw.uniform(1, 9):.6f} x{j}" for j in draw.sample(range(columns), per_row))
        lines.append(f"r{i}: {' + '.join(terms)} <= {draw.uniform(50, 99):.6f}")
    lines += ["bounds"] + [f"x{j} <= 50" for j in range(columns)] + ["end"]
    return "\n".join(lines)
