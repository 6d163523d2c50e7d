// Writes a value out for review, without recursion: a matrix row or a short record on each line.
import { checkDepth, MAX_STORED_CHARACTERS, pastLimit, quote, type Step } from '../../base'
import { bareContext, type Context } from '../../context'
import { Path } from '../../findings'
import { ReadError, read, wholeReading } from '../../values'
import { Unstorable } from '../faults'
import { Branch, type Child, type Dialect, type LayoutNode, NumberList } from './nodes'

const LINE = 100
const LONGEST_ROW = 1000
// A fixed count, so that one changed number changes one line.
const NUMBERS_PER_LINE = 4
const DEEPEST_INDENT = 40

interface Level {
  readonly branch: Branch
  readonly children: Iterator<Child, void>
  readonly source: unknown
  readonly label: string
  readonly texts: string[]
  /** Leads to the child that is being written. */
  step: Step | undefined
  width: number
  holdsContainers: boolean
}

class Writer {
  private readonly levels: Level[] = []
  private readonly ancestors = new Set<unknown>()
  private readonly labels = new Map<string, string>()
  private size = 0
  private result = ''

  constructor(private readonly dialect: Dialect) {}

  private spend(characters: number): void {
    this.size += characters
    if (this.size > MAX_STORED_CHARACTERS) throw pastLimit('the stored text', MAX_STORED_CHARACTERS, 'characters')
  }

  private block(open: string, lines: readonly string[], close: string): string {
    const indent = '  '.repeat(Math.min(this.levels.length, DEEPEST_INDENT))
    const separator = `,\n${indent}  `
    this.spend(lines.length * separator.length)
    // Added piece by piece: `join` would copy a deep value once for each level.
    let text = `${open}\n${indent}  ${lines[0]}`
    for (let i = 1; i < lines.length; i++) text += separator + lines[i]
    return `${text}${this.dialect.trailingComma ? ',' : ''}\n${indent}${close}`
  }

  private numbers({ tag, length, textAt }: NumberList): string {
    const join = (from: number, to: number): string => {
      const texts: string[] = []
      for (let i = from; i < to; i++) texts.push(textAt(i))
      const line = texts.join(', ')
      this.spend(line.length)
      return line
    }
    const isRow = this.levels.at(-1)?.branch.shape === 'list'
    if (length <= (isRow ? LONGEST_ROW : 16)) return `${tag}[${join(0, length)}]`
    const lines: string[] = []
    for (let from = 0; from < length; from += NUMBERS_PER_LINE)
      lines.push(join(from, Math.min(from + NUMBERS_PER_LINE, length)))
    return this.block(`${tag}[`, lines, ']')
  }

  private emit(text: string, width: number, isContainer: boolean): void {
    const level = this.levels.at(-1)
    if (!level) this.result = text
    else {
      level.texts.push(text)
      level.width += width + 2
      level.holdsContainers ||= isContainer
    }
  }

  private nodeOf({ value, context, replaces }: Child): LayoutNode {
    if (value instanceof Branch || value instanceof NumberList) return value
    if (context.ignored && replaces === undefined) return this.dialect.ignored
    if (context.ignored) return this.nodeOf({ value: replaces, context: bareContext({}) })
    if (typeof value === 'object' && this.ancestors.has(value)) throw new Unstorable('a cycle')
    const reading = wholeReading(read(value, context.settings.adapters))
    if (reading.kind === 'unreadable') throw new Unstorable(reading.value)
    if ('privateClassName' in reading && reading.privateClassName)
      throw new Unstorable({ is: 'private', name: reading.privateClassName })
    return this.dialect.node(reading, context, replaces)
  }

  /** Records repeat their keys, and quoting is slow. */
  private labelOf(key: string): string {
    const known = this.labels.get(key)
    if (known) return known
    const label = `${quote(key)}: `
    if (this.labels.size < 1000) this.labels.set(key, label)
    return label
  }

  private add(child: Child): void {
    const node = this.nodeOf(child)
    const label = child.key === undefined ? '' : this.labelOf(child.key)
    this.spend(label.length + (typeof node === 'string' ? node.length : node.tag.length) + 2)
    if (node instanceof Branch) {
      const source = node === child.value ? undefined : child.value
      if (source) checkDepth(this.ancestors.add(source).size)
      this.levels.push({
        branch: node,
        children: node.children[Symbol.iterator](),
        source,
        label,
        texts: [],
        step: undefined,
        width: 0,
        holdsContainers: false,
      })
      return
    }
    const text = label + (typeof node === 'string' ? node : this.numbers(node))
    this.emit(text, typeof node !== 'string' && node.length > 16 ? Infinity : text.length, typeof node !== 'string')
  }

  private close(): void {
    const { branch, source, label, texts, width, holdsContainers } = this.levels.pop() as Level
    this.ancestors.delete(source)
    const [open, close] = branch.shape === 'record' ? '{}' : '[]'
    const head = label + branch.tag + open
    const isRow =
      !holdsContainers && branch.shape === 'list' && this.levels.at(-1)?.branch.shape === 'list' && texts.length <= 16
    if (texts.length === 0 || isRow || (width <= LINE && !(holdsContainers && branch.shape === 'list'))) {
      const space = branch.shape === 'record' && texts.length > 0 ? ' ' : ''
      const text = head + space + texts.join(', ') + space + close
      this.emit(text, text.length, true)
    } else this.emit(this.block(head, texts, close), Infinity, true)
  }

  private path(): Path | undefined {
    let path: Path | undefined
    for (const { step } of this.levels) if (step !== undefined) path = new Path(path, step)
    return path
  }

  write(root: Child): string {
    try {
      this.add(root)
      for (let level = this.levels.at(-1); level; level = this.levels.at(-1)) {
        level.step = undefined
        const child = level.children.next().value
        level.step = child?.step
        if (child) this.add(child)
        else this.close()
      }
      return this.result
    } catch (error) {
      const fault = error instanceof ReadError ? new Unstorable({ is: 'threw', error: error.cause }) : error
      if (fault instanceof Unstorable) fault.path = this.path()
      throw fault
    }
  }
}

export function layOut(value: unknown, context: Context, dialect: Dialect, replaces?: unknown): string {
  return new Writer(dialect).write({ value, context, replaces })
}
