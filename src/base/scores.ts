/** Compares by the first figure in which two scores differ. */
export function isLower(score: readonly number[], other: readonly number[]): boolean {
  const first = score.findIndex((figure, i) => figure !== other[i])
  return first >= 0 && score[first] < other[first]
}
