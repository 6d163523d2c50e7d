"""Writes softmax.npy and line-fit.npz, in float64: python3 make.py"""
from pathlib import Path

import numpy as np

here = Path(__file__).parent

logits = np.sin(np.arange(40.0)).reshape(4, 10) * 3
powers = np.exp(logits)
np.save(here / "softmax.npy", powers / powers.sum(axis=1, keepdims=True))

x = np.linspace(0, 10, 50)
y = 1.5 * x + 4 + np.random.default_rng(1).normal(size=x.size)
coefficients = np.polyfit(x, y, 1)
np.savez_compressed(here / "line-fit.npz", x=x, y=y, coefficients=coefficients, fitted=np.polyval(coefficients, x))
