"""Writes the .npy files beside it, with NumPy: python3 make.py"""
from pathlib import Path

import numpy as np

here = Path(__file__).parent
cube = np.arange(24).reshape(2, 3, 4)


def save(name, array, version=None):
    with open(here / f"{name}.npy", "wb") as file:
        np.lib.format.write_array(file, array, version=version)


for code in "f2 f4 f8 c8 c16 i1 u1 i2 u2 i4 u4 i8 u8".split():
    values = {"f": cube / 10, "c": cube / 10 - 1j * cube, "i": cube - 5, "u": cube}[code[0]]
    save(f"{code}-little-c", values.astype(f"<{code}"))
    save(f"{code}-big-fortran", np.asfortranarray(values.astype(f">{code}")))

save("version-2", np.array([1.5]), (2, 0))
save("version-3", np.array([1.5]), (3, 0))
save("scalar", np.array(1.5))
save("empty", np.zeros((2, 0)))
save("bool", np.array([True, False]))
save("specials", np.array([np.nan, -np.inf, -0.0, 6e-8], dtype="f2"))
save("objects", np.array([None], dtype=object))
save("structured", np.zeros(1, dtype=[("x", "f4")]))
save("strings", np.array(["a"]))
