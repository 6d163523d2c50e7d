"""Writes the files of this folder: python3 make.py"""
import json
import struct
import wave
import zipfile
from pathlib import Path

import numpy as np
from scipy.io import wavfile

here = Path(__file__).parent
grid = np.arange(6).reshape(2, 3) / 7

arrays = {
    "grid": grid,
    "single": np.asfortranarray(grid, ">f4"),
    "ids": np.array([2**53 + 1]),
    "mask": np.array([True, False]),
    "__proto__": np.array(2.5),
    "größe": np.array([1 - 2j]),
}
np.savez(here / "stored.npz", **arrays)
np.savez_compressed(here / "deflated.npz", **arrays)
np.savez(here / "labels.npz", grid=grid, labels=np.array(["a"]))
# With these limits, a small archive gets every zip64 record that one of 4 GB has.
zipfile.ZIP64_LIMIT = zipfile.ZIP_FILECOUNT_LIMIT = 1
np.savez_compressed(here / "zip64.npz", **arrays)

header, data = {"__metadata__": {"format": "pt"}}, b""
for name, code, array in [
    ("f64", "F64", grid),
    ("f32", "F32", grid.astype("<f4")),
    ("f16", "F16", grid.astype("<f2")),
    ("bf16", "BF16", (grid.astype("<f4").view("<u4") >> 16).astype("<u2")),
    ("ids", "I64", arrays["ids"]),
    ("mask", "BOOL", arrays["mask"]),
    ("none", "F32", np.zeros((0, 2), "<f4")),
    ("f8", "F8_E4M3", np.zeros(1, "u1")),
]:
    header[name] = {"dtype": code, "shape": array.shape, "data_offsets": [len(data), len(data) + array.nbytes]}
    data += array.tobytes()
text = json.dumps(header).encode()
(here / "model.safetensors").write_bytes(struct.pack("<Q", len(text)) + text + data)

stereo = np.stack([np.sin(np.arange(8)), np.cos(np.arange(8))], axis=1) * 0.9
wavfile.write(here / "pcm8.wav", 8000, np.round(stereo * 2**7 + 128).astype("u1"))
wavfile.write(here / "pcm16.wav", 8000, np.round(stereo * 2**15).astype("i2"))
wavfile.write(here / "pcm32.wav", 8000, np.round(stereo * 2**31).astype("i4"))
wavfile.write(here / "float32.wav", 8000, stereo.astype("f4"))
wavfile.write(here / "float64.wav", 8000, stereo)
wavfile.write(here / "mono.wav", 8000, np.round(stereo[:, 0] * 2**15).astype("i2"))
with wave.open(str(here / "pcm24.wav"), "wb") as out:
    out.setparams((2, 3, 8000, 0, "NONE", ""))
    out.writeframes(np.round(stereo * 2**23).astype("<i4").view("u1").reshape(-1, 4)[:, :3].tobytes())

np.savetxt(here / "plain.txt", grid)
np.savetxt(here / "named.csv", grid, delimiter=",", header="a,b,c")
np.savetxt(here / "complex.txt", np.array([[1 - 2j, 0.5j], [-1e-7 + 3e5j, 4]]))
