// What is asked of each host. `make` gives a fresh project of a runner from runners.js.
import { expect } from 'vitest'
import { source } from './install.js'

export const SUITE_SIZE = source('suite.js').match(/^test\(/gm).length

export async function checkSuite(make) {
  const result = await make().run(source('suite.js', 'mocks.js'))
  expect(result, result.output).toMatchObject({ code: 0, passed: SUITE_SIZE + 1, failed: 0 })
}

export async function checkBrowserObjects(make) {
  const result = await make().run(source('browser.js'))
  expect(result, result.output).toMatchObject({ code: 0, failed: 0 })
  expect(result.passed).toBeGreaterThan(13)
}

export async function checkJestExtended(make) {
  for (const order of ['before', 'after']) {
    const result = await make({ [order]: ['./extended.js'] }).run(source('jest-extended.js'))
    expect(result, result.output).toMatchObject({ code: 0, passed: 2 })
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
    // As the README says: the entry is loaded by a d.ts of its own, which the compiler meets first.
    const [entry] = TYPE_HEADERS[kind].match(/^import 'expect-approx.*/m)
    const setup = file.replace('uses', 'setup.d')
    const folder = installed.project({
      [setup]: entry,
      [file]: `${TYPE_HEADERS[kind].replace(entry, '')}\n${uses}`,
      'tsconfig.json': { compilerOptions, files: [setup, file] },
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
