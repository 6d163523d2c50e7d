// The inputs of a function, in blocks. They are the same on every run and engine.
import { numberText } from '../base'
import type { Argument } from './argument'
import type { CheckedDomain } from './options'
import { byMagnitude } from './spreads'
import { Values } from './values'

/** The first block of made inputs has none twice, and is a fair sample of the rest. */
export const BLOCK = 4096
/** Of the kth block after it, this share over k is special. Those cost more to make than most functions do to call. */
const SPECIAL_SHARE = 1 / 8
const GOLDEN = 0.6180339887498949

/** Writes the next input at a place in a block. */
type Write = (block: Float64Array, at: number) => void

/** Numbers from 0 up to 1, always the same ones. */
function fixedRandom(): () => number {
  let state = 0x2545f491
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 0x100000000
  }
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b))

/** Every input of a small domain. A stride that has no factor in common with their number reaches each once. */
function everyInput(args: readonly Argument[], size: number): Write {
  const [starts, sizes] = [args.map((argument) => argument.indexOf(argument.min)), args.map(({ size }) => size)]
  let stride = Math.ceil(size * GOLDEN)
  while (divisor(size, stride) > 1) stride++
  let index = 0
  return (block, at) => {
    for (let n = 0, rest = index; n < args.length; rest = Math.floor(rest / sizes[n++]))
      block[at + n] = args[n].atIndex(starts[n] + BigInt(rest % sizes[n]))
    index = (index + stride) % size
  }
}

/** Roots of different primes keep the arguments from moving in step. */
function stepsFor(arity: number): number[] {
  const primes = [5]
  for (let n = 2; primes.length < arity; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n)
  return primes.map((prime) => (prime === 5 ? GOLDEN : Math.sqrt(prime) % 1))
}

/** Makes one or all of the others equal to an argument, opposite or a hair away, whichever way their domains allow. */
function tie(args: readonly Argument[], input: number[], first: number, values: Values): void {
  const others = [...args.keys()].filter((n) => n !== first)
  const factor = values.pick([1, 1, 1, 1, 1, -1, 1.000000001])
  for (const second of values.random() < 0.25 ? others : [values.pick(others)]) {
    const [there, back] = [args[second].round(input[first] * factor), args[first].round(input[second] * factor)]
    if (args[second].holds(there)) input[second] = there
    else if (args[first].holds(back)) input[first] = back
  }
}

/** The ways in which the values of several arguments meet, in turn. One argument after another is in focus. */
function combined(args: readonly Argument[], values: readonly Values[], random: () => number): Write {
  const inFocus = (round: number, value: (each: Values) => number): number[] =>
    values.map((each, n) => (n === round % args.length ? value(each) : each.ordinary()))
  const special = (round: number): number[] => inFocus(round, (each) => each.next())
  const ways: ((round: number) => number[])[] = [
    // The corners, and then other meetings of main values.
    (round) =>
      values.map((each, n) => (round < 32 ? each.main[((round >> n) & 1) % each.main.length] : each.pick(each.main))),
    () => values.map((each) => (random() < 0.2 ? each.pick(each.main) : each.plain())),
    () => values.map((each) => (random() < 0.6 ? each.varied() : each.plain())),
    (round) => values.map((each) => each.ofKind(round)),
    (round) => values.map((each) => each.small(round % 3 ? 1 : 0.5)),
    (round) => inFocus(round, ({ main }) => main[Math.floor(round / args.length) % main.length]),
    (round) => {
      const input = inFocus(round, (each) => (random() < 0.5 ? each.varied() : each.ordinary()))
      tie(args, input, round % args.length, values[0])
      return input
    },
    ...Array(5).fill(special),
  ]
  let row = 0
  return (block, at) => block.set(ways[row % ways.length](Math.floor(row++ / ways.length)), at)
}

/** Tries again where it has written an input before, until the domain seems to have no others. */
function distinct(write: Write, arity: number): Write {
  const seen = new Set<unknown>()
  let tries = 20 * BLOCK
  return (block, at) => {
    for (const { size } = seen; seen.size === size; ) {
      write(block, at)
      if (--tries < 0) return
      seen.add(
        arity === 1 && block[at] !== 0 ? block[at] : Array.from(block.subarray(at, at + arity), numberText).join(),
      )
    }
  }
}

/** Fills the rest of a later block: evenly in value and, for the argument in focus, a sixteenth of it in magnitude. */
function spreadOut(rest: Float64Array, args: readonly Argument[], values: readonly Values[], focus: number): void {
  const arity = args.length
  const part = Math.floor(rest.length / arity / 32) * arity
  for (const [n, argument] of args.entries()) {
    // The few small whole numbers would come again and again.
    const reaches = n === focus && (!argument.integer || argument.size > 1e12) ? [64, 1023] : []
    for (const [k, reach] of reaches.entries())
      values[n].fill(rest.subarray(k * part + n, (k + 1) * part), arity, byMagnitude(argument, reach), n === 0)
    values[n].fill(rest.subarray(reaches.length * part + n), arity, undefined, n === 0)
  }
}

/** A block holds its inputs one after another, and is overwritten by the next. The user's own are the first. */
export function* blocksOf({ args, at, samples, signedZero }: CheckedDomain): Generator<Float64Array, void> {
  yield Float64Array.from(at.flat())
  if (samples === 0) return
  const arity = args.length
  const size = args.reduce((product, argument) => product * argument.size, 1)
  const random = fixedRandom()
  const values = stepsFor(arity).map((step, n) => new Values(args[n], step, random, signedZero))
  const alone: Write = (block, at) => {
    block[at] = values[0].next()
  }
  const varied = arity > 1 ? combined(args, values, random) : alone
  const complete = size <= samples ? everyInput(args, size) : undefined
  const total = Math.min(size, samples)
  const buffer = new Float64Array(Math.min(total, BLOCK) * arity)
  for (let made = 0; made < total; made += BLOCK) {
    const block = buffer.subarray(0, Math.min(total - made, BLOCK) * arity)
    const write = complete ?? (made === 0 ? distinct(varied, arity) : varied)
    const share = complete || made === 0 ? 1 : (SPECIAL_SHARE * BLOCK) / made
    const split = Math.ceil((block.length / arity) * share) * arity
    for (let place = 0; place < split; place += arity) write(block, place)
    spreadOut(block.subarray(split), args, values, (made / BLOCK) % arity)
    yield block
  }
}
