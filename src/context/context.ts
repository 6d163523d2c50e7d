// Everything that decides how one node is compared. Immutable, and shared by all nodes that it fits.

import { Component, type Step } from '../base'
import { narrower } from '../float'
import {
  mergeNodeOptions,
  mergeSettings,
  type NodeOptions,
  type ParsedOptions,
  type Settings,
  tokensFor,
} from '../options'
import { type ElementType, NO_SHORTCUT, PLAIN_NUMBERS, Rule, type Shortcut, shortcutFor } from '../tolerance'
import { DTYPES, holdsBigints, type Iterables, isList, type Reading } from '../values'
import { advance, endingAt, type PatternCursor, startOf } from './cursors'
import type { Mode } from './mode'

/** The container whose numbers make the peak. */
export interface Peak {
  readonly expected: Reading
  /** A pattern may name a number of expected by what received calls it. */
  readonly received?: Reading | undefined
  readonly context: Context
  /** An array, all of whose numbers count. Otherwise only the container's own children do. */
  readonly outermost: boolean
  value: number | undefined
}

/** What a context is made from. Its other fields are derived. */
type ContextFields = Pick<
  Context,
  'settings' | 'nodeOptions' | 'cursors' | 'elements' | 'int64' | 'numeric' | 'negated' | 'paired' | 'peak'
>

export class Context {
  readonly settings: Settings
  readonly nodeOptions: NodeOptions | undefined
  /** How far each path pattern has matched. */
  readonly cursors: readonly PatternCursor[] | undefined
  readonly elements: ElementType
  /** Inside a tensor of 64-bit integers. */
  readonly int64: boolean
  /** Only numeric data is taken. */
  readonly numeric: boolean
  /** `upToSign` is trying expected with the other sign. */
  readonly negated: boolean
  /** Inside a member that is being paired. */
  readonly paired: boolean
  readonly peak: Peak | undefined

  readonly rule: Rule
  readonly shortcut: Shortcut
  readonly ignored: boolean
  readonly outliers: Settings['outliers']
  /** No option is at work on this node that the walk's fast paths would overlook. */
  readonly takesFastPaths: boolean
  /** Every child has this same context. */
  readonly uniform: boolean
  /** Both of those hold, so nothing but the rule for two numbers is at work, here or anywhere below. */
  readonly onlyBounds: boolean
  private readonly namesIndex: boolean
  private flipped: Context | undefined = undefined
  /** The children that patterns name. */
  private named: Map<string, Context> | undefined = undefined
  /** The child for every step that no pattern names. */
  private unnamed: Context | undefined = undefined
  private byElements: Map<string, Context> | undefined = undefined

  constructor(
    readonly mode: Mode & { readonly iterables: Iterables },
    fields: Partial<ContextFields> & Pick<ContextFields, 'settings'>,
    like?: Context,
  ) {
    const { settings, nodeOptions, cursors, elements = PLAIN_NUMBERS, peak } = fields
    this.settings = settings
    this.nodeOptions = nodeOptions
    this.cursors = cursors
    this.elements = elements
    this.int64 = fields.int64 === true
    this.numeric = fields.numeric === true
    this.negated = fields.negated === true
    this.paired = fields.paired === true
    this.peak = peak
    this.namesIndex = cursors?.some((cursor) => cursor.namesIndex) ?? false

    const sameRule = like?.settings === settings && like.elements === elements
    this.rule = sameRule ? like.rule : new Rule(mode.adjust?.(settings) ?? settings, elements, mode.stored)
    // No number may be skipped while they are listed.
    this.shortcut = mode.listing ? NO_SHORTCUT : sameRule ? like.shortcut : shortcutFor(this.rule, 0)
    this.ignored = settings.final === 'ignore'
    this.outliers = this.paired ? undefined : settings.outliers
    this.uniform = !cursors && !nodeOptions
    const needsPeak = this.rule.usesPeak && !peak?.outermost
    const special =
      this.ignored ||
      this.outliers ||
      settings.adapters ||
      settings.strictTypes ||
      // Two equal strings may hold a NaN that is rejected.
      (settings.numbersInStrings && !this.rule.nanEqual)
    this.takesFastPaths = !nodeOptions && !this.negated && !needsPeak && !special && !mode.subset && !mode.judging
    this.onlyBounds = this.takesFastPaths && this.uniform
  }

  with(changes: Partial<ContextFields>): Context {
    const { settings, nodeOptions, cursors, elements, int64, numeric, negated, paired, peak } = this
    const fields = { settings, nodeOptions, cursors, elements, int64, numeric, negated, paired, peak, ...changes }
    return new Context(this.mode, fields, this)
  }

  withSettings(changes: Settings): Context {
    return this.with({ settings: { ...this.settings, ...changes } })
  }

  /** For a second visit to this node, once one of its own options has been dealt with. */
  withNodeOptions(changes: NodeOptions): Context {
    const nodeOptions = { ...this.nodeOptions, ...changes }
    return this.with({ nodeOptions: Object.values(nodeOptions).some(Boolean) ? nodeOptions : undefined })
  }

  /** The same under the other sign. An exact part keeps its own. */
  get opposite(): Context {
    this.flipped ??= this.settings.final ? this : this.with({ negated: !this.negated })
    return this.flipped
  }

