type Paint = (text: string) => string

export interface Colours {
  readonly received: Paint
  readonly expected: Paint
  readonly dim: Paint
}

const unchanged: Paint = (text) => text

export const NO_COLOURS: Colours = { received: unchanged, expected: unchanged, dim: unchanged }
