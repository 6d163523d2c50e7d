import { badType, mention } from '../base'
import { isAudited, refusal } from '../compare'
import { rootContext } from '../context'
import { type Callable, checkDomain, Sweep } from '../domain'
import { checkKeys, demandBound, OPTION_KEYS, parseGiven } from '../options'
import { sweepText } from '../report'
import { answer, coloursOf, type Host, heading, noteMatch, passes, type Result } from './host'

const NAME = 'toApproximate'

export function toApproximate(this: Host, received: unknown, reference: unknown, given?: unknown): Result {
  if (typeof reference !== 'function')
    throw badType(`${NAME} takes the reference function first, but got ${mention(reference)}.`)
  const checked = checkKeys(given, ['over', 'at', 'samples', ...OPTION_KEYS], NAME)
  const options = parseGiven(checked)
  const mode = { host: this }
  const domain = checkDomain(checked, rootContext(options, mode).rule)
  demandBound(options.settings, NAME)
  const call = { name: NAME, hasExpected: true, args: [given] }
  if (typeof received !== 'function') return answer(this, call, refusal(received, { is: 'kind', wanted: 'a function' }))
  const [arity, wanted] = [domain.args.length, Math.min(received.length, reference.length)]
  // Missing arguments are undefined, and send both functions down one branch or to NaN.
  if (arity < wanted)
    throw badType(
      `both functions take ${wanted} arguments, but the inputs have ${arity}. Give \`over\` a domain for each or, ` +
        'if the others are optional, wrap one function: (x) => f(x).',
    )

  const isNot = this.isNot === true
  const result = new Sweep({
    received: received as Callable,
    reference: reference as Callable,
    domain,
    options,
    mode,
    measures: isNot,
    onMatch: isAudited() && !isNot ? noteMatch : undefined,
  }).run()
  // Making it calls the functions again, so it is made once.
  let text: string | undefined
  const message = (): string => {
    text ??= sweepText(result, coloursOf(this), heading(this, call))
    return text
  }
  const verdict = result.undecided ? 'undecided' : result.missed === 0 ? 'match' : 'differ'
  return { pass: passes(this, verdict), message }
}
