/** A binary floating-point format. */
export type FormatName = 'float64' | 'float32' | 'float16' | 'bfloat16'

export interface Format {
  readonly name: FormatName
  /** Bits in the significand, the hidden one included. */
  readonly precision: number
  /** The exponent of the smallest normal number. */
  readonly minExponent: number
  readonly max: number
}

export const FORMATS: Readonly<Record<FormatName, Format>> = {
  float64: { name: 'float64', precision: 53, minExponent: -1022, max: Number.MAX_VALUE },
  float32: { name: 'float32', precision: 24, minExponent: -126, max: 3.4028234663852886e38 },
  float16: { name: 'float16', precision: 11, minExponent: -14, max: 65504 },
  bfloat16: { name: 'bfloat16', precision: 8, minExponent: -126, max: 3.3895313892515355e38 },
}

export const FLOAT64 = FORMATS.float64
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[]

export function narrower(a: Format, b: Format): Format {
  return b.precision < a.precision ? b : a
}
