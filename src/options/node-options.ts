// The options that hold only for the node where they are set, and which of them can go together.
import { badType } from '../base'

export interface NodeOptions {
  unordered?: boolean
  cyclic?: boolean
  flat?: boolean
  upToSign?: boolean | 'columns'
  /** The count of outliers starts here. False once it has. */
  countsOutliers?: boolean
  /** Bounds were set on this very node, as a Date needs. */
  bounded?: boolean
  /** What `strictTypes` adds for an array has been checked. */
  checkedStrictly?: boolean
  /** On a matrix, the signs that `upToSign: 'columns'` chose. Its rows have them as `flipsItem`. */
  flipsColumn?: (index: number) => boolean
  flipsItem?: (index: number) => boolean
  /** An option of such a row that would reorder or negate it, and so is not applied. */
  heldBack?: string
}

/** The option that lets the items of a list change places, if one is set. */
export function movingOption(options: NodeOptions | undefined): 'unordered' | 'cyclic' | undefined {
  return options?.unordered ? 'unordered' : options?.cyclic ? 'cyclic' : undefined
}

export function mergeNodeOptions(outer: NodeOptions | undefined, inner: NodeOptions): NodeOptions {
  const options = { ...outer, ...inner }
  const moving = movingOption(options)
  if (options.flipsItem && (moving || options.upToSign))
    return { ...options, unordered: false, cyclic: false, upToSign: false, heldBack: moving ?? 'upToSign' }
  if (options.upToSign !== 'columns' || !moving) return options
  throw badType(
    `\`upToSign: 'columns'\` cannot go with \`${moving}\`: a column has no sign while its rows are unpaired.`,
  )
}
