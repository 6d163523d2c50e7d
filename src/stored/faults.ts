import type { Path } from '../findings'
import type { Obstacle } from '../values'

/** Stored data that cannot be read. The message is a clause: "it ends too early". */
export class Damaged extends Error {}

/** A value that would not come back as it is. */
export class Unstorable extends Error {
  path: Path | undefined

  constructor(readonly why: string | Obstacle) {
    super('a value cannot be stored')
  }
}
