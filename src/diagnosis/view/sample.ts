// Which numbers stand for all the others while a pattern is fitted.

const WHOLE_SAMPLE = 128
const STRETCHES = 16
/** Neighbours are taken together, so that every channel of an interleaved list is among them. */
const CLUSTER = 4

/** Of each stretch, the last few numbers and the first few misses. */
export function sampleIndices(size: number, nextMiss: (from: number, to: number) => number): number[] {
  if (size <= WHOLE_SAMPLE) return Array.from({ length: size }, (_, i) => i)
  const indices = new Set<number>()
  for (let n = 0; n < STRETCHES; n++) {
    const [from, to] = [n, n + 1].map((k) => Math.floor((k * size) / STRETCHES))
    for (let k = 0; k < CLUSTER; k++) indices.add(to - 1 - k)
    for (let k = 0, i = nextMiss(from, to); k < CLUSTER && i < to; k++, i = nextMiss(i + 1, to)) indices.add(i)
  }
  return [...indices].sort((a, b) => a - b)
}
