import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { inRun, tempFolder } from '../support/stored.js'

export const bytesOf = (name) => readFileSync(new URL(`files/${name}`, import.meta.url))

export function saved(name, contents) {
  const file = join(tempFolder(), name)
  writeFileSync(file, contents)
  return file
}

/** Runs the matcher against a file with these contents, and says what the file holds afterwards. */
export function against(contents, value, { name = 'ref.json', mode = 'new', options } = {}) {
  const folder = tempFolder()
  const file = join(folder, name)
  if (contents !== undefined) writeFileSync(file, contents)
  const { outcome, message } = inRun(mode, (x) => x(value).toMatchFileApprox(file, options))
  expect(readdirSync(folder).filter((left) => left.endsWith('.tmp'))).toEqual([])
  return { outcome, message, after: existsSync(file) ? readFileSync(file, 'latin1') : undefined }
}

/** On one line, so that a phrase is found wherever the message was wrapped. */
export const unwrapped = (message) => message.replace(/\s+/g, ' ')
