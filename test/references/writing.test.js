// What writing a reference file does on disk: links, permissions, and runs that are killed or run side by side.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { inRun, tempFolder } from '../support/stored.js'

const update = (value, file) => inRun('all', (x) => x(value).toMatchFileApprox(file))

/** A folder with these files. A value in a list is the target of a link. */
function folderOf(entries) {
  const folder = tempFolder()
  for (const [name, content] of Object.entries(entries)) {
    fs.mkdirSync(join(folder, name, '..'), { recursive: true })
    if (Array.isArray(content)) fs.symlinkSync(content[0], join(folder, name))
    else fs.writeFileSync(join(folder, name), content)
  }
  return (name = '') => join(folder, name)
}

test.each([
  ['exists', { 'real.json': '[2]', 'a.json': ['real.json'] }, 'real.json'],
  ['is missing', { 'a.json': ['real.json'] }, 'real.json'],
  ['is missing with its folder', { 'a.json': ['new/real.json'] }, 'new/real.json'],
  ['is behind a second link', { 'a.json': ['b.json'], 'b.json': ['real.json'] }, 'real.json'],
  ['is in a missing folder that is linked', { 'a.json': ['dir/real.json'], dir: ['new'] }, 'new/real.json'],
  ['is above a linked folder', { 'x/y/keep': '', dir: ['x/y'], 'a.json': ['dir/../real.json'] }, 'x/real.json'],
])('a link stays, and its target is written where that %s', (_, entries, target) => {
  const at = folderOf(entries)
  expect(update([1], at('a.json')).outcome).toBe('passes')
  expect([fs.lstatSync(at('a.json')).isSymbolicLink(), fs.readFileSync(at(target), 'utf8')]).toEqual([true, '[1]\n'])
})

test.each([
  ['real.json', 'a.json'],
  ['a.json', 'real.json'],
  ['here/real.json', 'a.json'],
])('-u cannot give %s and its other name %s different values', (first, second) => {
  const at = folderOf({ 'a.json': ['real.json'], here: ['.'] })
  const { message } = inRun('all', (x) => {
    x([1]).toMatchFileApprox(at(first))
    x([9]).toMatchFileApprox(at(second))
  })
  expect([message, fs.readFileSync(at('real.json'), 'utf8')]).toEqual([
    expect.stringContaining('cannot satisfy both'),
    '[1]\n',
  ])
})

test('a link to another kind of file is not written, whether or not that exists', () => {
  const at = folderOf({ 'real.npy': '[2]', 'a.json': ['real.npy'], 'b.json': ['missing.npy'] })
  for (const name of ['a.json', 'b.json']) expect(update([1], at(name)).message).toContain('another kind of file')
  expect([fs.readFileSync(at('real.npy'), 'utf8'), fs.existsSync(at('missing.npy'))]).toEqual(['[2]', false])
})

test('links in a circle are refused', () => {
  const at = folderOf({ 'a.json': ['b.json'], 'b.json': ['missing/../a.json'] })
  expect(() => update([1], at('a.json'))).toThrow('its links lead in a circle')
})

test('a file keeps its permissions', () => {
  const at = folderOf({ 'a.json': '[2]' })
  fs.chmodSync(at('a.json'), 0o666)
  update([1], at('a.json'))
  expect(fs.statSync(at('a.json')).mode & 0o777).toBe(0o666)
})

/** Runs `update([1], file)` in a process of its own, after `before`. */
function updateApart(file, before) {
  const script = `
    const fs = require('node:fs'), { renameSync } = fs, file = process.argv[1]
    const snapshotState = new (require('jest-snapshot').SnapshotState)(file + '.snap', { updateSnapshot: 'all', snapshotFormat: {} })
    const update = (value, path) => require('expect-approx').matchers.toMatchFileApprox.call({ snapshotState, currentTestName: 't' }, value, path).pass
    ${before}
    console.log(update([1], file))`
  return spawnSync(process.execPath, ['-e', script, file], { encoding: 'utf8' })
}

test('a write-protected file is not replaced, though its folder would allow it', () => {
  const at = folderOf({ 'a.json': '[2]' })
  fs.chmodSync(at(), 0o777)
  fs.chmodSync(at('a.json'), 0o444)
  // Root may write any file. The first write loads the package while its files can still be read.
  const { stderr } = updateApart(
    at('a.json'),
    "update([1], file + '.json'); if (process.getuid() === 0) process.setuid(65534)",
  )
  expect([stderr, fs.readFileSync(at('a.json'), 'utf8')]).toEqual([
    expect.stringMatching(/cannot write .*a\.json: EACCES/),
    '[2]',
  ])
})

test('the next write clears what a killed run left, and nothing else', () => {
  const kept = { 'a.json': '[2]', 'a.json.tmp': '', 'a.json.beforechange.tmp': '', 'b.json.0123456789abc.tmp': '' }
  const at = folderOf(kept)
  updateApart(at('a.json'), "fs.renameSync = () => process.kill(process.pid, 'SIGKILL')")
  expect([fs.readdirSync(at()).length, fs.readFileSync(at('a.json'), 'utf8')]).toEqual([5, '[2]'])
  update([1], at('a.json'))
  expect(fs.readdirSync(at()).sort()).toEqual(Object.keys(kept).sort())
})

test('a write passes when another worker finishes the same file in the middle of it', () => {
  const at = folderOf({})
  const interrupted =
    'let first = true; fs.renameSync = (...args) => { if (first) { first = false; update([1], file) } renameSync(...args) }'
  expect([updateApart(at('a.json'), interrupted).stdout, fs.readdirSync(at())]).toEqual(['true\n', ['a.json']])
})
