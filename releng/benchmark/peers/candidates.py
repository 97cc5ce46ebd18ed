"""The peer of a selection is the same analyses on one core, divided by the number of cores."""

import os

from _figures import ours, row

cores = len(os.sched_getaffinity(0))
for template in ("rated-brake", "drum-brake"):
    selection = ours("select", template=template)
    ideal = ours("analyses", template=template) / cores
    row(f"1,000 candidates in {template}", selection, ideal, f"analyses on {cores} cores")
    print(f"The selection takes {selection / ideal:.2f} times as long. The aim is at most 1.2.")
    shared = ours("parallelAnalyses", template=template)
    print(f"The bare analyses, run on all cores, take {shared / ideal:.2f} times as long.")
