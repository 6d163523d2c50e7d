// What is asked of each host. `make` gives a fresh project of a runner from runners.js.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { source } from './install.js'

export const SUITE_SIZE = source('suite.js').match(/^test\(/gm).length

export async function checkSuite(make) {
  const result = await make().run(source('suite.js'))
  expect(result, result.output).toMatchObject({ code: 0, passed: SUITE_SIZE, failed: 0 })
}

export async function checkJestExtended(make) {
  for (const order of ['before', 'after']) {
    const result = await make({ [order]: ['./extended.js'] }).run(source('jest-extended.js'))
    expect(result, result.output).toMatchObject({ code: 0, passed: 2 })
  }
}

/** A project, and one of its files to watch between runs. */
function watching(make, body, path) {
  const project = make()
  const file = join(project.folder, path.replace('*', project.testFile))
  return {
    text: () => (existsSync(file) ? readFileSync(file, 'utf8') : undefined),
    edit: (change) => writeFileSync(file, change(readFileSync(file, 'utf8'))),
    async expectRun(options, wanted) {
      const result = await project.run(source(body), options)
      expect(result, result.output).toMatchObject(wanted)
      return result.output
    },
  }
}

export async function checkSnapshots(make) {
  const { text, edit, expectRun } = watching(make, 'snapshots.js', '__snapshots__/*.snap')
  const ENTRIES = 12
  const quiet = { code: 0, snapshot: { added: 0, updated: 0, matched: ENTRIES, unchecked: 0 } }

  expect(await expectRun({ ci: true }, { code: 1, passed: 0 })).toContain('writes nothing')
  expect(text()).toBeUndefined()

  await expectRun({}, { code: 0, snapshot: { added: ENTRIES } })
  const first = text()
  expect(first).toMatch(
    /mixed 1`\] = `serialized plain`[\s\S]*mixed 2`\] = `\napprox\/1 \{[\s\S]*mixed 3`\] = `serialized plain again`/,
  )
  expect(first).toMatch(/mixed(:| >) hinted 1`\] = `approx\/1 0\.3`/)
  expect(first).toMatch(/after 40 1`\] = `approx\/1 40\.5`/)

  await expectRun({ drift: 1e-12, update: true }, quiet)
  expect(text()).toBe(first)

  const output = await expectRun(
    { drift: 1e-12, changed: true },
    { code: 1, failed: 1, snapshot: { unmatched: 1, matched: ENTRIES - 1 } },
  )
  expect(output).toMatch(/Snapshot "changes 1" does not match[\s\S]*\[1\] +8\.25 +8\.5 /)
  expect(text()).toBe(first)

  await expectRun({ drift: 1e-12, changed: true, update: true }, { code: 0, snapshot: { updated: 1, added: 0 } })
  expect(text()).toBe(first.replace('8.5]', '8.25]'))

  edit((snap) => snap.replace('8.25]', '8.25'))
  expect(await expectRun({ dropped: true }, { code: 1, failed: 1, snapshot: { unchecked: 1 } })).toContain(
    'Snapshot "changes 1" cannot be read',
  )
  await expectRun({ update: true }, { code: 0, snapshot: { updated: 1 } })
  expect(text()).toBe(first)

  edit((snap) => snap.replaceAll('\n', '\r\n'))
  await expectRun({ drift: 1e-12, ci: true }, quiet)
}

export async function checkRetries(make) {
  const { text, expectRun } = watching(make, 'retry.js', '__snapshots__/*.snap')
  await expectRun({}, { code: 0, snapshot: { added: 2 } })
  expect(text().match(/\d`\] = .*/g)).toEqual(['1`] = `approx/1 [0.5]`;', '2`] = `approx/1 [1.5]`;'])
  await expectRun({ ci: true }, { code: 0, snapshot: { added: 0, matched: 2, unchecked: 0 } })
}

export async function checkFiles(make) {
  const { text, expectRun } = watching(make, 'files.js', 'reference/deep/value.json')
  for (const [options, code, after] of [
    [{ ci: true }, 1, undefined],
    [{}, 0, '{ "v": [8.5] }\n'],
    [{ drift: 1e-12, update: true }, 0, '{ "v": [8.5] }\n'],
    [{ changed: true }, 1, '{ "v": [8.5] }\n'],
    [{ changed: true, update: true }, 0, '{ "v": [8.25] }\n'],
  ]) {
    await expectRun(options, { code, failed: code })
    expect(text()).toBe(after)
  }
}

const TYPE_HEADERS = {
  '@types/jest': "import 'expect-approx/jest'",
  '@types/jest beside jest-extended': "import 'jest-extended'\nimport 'expect-approx/jest'\nexpect(2).toBeWithin(1, 3)",
  '@jest/globals': "import { expect } from '@jest/globals'\nimport 'expect-approx/jest-globals'",
  '@jest/globals with the jest entry': "import { expect } from '@jest/globals'\nimport 'expect-approx/jest'",
  vitest: "import { expect } from 'vitest'\nimport 'expect-approx/vitest'",
}

export async function checkTypes(installed, kind) {
  const module = kind === 'vitest' ? 'mts' : 'cts'
  // The types of jest-extended let any name follow `expect.`.
  const uses = source('types/uses.ts').replace(kind.includes('extended') ? '@ts-expect-error snapshots' : '', '')
  for (const [file, resolution] of [
    [`uses.${module}`, { module: 'nodenext' }],
    ['uses.ts', { module: 'esnext', moduleResolution: 'bundler' }],
  ]) {
    const compilerOptions = {
      ...resolution,
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: kind.startsWith('@types') ? ['jest'] : [],
    }
    const folder = installed.project({
      [file]: `${TYPE_HEADERS[kind]}\n${uses}`,
      'tsconfig.json': { compilerOptions, files: [file] },
    })
    expect(await installed.node(folder, [installed.file('typescript/bin/tsc')])).toEqual({ code: 0, output: '' })
  }
}

/** Runs the suite under `node:test`, with an `expect` that the header sets up. */
export async function checkStandalone(installed, header) {
  const body = `import { test } from 'node:test'\nimport * as lib from 'expect-approx'\n${header}\n${source('suite.js', 'no-snapshots.js')}`
  const { code, output } = await installed.node(installed.project({ 'a.test.mjs': body }), [
    '--test',
    '--test-reporter=tap',
    'a.test.mjs',
  ])
  expect([code, output.match(/^# pass (\d+)/m)?.[1]], output).toEqual([0, String(SUITE_SIZE + 1)])
}
