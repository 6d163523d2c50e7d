import { plural } from '../base'
import { search } from '../compare'
import { parseOptions } from '../options'
import { show } from '../report'
import { answer, type Host, type Result } from './host'

export function toContainApprox(this: Host, received: unknown, item: unknown, options?: unknown): Result {
  const name = 'toContainApprox'
  const { size, member, index, comparison } = search(received, item, parseOptions(options, name), { host: this })
  return answer(this, { name, hasExpected: true, args: [options] }, comparison, (matched) => {
    if (size === undefined) return undefined
    if (size === 0) return 'The collection is empty.'
    const which = `${show(member)}${index === undefined ? '' : `, at [${index}]`}`
    if (matched) return `A member matches, but none should: ${which}`
    return `No match among ${plural(size, 'member')}. The nearest is ${which}:`
  })
}
