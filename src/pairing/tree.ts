// A k-d tree over the coordinates of received members. Each node is a stretch of one array of their indices.

interface TreeNode {
  readonly start: number
  readonly end: number
  /** Absent in a leaf, whose members no window tells apart. */
  split?: Split
  /** In a leaf of several members: the coordinates that they share, and NaN for the others. */
  point?: readonly number[]
}

interface Split {
  readonly column: number
  /** The members whose coordinate is NaN, the lower ones and the higher ones. */
  readonly unknown: TreeNode
  readonly below: TreeNode
  readonly above: TreeNode
  /** The ends of the lower and of the higher coordinates. */
  readonly min: number
  readonly belowMax: number
  readonly aboveMin: number
  readonly max: number
}

export const upTo = (length: number): Int32Array => new Int32Array(length).map((_, i) => i)

/** The column in which a stretch is widest, counted in the radii that searches will have. */
function widestColumn(members: Int32Array, columns: readonly Float64Array[], radii: readonly number[]): number {
  let best = -1
  let bestWidth = 0
  for (const [column, values] of columns.entries()) {
    let low = Infinity
    let high = -Infinity
    for (let i = 0; i < members.length; i++) {
      if (values[members[i]] < low) low = values[members[i]]
      if (values[members[i]] > high) high = values[members[i]]
    }
    const width = (high - low) / radii[column]
    if (width > bestWidth && high > low) [best, bestWidth] = [column, width]
  }
  return best
}

function sharedValue(members: Int32Array, values: Float64Array): number {
  const first = values[members[0]]
  return members.every((member) => values[member] === first) ? first : NaN
}

export function buildTree(
  size: number,
  columns: readonly Float64Array[],
  radii: readonly number[],
): { order: Int32Array; root: TreeNode; splitColumns: number[] } {
  const order = upTo(size)
  const root: TreeNode = { start: 0, end: size }
  const splitColumns = new Set<number>()
  const pending: [TreeNode, number][] = [[root, -1]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, sortedBy] = next
    const { start, end } = node
    const members = end - start > 1 ? order.subarray(start, end) : undefined
    if (!members) continue
    const column = widestColumn(members, columns, radii)
    if (column < 0) {
      node.point = columns.map((values) => sharedValue(members, values))
      continue
    }
    const values = columns[column]
    const keyOf = (member: number): number => (Number.isNaN(values[member]) ? -Infinity : values[member])
    if (column !== sortedBy) members.sort((i, j) => keyOf(i) - keyOf(j) || 0)
    const at = (position: number): number => values[order[position]]
    let known = start
    while (Number.isNaN(at(known))) known++
    // Splits between two different values, as near the middle as ties allow.
    const middle = (known + end) >> 1
    let cut = middle
    for (let step = 1; !(cut > known && cut < end && at(cut - 1) < at(cut)); step++) cut += step % 2 ? step : -step
    const [unknown, below, above] = [
      { start, end: known },
      { start: known, end: cut },
      { start: cut, end },
    ]
    node.split = {
      column,
      unknown,
      below,
      above,
      min: at(known),
      belowMax: at(cut - 1),
      aboveMin: at(cut),
      max: at(end - 1),
    }
    splitColumns.add(column)
    pending.push([unknown, column], [below, column], [above, column])
  }
  return { order, root, splitColumns: [...splitColumns] }
}
