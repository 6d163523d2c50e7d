"""Writes isclose.json: for each case, the last number that numpy.isclose accepts and the first that it refuses."""
import json
from pathlib import Path

import numpy as np

random = np.random.default_rng(1)
TOLERANCES = [(1e-5, 1e-8), (1e-7, 0), (0, 1e-3), (1.3e-6, 1e-5), (1e-3, 1e-3), (0.1, 0.1), (0.6, 0), (2.5, 1)]
rows = []
for rtol, atol in TOLERANCES:
    for expected in [0.0, 1.0, *(random.normal(size=4) * 10.0 ** random.integers(-9, 9, size=4)).tolist()]:
        for direction in (-1, 1):
            inside, outside = expected, direction * 1e30
            while (middle := (inside + outside) / 2) not in (inside, outside):
                if np.isclose(middle, expected, rtol=rtol, atol=atol):
                    inside = middle
                else:
                    outside = middle
            assert np.nextafter(inside, outside) == outside
            rows.append([rtol, atol, expected, inside, outside])
Path(__file__).with_name("isclose.json").write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")
