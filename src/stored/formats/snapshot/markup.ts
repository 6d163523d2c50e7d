// Markup is stored as the host prints it, so that an entry made by toMatchSnapshot serves as it is.
import { printSnapshot, type SnapshotHost } from '../../../hosts'
import { isObject } from '../../../values'

const REACT_TYPES = ['react.element', 'react.transitional.element', 'react.test.json'].map((name) => Symbol.for(name))
const [ELEMENT, TEXT, COMMENT, DOCUMENT, FRAGMENT] = [1, 3, 8, 9, 11]

interface Candidate {
  readonly $$typeof?: symbol
  readonly nodeType?: number
  readonly isEqualNode?: unknown
  readonly documentElement?: object
  readonly childNodes?: object
  readonly host?: object
  readonly toTree?: unknown
  toJSON?(): unknown
}

function isNode(value: unknown): boolean {
  if (!isObject(value)) return false
  const { $$typeof, nodeType = 0, isEqualNode } = value as Candidate
  if (typeof isEqualNode === 'function') return [ELEMENT, TEXT, COMMENT, FRAGMENT].includes(nodeType)
  return REACT_TYPES.includes($$typeof as symbol)
}

/** A fragment's tree, or the result of a query. Text may stand between the nodes. */
function isNodeList(value: object): boolean {
  if (/^(NodeList|HTMLCollection)$/.test(value.constructor?.name)) return true
  return Array.isArray(value) && value.every((item) => typeof item === 'string' || isNode(item)) && value.some(isNode)
}

/** What to hand the host's printer. Undefined if the value is not markup. */
function markupOf(value: unknown): object | undefined {
  if (!isObject(value)) return undefined
  const candidate = value as Candidate
  // Hosts print these two as objects, without their content.
  if (typeof candidate.isEqualNode === 'function') {
    if (candidate.nodeType === DOCUMENT) return candidate.documentElement
    if (candidate.nodeType === FRAGMENT && candidate.host) return candidate.childNodes
  }
  const isTestRenderer = typeof candidate.toTree === 'function' && typeof candidate.toJSON === 'function'
  return isTestRenderer || isNode(value) || isNodeList(value) ? value : undefined
}

/** A serializer that takes every object may print all nodes alike, as `{}`. So does the host, for MathML. */
function printedAsObject(markup: Candidate, text: string): boolean {
  // Jest 29 prints the elements of React 19 as objects too, but with all that they hold.
  if (markup.$$typeof && text.includes('"$$typeof"')) return false
  return /^(\w+ |\[)?\{|^\[object /.test(text)
}

/** A DOM node, React element or test-renderer tree, as the host prints it. Undefined for any other value. */
export function printMarkup(value: unknown, host: SnapshotHost): string | undefined {
  const markup = markupOf(value)
  if (!markup) return undefined
  const text = printSnapshot(host, markup, 'Printing markup').trim()
  return printedAsObject(markup, text) ? undefined : text
}
