// The platform's objects that hold numbers. Their state is in inherited getters.
import { type Fields, Known, unreadable } from '../reading'
import type { Foreign, LibraryAdapter } from './library'

/** happy-dom and hand-made stand-ins have the class's name, but no tag. */
const isCalled = (pattern: RegExp) => (value: Foreign) =>
  pattern.test(String(value[Symbol.toStringTag] ?? value.constructor?.name))

function tupleAdapter(label: string, inherits: string[], names: readonly string[]): LibraryAdapter {
  return {
    inherits,
    test: isCalled(new RegExp(`^${label}(ReadOnly)?$`)),
    read: (value) => new Known({ kind: 'tuple', value: names.map((name) => value[name]), label, names }),
    owns: new RegExp(`^(${names.join('|')})$`),
  }
}

/** `exactKeys` describe the data, and a tolerance meant for the data must not reach them. */
function recordAdapter(
  label: string,
  inherits: string[],
  fieldsOf: (value: Foreign) => Fields,
  exactKeys?: string[],
): LibraryAdapter {
  return {
    inherits,
    test: isCalled(new RegExp(`^${label}$`)),
    read: (value) => new Known({ kind: 'record', value: fieldsOf(value), adapted: true, exactKeys }),
  }
}

/** happy-dom keeps the state of an Event or an SVG value under symbols, among closures and the time of day. */
const sealed: LibraryAdapter = {
  test: (value) =>
    Object.getOwnPropertySymbols(value).some(({ description }) => /^(window|timeStamp)$/.test(String(description))),
  read: (value) => new Known(unreadable({ is: 'hidden', name: value.constructor.name })),
}

const MATRIX = [1, 2, 3, 4].flatMap((i) => [1, 2, 3, 4].map((j) => `m${i}${j}`))

const imageFields = ({ width, height, data }: Foreign): Fields => ({ width, height, data })
const audioFields = (buffer: Foreign): Fields => ({
  sampleRate: buffer.sampleRate,
  channels: Array.from({ length: buffer.numberOfChannels }, (_, i) => buffer.getChannelData(i)),
})

export const PLATFORM: LibraryAdapter[] = [
  tupleAdapter('DOMRect', ['x', 'width'], ['x', 'y', 'width', 'height']),
  tupleAdapter('DOMPoint', ['x', 'w'], ['x', 'y', 'z', 'w']),
  tupleAdapter('DOMMatrix', ['m44'], MATRIX),
  recordAdapter('DOMQuad', ['p1'], ({ p1, p2, p3, p4 }) => ({ p1, p2, p3, p4 })),
  recordAdapter('ImageData', ['width', 'height'], imageFields, ['width', 'height']),
  recordAdapter('AudioBuffer', ['getChannelData'], audioFields, ['sampleRate']),
  // An element's `dataset` is the one such object whose own keys are all that it holds.
  { inherits: [Symbol.toStringTag], test: isCalled(/^DOMStringMap$/), read: (value) => ({ ...value }) },
  { ...sealed, inherits: ['composedPath'] },
  { ...sealed, named: /^SVG/ },
]
