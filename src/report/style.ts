import { clip } from '../base/text'
import { type Place, pathText } from '../compare/findings/place'

type Paint = (text: string) => string

export interface Colours {
  readonly received: Paint
  readonly expected: Paint
  readonly dim: Paint
}

const unchanged: Paint = (text) => text

export const NO_COLOURS: Colours = { received: unchanged, expected: unchanged, dim: unchanged }

export const ROOT = '(value)'

/** A long path keeps both its ends. */
export function shortPath(path: string, width = 70): string {
  if (path.length <= width) return path
  const half = Math.floor(width / 2)
  return `${clip(path, half)}${path.slice(-half).replace(/^[\udc00-\udfff]/, '')}`
}

export function placeText(place: Place | undefined, width?: number): string {
  return shortPath(pathText(place), width) || ROOT
}
