// The life of our own snapshots and reference files. `make` gives a fresh project of a runner from runners.js.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { source } from './install.js'

/** A project, and one of its files to watch between runs. */
function watching(make, body, path) {
  const project = make()
  const file = join(project.folder, path.replace('*', project.testFile))
  return {
    folder: project.folder,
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

export async function checkAwkwardSuites(make) {
  const { folder, text, edit, expectRun } = watching(make, 'awkward.js', '__snapshots__/*.snap')
  await expectRun({}, { code: 0, passed: 7, snapshot: { added: 4 } })
  expect(text()).toContain('takes everything 1`] = `approx/1 { "v": 1.5 }`')
  expect(text()).toContain('after an unstorable value 2`] = `approx/1 3.5`')
  expect(text()).not.toContain('6.5')

  edit((snap) =>
    snap
      .replace(/approx\/1 \[\n[^`]*\n`/, 'approx/1 [[4.5], [5.5]]\n`')
      .replace(
        /^(exports\[`a known bug.*)is not caught by its neighbour.*/m,
        '$1in a snapshot 1`] = `approx/1 6`;\n\n$&',
      ),
  )
  const edited = text()
  expect(edited).toMatch(/in a snapshot 1[\s\S]*`\napprox\/1 \[\[4.5\], \[5.5\]\]\n`/)
  const entries = (snap) =>
    snap
      .split('\n\n')
      .map((entry) => entry.trim())
      .sort()
  await expectRun({ drift: 1e-12, update: true }, { code: 0, snapshot: { matched: 4, updated: 0, unchecked: 0 } })
  expect(entries(text())).toEqual(entries(edited))
  expect(existsSync(join(folder, 'wrong.json'))).toBe(false)

  await expectRun({ changed: true }, { code: 1, failed: 1, snapshot: { matched: 3, unmatched: 1 } })
}

export async function checkRetries(make) {
  const { text, expectRun } = watching(make, 'retry.js', '__snapshots__/*.snap')
  await expectRun({}, { code: 0, snapshot: { added: 3 } })
  expect(text().match(/\d`\] = .*/g)).toEqual([
    '1`] = `approx/1 [0.5]`;',
    '2`] = `0.3333333333333333`;',
    '3`] = `approx/1 [1.5]`;',
  ])
  await expectRun({ drift: 1e-12, ci: true }, { code: 0, snapshot: { added: 0, matched: 3, unchecked: 0 } })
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
