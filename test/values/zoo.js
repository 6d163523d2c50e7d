// Real objects of many kinds. Each maker takes a small whole number, and different ones give values that differ by
// far more than the tests' tolerance, or in something that is no quantity at all.
import { createSecretKey } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import { Readable } from 'node:stream'
import { runInNewContext } from 'node:vm'
import { select } from 'd3-selection'
import { Window } from 'happy-dom'
import { JSDOM } from 'jsdom'
import * as three from 'three'
import { math } from '../support/mathjs.js'

const require = createRequire(import.meta.url)
const [Big, BigNumber, BN, Decimal, Long, currency, dayjs, Immutable, React] = [
  ...['big.js', 'bignumber.js', 'bn.js', 'decimal.js', 'long', 'currency.js', 'dayjs', 'immutable'],
  'react',
].map((name) => require(name))
const arrow = require('apache-arrow')
const luxon = require('luxon')
const { Temporal } = require('temporal-polyfill')
const { Matrix } = require('ml-matrix')
const onnx = require('onnxruntime-common')
const Complex64Array = require('@stdlib/array-complex64')
const Fraction4 = require('fraction.js-4')

export const windows = { jsdom: new JSDOM('', { url: 'http://localhost/' }).window, 'happy-dom': new Window() }

const far = (n) => 1000 * n
const sign = (n) => (n === 1 ? 1 : -1)

export function element(window, html) {
  const holder = window.document.createElement('div')
  holder.innerHTML = html
  return holder.firstChild
}

function domKinds(window) {
  const { document } = window
  const of = (html) => element(window, html)
  return {
    'an attribute value': (n) => of(`<p id="a${n}"></p>`),
    'a tag name': (n) => of(`<h${n}></h${n}>`),
    'a text': (n) => of(`<p>${n} apples</p>`),
    'the order of children': (n) => of(n === 1 ? '<p><b></b><i></i></p>' : '<p><i></i><b></b></p>'),
    'a namespace': (n) => document.createElementNS(`urn:space${n}`, 'a'),
    'a circle that d3 has bound': (n) => select(of('<svg></svg>')).append('circle').datum(7).attr('r', n).node(),
    'a form': (n) => of(`<form action="a${n}"><input name="attributes"></form>`),
    'a select': (n) => of(`<select name="a${n}"><option>x</option></select>`),
    'a template': (n) => of(`<template><p>${n}</p></template>`),
    'a Text': (n) => document.createTextNode(`t${n}`),
    'a processing instruction': (n) => document.createProcessingInstruction(`p${n}`, 'a'),
    'a Comment': (n) => document.createComment(`c${n}`),
    'an Attr': (n) => of(`<p id="a${n}"></p>`).attributes[0],
    'a NodeList': (n) => of(`<p><b>${n}</b></p>`).childNodes,
    'a DOMTokenList': (n) => of(`<p class="a${n}"></p>`).classList,
    'a style': (n) => of(`<p style="color: ${n === 1 ? 'red' : 'blue'}"></p>`).style,
    'a dataset': (n) => of(`<p data-a="b${n}"></p>`).dataset,
    'a MouseEvent': (n) => new window.MouseEvent('click', { clientX: far(n) }),
    'a KeyboardEvent': (n) => new window.KeyboardEvent('keydown', { key: `F${n}` }),
    'a CustomEvent': (n) => new window.CustomEvent('e', { detail: far(n) }),
    'a DOMRect': (n) => new window.DOMRect(0, 0, far(n), 1),
    'a Blob': (n) => new window.Blob(['b'.repeat(n)]),
    'a File': (n) => new window.File([], `f${n}`, { lastModified: 0 }),
    'a URL': (n) => new window.URL(`file:///a${n}`),
  }
}

function formData(n) {
  const data = new FormData()
  data.set('a', `b${n}`)
  return data
}

function detached(n) {
  const memory = new WebAssembly.Memory({ initial: 1 })
  const view = new Float64Array(memory.buffer, 0, 2).fill(far(n))
  memory.grow(1)
  return view
}

