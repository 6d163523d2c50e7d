"""Writes softmax.npy, in float64: python3 make.py"""
from pathlib import Path

import numpy as np

logits = np.sin(np.arange(40.0)).reshape(4, 10) * 3
powers = np.exp(logits)
np.save(Path(__file__).parent / "softmax.npy", powers / powers.sum(axis=1, keepdims=True))
