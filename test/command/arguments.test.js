import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readArguments } from '../../src/command/arguments'
import { argumentsFor, findRunner } from '../../src/command/runner'
import { BARE_ENV, CHECKOUT, run } from '../hosts/install.js'

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-command-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('--help fits one screen, and an error is exit code 2', async () => {
  const command = (...args) =>
    run(process.execPath, [join(CHECKOUT, 'dist/command.cjs'), ...args], { cwd: emptyFolder(), env: BARE_ENV })
  const [help, missing, bad] = await Promise.all([command('--help'), command('audit'), command('audit', '--fx')])
  const lines = help.output.trimEnd().split('\n')
  expect([help.code, lines.length < 24, lines.filter((line) => line.length > 80)]).toEqual([0, true, []])
  expect(missing).toEqual({ code: 2, output: expect.stringContaining('Neither Jest nor Vitest is installed in') })
  expect(bad).toEqual({ code: 2, output: expect.stringContaining("Unknown option '--fx'. Arguments for the runner") })
})

test.each([
  ['', 'No command was given'],
  ['adit', "There is no command 'adit'"],
  ['audit src', 'audit -- src'],
  ['audit --json', "'--json <value>' argument missing"],
  ['audit --fix=yes', 'does not take an argument'],
  ['audit --fail-on blind,blnd', "but was given 'blnd'"],
  ['audit --fail-on=', "but was given ''"],
  ['audit --no-drift --fail-on brittle', 'needs the runs that --no-drift skips'],
  ['audit --runner mocha', "jest or vitest, but was given 'mocha'"],
])('"%s" is refused', (line, message) => {
  expect(() => readArguments(line.split(' ').filter(Boolean))).toThrow(message)
})

test('--json replaces only an earlier report or an empty file', () => {
  const file = join(emptyFolder(), 'a')
  const read = () => readArguments(['audit', '--json', file]).json
  expect(read()).toBe(file)
  for (const text of ['', '\n', '\ufeff{ "version": 1, "sites": [] }']) {
    writeFileSync(file, text)
    expect(read()).toBe(file)
  }
  for (const text of ["test('a', () => {})", '{ "version": 1 }', '{ "sites": [] }', 'null']) {
    writeFileSync(file, text)
    expect(read).toThrow('no earlier report')
  }
  expect(() => readArguments(['audit', '--json', emptyFolder()])).toThrow('no earlier report')
})

test('what follows -- goes to the runner', () => {
  const given = readArguments('audit --fail-on blind,loose --fail-on tight -- --json --help'.split(' '))
  expect(given).toMatchObject({ failOn: ['blind', 'loose', 'tight'], json: undefined, forRunner: ['--json', '--help'] })
})

test('no spelling of an update reaches the runner', () => {
  const given = '-u --updateSnapshot=true --update-snapshot --update all -iu -u=true --coverage --watch -t update src'
  const args = argumentsFor({ name: 'jest', program: 'jest.js' }, 'ours', given.split(' '), [])
  expect(args.slice(0, args.indexOf('--ci'))).toEqual(['jest.js', '-i', '-t', 'update', 'src'])
})

test('named files are not cut into shards again', () => {
  const argsFor = (files) => argumentsFor({ name: 'vitest', program: 'v' }, '', ['run', '--shard', '1/2'], files)
  expect(argsFor([]).slice(0, 4)).toEqual(['v', 'run', '--shard', '1/2'])
  expect(argsFor(['a.js']).join(' ')).toMatch(/^v run a.js --coverage/)
})

test('of two runners, the one that package.json names is taken', () => {
  const folder = emptyFolder()
  for (const name of ['jest', 'vitest']) {
    mkdirSync(join(folder, 'node_modules', name), { recursive: true })
    writeFileSync(join(folder, 'node_modules', name, 'package.json'), '{ "bin": "bin.js" }')
  }
  expect(() => findRunner(undefined, folder)).toThrow('Choose with --runner')
  expect(findRunner('jest', folder).program).toMatch(/jest.bin\.js$/)
  writeFileSync(join(folder, 'package.json'), '\ufeff{ "devDependencies": { "vitest": "4" } }')
  expect(findRunner(undefined, folder).name).toBe('vitest')
})