const NODE = {
  Event: (n) => new Event(`e${n}`),
  Blob: (n) => new Blob([`b${n}`]),
  Headers: (n) => new Headers({ a: `b${n}` }),
  Request: (n) => new Request(`file:///a${n}`),
  Response: (n) => new Response(`b${n}`),
  FormData: formData,
  URLSearchParams: (n) => new URLSearchParams({ a: n }),
  AbortSignal: (n) => AbortSignal.abort(`why${n}`),
  DOMException: (n) => new DOMException(`m${n}`),
  AggregateError: (n) => new AggregateError([new Error(`m${n}`)]),
  TextDecoder: (n) => new TextDecoder(n === 1 ? 'utf-8' : 'utf-16le'),
  'Intl.NumberFormat': (n) => new Intl.NumberFormat('en', { minimumFractionDigits: n }),
  'Intl.Locale': (n) => new Intl.Locale(n === 1 ? 'en' : 'de'),
  'WebAssembly.Global': (n) => new WebAssembly.Global({ value: 'f64' }, far(n)),
  'WebAssembly.Memory': (n) => new WebAssembly.Memory({ initial: n }),
  'a detached view': detached,
  WeakRef: (n) => new WeakRef({ n: far(n) }),
  Promise: (n) => Promise.resolve(far(n)),
  'a generator': (n) => [far(n)].values(),
  RegExp: (n) => new RegExp(`a{${n}}`),
  Date: (n) => new Date(n),
  DataView: (n) => new DataView(Uint8Array.of(n).buffer),
  Buffer: (n) => Buffer.from([100 * n]),
  'a Map of another realm': (n) => runInNewContext(`new Map([['a', ${far(n)}]])`),
  'a namespace object': (n) => (n === 1 ? Math : JSON),
  KeyObject: (n) => createSecretKey(Buffer.from([n])),
  EventEmitter: (n) => new EventEmitter().on(`e${n}`, far),
  Readable: (n) => Readable.from([far(n)]),
}

const LIBRARIES = {
  'big.js': (n) => Big(10).pow(n + 2),
  'bignumber.js': (n) => BigNumber(sign(n) * 1e18),
  'bn.js': (n) => new BN(sign(n) * 7),
  'decimal.js': (n) => new Decimal(10).pow(n + 2),
  'fraction.js 4': (n) => new Fraction4(sign(n) * 70, 3),
  long: (n) => Long.fromBits(0, n),
  'currency.js': (n) => currency(far(n)),
  dayjs: (n) => dayjs(new Date(2020, n, 1)),
  'a luxon DateTime': (n) => luxon.DateTime.utc(2020, n, 1),
  'a luxon Duration': (n) => luxon.Duration.fromObject({ days: n }),
  'an Immutable List': (n) => Immutable.List([far(n)]),
  'an Immutable Map': (n) => Immutable.Map({ a: far(n) }),
  'an Immutable Record': (n) => Immutable.Record({ a: 0 })({ a: far(n) }),
  'a mathjs Unit': (n) => math.unit(2, `m^${n + 1}`),
  'a mathjs Unit with a prefix': (n) => math.unit(2000, n === 1 ? 'm' : 'km'),
  'a mathjs Unit with no value': (n) => math.unit(n === 1 ? 'km' : 'kg'),
  'a bson Decimal128': (n) => require('bson').Decimal128.fromString(String(744 + 256 * n)),
  'an Arrow Vector of timestamps': (n) => arrow.vectorFromArray([1.7e12 + n / 2], new arrow.TimestampMicrosecond()),
  'a mathjs sparse mask': (n) => math.sparse([[true, n === 1]]),
  'a mathjs expression': (n) => math.parse(`a${n} + b`),
  'a three.js Color': (n) => new three.Color(far(n), 0, 0),
  'a three.js Box3': (n) => new three.Box3(new three.Vector3(), new three.Vector3(far(n))),
  'a three.js Euler': (n) => new three.Euler(0, 0, 0, n === 1 ? 'XYZ' : 'ZYX'),
  'a three.js vector with a key of ours': (n) => Object.assign(new three.Vector3(), { name: `v${n}` }),
  'a decimal with a key of ours': (n) => Object.assign(new Decimal(5), { currency: n === 1 ? 'EUR' : 'USD' }),
  'ml-matrix': (n) => new Matrix([[far(n)]]),
  'an ONNX mask': (n) => new onnx.Tensor('bool', [n === 1], [1]),
  'an Arrow Vector': (n) => arrow.vectorFromArray([far(n)], new arrow.Float32()),
  'an Arrow Vector with a null': (n) => arrow.vectorFromArray([n === 1 ? null : 0], new arrow.Int32()),
  'an Arrow Vector of decimals': (n) => arrow.vectorFromArray([Uint32Array.of(0, n, 0, 0)], new arrow.Decimal(2, 20)),
  'an Arrow Table': (n) => arrow.tableFromArrays({ a: Float64Array.of(far(n)) }),
  Complex64Array: (n) => new Complex64Array([0, far(n)]),
  'a Temporal Instant': (n) => Temporal.Instant.fromEpochNanoseconds(BigInt(n)),
  'a Temporal PlainDate': (n) => new Temporal.PlainDate(2020, 1, n),
  'a Temporal Duration': (n) => Temporal.Duration.from({ hours: n }),
  'a React element': (n) => React.createElement(`h${n}`),
}

const prefixed = (prefix, kinds) => Object.entries(kinds).map(([name, make]) => [`${prefix}: ${name}`, make])

export const ZOO = [
  ...prefixed('Node', NODE),
  ...Object.entries(windows).flatMap(([name, window]) => prefixed(name, domKinds(window))),
  ...Object.entries(LIBRARIES),
]