  /** Applies options set on this node. `local` is false only for those of the call. */
  enter(parsed: ParsedOptions, local = true): Context {
    if (this.settings.final) return this
    const settings = mergeSettings(this.settings, parsed.settings)
    if (settings.final)
      return this.with({ settings, cursors: undefined, nodeOptions: undefined, peak: undefined, negated: false })
    const { bounds, relativeTo, outliers } = parsed.settings
    if (outliers || (local && bounds)) this.mode.mixedBounds = true
    const own = local && bounds ? { ...parsed.nodeOptions, bounded: true } : parsed.nodeOptions
    const nodeOptions = own ? mergeNodeOptions(this.nodeOptions, own) : this.nodeOptions
    this.mode.iterables.prepareFor(settings)
    const ownPeak = (bounds && bounds !== this.settings.bounds) || relativeTo === 'peak'
    const entered = this.with({ settings, nodeOptions, peak: ownPeak ? undefined : this.peak })
    if (!parsed.patterns) return entered
    for (const { options } of parsed.patterns) this.mode.iterables.prepareFor(options.settings)
    return entered.arrive(startOf(parsed.patterns), this.cursors)
  }

  /** Applies the patterns that end at this node, in order, and keeps the rest for its children. */
  private arrive(cursors: readonly PatternCursor[], earlier: readonly PatternCursor[] = []): Context {
    const live = [...new Set([...earlier, ...cursors])].filter((cursor) => cursor.loops || cursor.next.size > 0)
    const ended = endingAt(cursors).map(({ options }) => options)
    const final = ended.filter((parsed) => parsed.settings.final).slice(-1)
    const start = this.with({ cursors: live.length > 0 ? live : undefined })
    return (final.length > 0 ? final : ended).reduce((context, parsed) => context.enter(parsed), start)
  }

  child(step: Step): Context {
    if (this.uniform) return this
    const child = this.stepDown(step)
    const flips = this.nodeOptions?.flipsItem?.(step instanceof Component ? step.index : (step as number))
    return flips ? child.opposite : child
  }

  private stepDown(step: Step): Context {
    const mayBeNamed = typeof step === 'number' ? this.namesIndex : typeof step !== 'string' || this.names(step)
    const known = mayBeNamed ? typeof step === 'string' && this.named?.get(step) : this.unnamed
    if (known) return known
    const names = tokensFor(step).filter((name) => this.names(name))
    const flipsItem = this.nodeOptions?.flipsColumn
    const make = (): Context =>
      this.with({ nodeOptions: flipsItem && { flipsItem } }).arrive(advance(this.cursors ?? [], names))
    if (names.length === 0) {
      this.unnamed ??= make()
      return this.unnamed
    }
    const key = names.join('\0')
    this.named ??= new Map()
    if (!this.named.has(key)) this.named.set(key, make())
    return this.named.get(key) as Context
  }

  /** Whether a pattern names one of these children. */
  names(step: string, other?: string): boolean {
    if (this.cursors) for (const { next } of this.cursors) if (next.has(step) || (other && next.has(other))) return true
    return false
  }

  /** The context of every item of a list, unless a pattern tells them apart or works on them one by one. */
  get items(): Context | undefined {
    if (this.uniform) return this
    if (this.namesIndex || this.nodeOptions?.flipsItem) return undefined
    const child = this.child(0)
    return child.nodeOptions?.upToSign || child.nodeOptions?.countsOutliers ? undefined : child
  }

  /** Takes in what two containers declare about their numbers. */
  withElements(a: Reading, b: Reading): Context {
    const before = this.elements
    if (!a.dtype && !b.dtype && !before.integers) return this
    const format = narrower(narrower(before.format, a.dtype?.format ?? before.format), b.dtype?.format ?? before.format)
    const integers = (a.dtype?.integer ?? before.integers) && (b.dtype?.integer ?? before.integers)
    const int64 = this.int64 || [a, b].some((side) => holdsBigints(side.tensor?.dtype))
    if (format === before.format && integers === before.integers && int64 === this.int64) return this
    const key = `${format.name}${integers}${int64}`
    const elements: ElementType = format === PLAIN_NUMBERS.format && !integers ? PLAIN_NUMBERS : { format, integers }
    this.byElements ??= new Map()
    if (!this.byElements.has(key)) this.byElements.set(key, this.with({ elements, int64 }))
    return this.byElements.get(key) as Context
  }

  /** The context that the children of two containers descend from. */
  inside(received: Reading, expected: Reading): Context {
    const inner = this.around(expected, received).withElements(received, expected)
    const { settings } = inner
    if (received.holdsText || expected.holdsText)
      return inner.with({ numeric: false, settings: { ...settings, numbersInStrings: false } })
    if (settings.final) return inner
    if ((received.printed || expected.printed) && !settings.printed) {
      const peak = { expected, context: inner, outermost: true, value: undefined }
      return inner.with({ settings: { ...settings, printed: true }, peak })
    }
    // True and false are no quantities.
    const booleans =
      (received.dtype === DTYPES.bool || expected.dtype === DTYPES.bool) &&
      !inner.rule.isExact &&
      settings.wholeNumbers !== 'exact'
    return booleans ? inner.withSettings({ wholeNumbers: 'exact', booleans }) : inner
  }

  /** Notes the container whose numbers make the peak. The peak itself is found only if it is needed. */
  around(expected: Reading, received?: Reading): Context {
    if (!this.rule.usesPeak || this.peak?.outermost) return this
    const outermost = isList(expected) || expected.kind === 'iterable'
    return this.with({ peak: { expected, received, context: this, outermost, value: undefined } })
  }
}
