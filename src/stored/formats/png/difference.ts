// The picture of a failure: expected, received and the pixels that miss, side by side.
// Below them stand the same three magnified around the worst pixel, unless single pixels are large already.
import type { Rgba } from './codec'

type Colour = readonly number[]
/** The colour for a pixel of the image. `backdrop` is the grey that shows through it. */
type Panel = (x: number, y: number, backdrop: number) => Colour

/** A part of the image, from its pixel `left`, `top` on, as it is drawn in each panel. */
interface Crop {
  readonly left: number
  readonly top: number
  readonly scale: number
  readonly height: number
}

/** The longer side of a panel lies between these, unless a whole scale falls a little short. */
const [SHORTEST, LONGEST] = [384, 2048]
const GAP = 8
const FRAME_GREY = 64
const MISS: Colour = [230, 0, 0]
/** The fewest pixels across a magnified panel, and how many patches across the longer side of the image. */
const [MAGNIFIED, PATCHES] = [32, 64]

function plainPanel({ width, data }: Rgba): Panel {
  const most = 256 ** data.BYTES_PER_ELEMENT - 1
  return (x, y, backdrop) => {
    const at = 4 * (y * width + x)
    const alpha = data[at + 3] / most
    const [weight, behind] = [(255 * alpha) / most, backdrop * (1 - alpha)]
    return [data[at] * weight + behind, data[at + 1] * weight + behind, data[at + 2] * weight + behind]
  }
}

/** A pale copy of expected, with each miss in red. A yellow patch around it lets a lone one be found. */
function missPanel(expected: Rgba, missed: Uint8Array): Panel {
  const { width, height } = expected
  const side = Math.ceil(Math.max(width, height) / PATCHES)
  const across = PATCHES + 2
  const patchOf = (x: number, y: number): number => (Math.floor(y / side) + 1) * across + Math.floor(x / side) + 1
  const hit = new Uint8Array(across * across)
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (missed[y * width + x]) hit[patchOf(x, y)] = 1
  const near = hit.map((_, patch) =>
    [-across, 0, across].some((row) => [-1, 0, 1].some((k) => hit[patch + row + k])) ? 1 : 0,
  )
  const plain = plainPanel(expected)
  return (x, y) => {
    if (missed[y * width + x]) return MISS
    const [red, green, blue] = plain(x, y, 255)
    const pale = 191 + (red + green + blue) / 12
    return near[patchOf(x, y)] ? [255, pale - 20, 60] : [pale, pale, pale]
  }
}

/** `missed` has a 1 for each pixel that is out of tolerance, and `worst` is the index of one of them. */
export function differencePicture(received: Rgba, expected: Rgba, missed: Uint8Array, worst: number): Rgba {
  const { width, height } = expected
  const longer = Math.max(width, height)
  const scale = longer > LONGEST ? LONGEST / longer : Math.max(Math.floor(SHORTEST / longer), 1)
  const panelWidth = Math.max(Math.ceil(width * scale), 4 * MAGNIFIED)
  const crops: Crop[] = [{ left: 0, top: 0, scale, height: Math.ceil(height * scale) }]
  if (scale < 4) {
    const zoom = Math.min(Math.floor(panelWidth / MAGNIFIED), MAGNIFIED)
    const left = (worst % width) - Math.floor(panelWidth / zoom / 2)
    crops.push({ left, top: Math.floor(worst / width) - MAGNIFIED / 4, scale: zoom, height: (zoom * MAGNIFIED) / 2 })
  }

  const panels = [plainPanel(expected), plainPanel(received), missPanel(expected, missed)]
  const fullWidth = GAP + panels.length * (panelWidth + GAP)
  const fullHeight = crops.reduce((sum, crop) => sum + crop.height + GAP, GAP)
  const data = new Uint8ClampedArray(4 * fullWidth * fullHeight).fill(FRAME_GREY)
  for (let at = 3; at < data.length; at += 4) data[at] = 255
  let line = GAP
  for (const crop of crops) {
    for (let row = 0; row < crop.height; row++, line++) {
      const y = crop.top + Math.floor(row / crop.scale)
      for (let column = 0; column < panelWidth && y >= 0 && y < height; column++) {
        const x = crop.left + Math.floor(column / crop.scale)
        // The usual chessboard shows where the image is transparent.
        const backdrop = (row ^ column) & 8 ? 255 : 215
        for (let n = 0; n < panels.length && x >= 0 && x < width; n++) {
          const colour = panels[n](x, y, backdrop)
          const at = 4 * (line * fullWidth + GAP + n * (panelWidth + GAP) + column)
          for (let c = 0; c < 3; c++) data[at + c] = colour[c]
        }
      }
    }
    line += GAP
  }
  return { width: fullWidth, height: fullHeight, data }
}
