"""Runs the programs that a test has generated, many times each, and prints the flows that happen: file, source, sink."""
import os
import random
import sys

folder, runs = sys.argv[1], int(sys.argv[2])


def sink(number, value):
    if isinstance(value, int):
        flows.add((value, number))
    # Like any function of a library, it may fail.
    if choices.random() < 0.02:
        raise scope["Failure"]("fixed")


for name in sorted(os.listdir(folder)):
    flows, choices = set(), random.Random(1)
    scope = {
        "source": lambda number: number,
        "sink": sink,
        # A loop that appends to its own list must end.
        "flip": lambda: next(left, None) is not None and choices.random() < odds,
    }
    with open(os.path.join(folder, name)) as file:
        exec(file.read(), scope)
    for run in range(runs):
        left, odds = iter(range(200)), (0.2, 0.5, 0.8)[run % 3]
        try:
            scope["main"]()
        except scope["Failure"]:
            pass
    for start, end in flows:
        print(f"{name},{start},{end}")
