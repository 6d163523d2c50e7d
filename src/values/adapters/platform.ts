// The platform's objects that hold numbers. Their state is in inherited getters.
import { Known, unreadable } from '../reading'
import type { Foreign, LibraryAdapter } from './library'

/** happy-dom and hand-made stand-ins have the class's name, but no tag. */
const isCalled = (pattern: RegExp) => (value: Foreign) =>
  pattern.test(String(value[Symbol.toStringTag] ?? value.constructor?.name))

function numbers(label: string, inherits: string[], names: readonly string[]): LibraryAdapter {
  return {
    inherits,
    test: isCalled(new RegExp(`^${label}(ReadOnly)?$`)),
    read: (value) => new Known({ kind: 'tuple', value: names.map((name) => value[name]), label, names }),
    owns: new RegExp(`^(${names.join('|')})$`),
  }
}

/** `exactKeys` describe the data, and a tolerance meant for the data must not reach them. */
function record(
  label: string,
  inherits: string[],
  fieldsOf: (value: Foreign) => Record<string, unknown>,
  exactKeys?: string[],
): LibraryAdapter {
  return {
    inherits,
    test: isCalled(new RegExp(`^${label}$`)),
    read: (value) => new Known({ kind: 'record', value: fieldsOf(value), adapted: true, exactKeys }),
  }
}

const FOUR = [1, 2, 3, 4]

export const domRect = numbers('DOMRect', ['x', 'width'], ['x', 'y', 'width', 'height'])
export const domPoint = numbers('DOMPoint', ['x', 'w'], ['x', 'y', 'z', 'w'])
export const domMatrix = numbers(
  'DOMMatrix',
  ['m44'],
  FOUR.flatMap((i) => FOUR.map((j) => `m${i}${j}`)),
)
export const domQuad = record('DOMQuad', ['p1'], ({ p1, p2, p3, p4 }) => ({ p1, p2, p3, p4 }))

export const imageData = record(
  'ImageData',
  ['width', 'height'],
  ({ width, height, data }) => ({ width, height, data }),
  ['width', 'height'],
)

export const audioBuffer = record(
  'AudioBuffer',
  ['getChannelData'],
  (buffer) => ({
    sampleRate: buffer.sampleRate,
    channels: Array.from({ length: buffer.numberOfChannels }, (_, i) => buffer.getChannelData(i)),
  }),
  ['sampleRate'],
)

/** happy-dom keeps the state of an Event or an SVG value under symbols, among closures and the time of day. */
const sealed: LibraryAdapter = {
  test: (value) =>
    Object.getOwnPropertySymbols(value).some(({ description }) => /^(window|timeStamp)$/.test(String(description))),
  read: (value) => new Known(unreadable({ is: 'hidden', name: value.constructor.name })),
}

export const happyDomEvent: LibraryAdapter = { ...sealed, inherits: ['composedPath'] }
export const happyDomSvg: LibraryAdapter = { ...sealed, named: /^SVG/ }

/** An element's `dataset` is the one such object whose own keys are all that it holds. */
export const dataset: LibraryAdapter = {
  inherits: [Symbol.toStringTag],
  test: isCalled(/^DOMStringMap$/),
  read: (value) => ({ ...value }),
}
