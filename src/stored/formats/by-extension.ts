// The kinds of reference file. A new one is a FileFormat and a line here.
import type { FileFormat } from './format'
import { JSON_FILE, JSON_LINES } from './json/format'
import { PNG } from './png/format'
import { TABLE } from './table/format'
import { NPY, NPZ } from './tensors/numpy'
import { SAFETENSORS } from './tensors/safetensors'
import { TEXT } from './text'
import { WAV } from './wav'

const BY_EXTENSION: readonly [extensions: string[], FileFormat][] = [
  [['.json', '.geojson'], JSON_FILE],
  [['.jsonl', '.ndjson'], JSON_LINES],
  [['.csv', '.tsv', '.txt', '.dat'], TABLE],
  [['.npy'], NPY],
  [['.npz'], NPZ],
  [['.safetensors'], SAFETENSORS],
  [['.wav'], WAV],
  [['.png'], PNG],
]

export const EXTENSIONS = BY_EXTENSION.flatMap(([extensions]) => extensions)

/** Any other extension is that of a text file. */
export function formatOf(file: string): FileFormat {
  const name = file.toLowerCase()
  return BY_EXTENSION.find(([extensions]) => extensions.some((extension) => name.endsWith(extension)))?.[1] ?? TEXT
}
