// Everything that decides how one node is compared. Immutable, and shared by all nodes that it fits.
import { narrower } from '../../float/formats'
import { type Holding, PLAIN_NUMBERS, Rule } from '../../tolerance/rule'
import { NO_SHORTCUT, type Shortcut, shortcutFor } from '../../tolerance/shortcut'
import { holdsBigints } from '../values/dtype'
import { isList, type Reading } from '../values/reading'
import type { Step } from '../values/step'
import { checkHere, type Here, type Layer, mergeSettings } from './layer'
import type { Outliers } from './options'
import { addCursor, advance, type Cursor, namesOf } from './patterns'
import type { Mode, State } from './state'

export class Context {
  readonly rule: Rule
  readonly shortcut: Shortcut
  readonly ignored: boolean
  readonly numeric: boolean
  readonly outliers: Outliers | undefined
  /** Numbers are changed before they are judged. */
  readonly adjusts: boolean
  /** No option is at work that the walk's quick lanes would overlook. */
  readonly plain: boolean
  /** Every child has this same context. */
  readonly uniform: boolean
  private literals: Set<unknown> | undefined = undefined
  private children: Map<string, Context> | undefined = undefined
  private held: Map<string, Context> | undefined = undefined

  constructor(
    readonly mode: Mode,
    readonly state: State,
    like?: Context,
  ) {
    const { settings, holding, cursors, here, peak } = state
    const sameRule = like?.state.settings === settings && like.state.holding === holding
    this.rule = sameRule ? like.rule : new Rule(settings, holding, mode.stored)
    this.shortcut = sameRule ? like.shortcut : mode.measure ? NO_SHORTCUT : shortcutFor(this.rule, 0)
    this.ignored = settings.final === 'ignore'
    this.numeric = state.numeric
    this.outliers = state.paired ? undefined : settings.outliers
    this.adjusts = state.negated || (mode.undo !== undefined && !settings.final)
    this.uniform = !cursors && !here
    const needsPeak = this.rule.usesPeak && !peak?.outermost
    const special = this.ignored || this.outliers || settings.adapters || settings.strictTypes || mode.subset
    this.plain = this.uniform && !this.adjusts && !needsPeak && !special
  }

  with(changes: Partial<State>): Context {
    return new Context(this.mode, { ...this.state, ...changes }, this)
  }

  /** For a second visit to this node, once one of its own options has been dealt with. */
  withHere(changes: Here): Context {
    const here = { ...this.state.here, ...changes }
    return this.with({ here: Object.values(here).includes(true) || here.upToSign ? here : undefined })
  }

  /** Applies options set on this node. `local` is false only for those of the call. */
  enter(layer: Layer, local = true): Context {
    const { state } = this
    if (state.settings.final) return this
    const settings = mergeSettings(state.settings, layer.settings)
    if (settings.final)
      return this.with({ settings, cursors: undefined, here: undefined, peak: undefined, negated: false })
    const { bounds, relativeTo, outliers } = layer.settings
    if (outliers || (local && bounds)) this.mode.mixedBounds = true
    const bounded = local && bounds ? { bounded: true } : undefined
    const here = layer.here || bounded ? { ...state.here, ...layer.here, ...bounded } : state.here
    checkHere(here)
    const ownPeak = (bounds && bounds !== state.settings.bounds) || relativeTo === 'peak'
    const entered = this.with({ settings, here, peak: ownPeak ? undefined : state.peak })
    if (!layer.patterns) return entered
    const cursors = [...(state.cursors ?? [])]
    for (const pattern of layer.patterns) addCursor(cursors, pattern.start)
    return entered.arrive(cursors)
  }

  /** Applies the patterns that end at this node, in order, and keeps the rest for its children. */
  private arrive(cursors: readonly Cursor<Layer>[]): Context {
    const live = cursors.filter((cursor) => cursor.token !== undefined)
    const ended = cursors.filter((cursor) => cursor.token === undefined).map((cursor) => cursor.payload)
    const final = ended.filter((layer) => layer.settings.final).slice(-1)
    const start = this.with({ cursors: live.length > 0 ? live : undefined })
    return (final.length > 0 ? final : ended).reduce((context, layer) => context.enter(layer), start)
  }

  child(step: Step): Context {
    return this.uniform ? this : this.stepDown(step)
  }

  private stepDown(step: Step): Context {
    const { cursors = [] } = this.state
    this.literals ??= new Set(cursors.map((cursor) => cursor.token))
    this.children ??= new Map()
    const names = cursors.length > 0 ? namesOf(step).filter((name) => this.literals?.has(name)) : []
    // All steps that no pattern names lead to one context.
    const key = names.length === 0 ? '' : `.${names.join('\0')}`
    let child = this.children.get(key)
    if (!child) {
      child = this.with({ here: undefined }).arrive(advance(cursors, names))
      this.children.set(key, child)
    }
    return child
  }

  /** The context of every item of a list, unless a pattern tells them apart or works on them one by one. */
  get items(): Context | undefined {
    if (this.uniform) return this
    if (this.state.cursors?.some(({ token }) => typeof token === 'string' && /^\d+$/.test(token))) return undefined
    const child = this.child(0)
    return child.state.here?.upToSign || child.state.here?.countsOutliers ? undefined : child
  }

  /** Takes in what two containers declare about their numbers. */
  holding(a: Reading, b: Reading): Context {
    const before = this.state.holding
    if (!a.dtype && !b.dtype && !before.integers) return this
    const format = narrower(narrower(before.format, a.dtype?.format ?? before.format), b.dtype?.format ?? before.format)
    const integers = (a.dtype?.integer ?? before.integers) && (b.dtype?.integer ?? before.integers)
    const int64 = this.state.int64 || [a, b].some((side) => holdsBigints(side.tensor?.dtype))
    if (format === before.format && integers === before.integers && int64 === this.state.int64) return this
    const key = `${format.name}${integers}${int64}`
    const holding: Holding = format === PLAIN_NUMBERS.format && !integers ? PLAIN_NUMBERS : { format, integers }
    this.held ??= new Map()
    if (!this.held.has(key)) this.held.set(key, this.with({ holding, int64 }))
    return this.held.get(key) as Context
  }

  /** Notes the container whose numbers make the peak. The peak itself is found only if it is needed. */
  around(expected: Reading): Context {
    if (!this.rule.usesPeak || this.state.peak?.outermost) return this
    const outermost = isList(expected) || expected.kind === 'iterable'
    return this.with({ peak: { expected, context: this, outermost, value: undefined } })
  }
}
