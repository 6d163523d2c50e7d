// Maximum one-to-one matching by augmenting paths. It sees only indices, candidates and a test.

interface Stretch {
  readonly start: number
  readonly end: number
}

/** Which received members are worth trying for each expected one. */
export interface Candidates {
  /** The received members. */
  readonly order: Int32Array
  /** Expected members, in the order in which greedy choices go best. */
  readonly sequence: Iterable<number>
  /** The parts of `order` to try, best first. `worthALook` is false for a part with no one left in it. */
  stretches(expected: number, worthALook: (stretch: Stretch) => boolean): Iterable<Stretch>
  admits(expected: number, received: number): boolean
}

interface Judge<Request> {
  test(expected: number, received: number): Generator<Request, boolean, void>
  waste(steps: number): void
}

// A look at a candidate, and a trial's overhead, in steps of the walk.
const LOOK = 0.1
const TRIAL = 10

/** Positions that can be dropped and then passed over at almost no cost. `reset` is free too. */
class Positions {
  private readonly jumps: Int32Array
  private readonly rounds: Int32Array
  private round = 1

  constructor(size: number) {
    this.jumps = new Int32Array(size + 1)
    this.rounds = new Int32Array(size + 1)
  }

  next(from: number): number {
    let found = from
    while (this.rounds[found] === this.round) found = this.jumps[found]
    for (let at = from; at !== found; ) {
      const after = this.jumps[at]
      this.jumps[at] = found
      at = after
    }
    return found
  }

  drop(position: number): void {
    this.rounds[position] = this.round
    this.jumps[position] = position + 1
  }

  reset(): void {
    this.round++
  }
}

export class Matching {
  /** Each member's partner on the other side, or -1. */
  readonly ofExpected: number[]
  readonly ofReceived: number[]
  size = 0

  constructor(expected: number, received: number) {
    this.ofExpected = new Array(expected).fill(-1)
    this.ofReceived = new Array(received).fill(-1)
  }

  get full(): boolean {
    return this.size === Math.min(this.ofExpected.length, this.ofReceived.length)
  }

  link(expected: number, received: number): void {
    if (this.ofReceived[received] < 0) this.size++
    this.ofExpected[expected] = received
    this.ofReceived[received] = expected
  }

  /** Grows to the largest matching that the test allows. */
  *complete<Request>(candidates: Candidates, judge: Judge<Request>): Generator<Request, void, void> {
    const positions = new Positions(candidates.order.length)

    const worthALook = ({ start, end }: Stretch): boolean => {
      judge.waste(LOOK)
      return positions.next(start) < end
    }

    /** Offers the untaken candidates of one member that pass the test, until `accept` has had enough. */
    function* search(
      expected: number,
      taken: (r: number) => boolean,
      accept: (r: number) => boolean,
    ): Generator<Request, boolean, void> {
      for (const { start, end } of candidates.stretches(expected, worthALook)) {
        for (let at = positions.next(start); at < end; at = positions.next(at + 1)) {
          const received = candidates.order[at]
          judge.waste(LOOK)
          if (taken(received)) positions.drop(at)
          else if (candidates.admits(expected, received)) {
            if ((yield* judge.test(expected, received)) && accept(received)) return true
            judge.waste(TRIAL)
          }
        }
      }
      return false
    }

    const paired = (received: number): boolean => this.ofReceived[received] >= 0
    for (const expected of candidates.sequence) {
      if (this.ofExpected[expected] >= 0 || this.full) continue
      yield* search(expected, paired, (received) => {
        this.link(expected, received)
        return true
      })
    }

    // Breadth first from each leftover. What a failed search reached leads nowhere, so it stays marked.
    const reachedFrom = new Map<number, number>()
    const reached = (received: number): boolean => reachedFrom.has(received)
    positions.reset()
    for (const start of candidates.sequence) {
      if (this.ofExpected[start] >= 0 || this.full) continue
      const queue = [start]
      for (const expected of queue) {
        const found = yield* search(expected, reached, (received) => {
          reachedFrom.set(received, expected)
          if (paired(received)) queue.push(this.ofReceived[received])
          else this.shift(received, reachedFrom)
          return this.ofExpected[start] >= 0
        })
        if (!found) continue
        reachedFrom.clear()
        positions.reset()
        break
      }
    }
  }

  /** Moves each member along the path to the partner that it reached. */
  private shift(free: number, reachedFrom: ReadonlyMap<number, number>): void {
    for (let received = free; received >= 0; ) {
      const expected = reachedFrom.get(received) as number
      const given = this.ofExpected[expected]
      this.link(expected, received)
      received = given
    }
  }
}
