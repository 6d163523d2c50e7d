import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import wabt from 'wabt'

test('the WebAssembly that is shipped is assembled from its text', async () => {
  const text = readFileSync(new URL('../../src/scan/simd.wat', import.meta.url), 'utf8')
  const module = (await wabt()).parseWat('simd.wat', text)
  module.validate()
  const hex = Buffer.from(module.toBinary({}).buffer).toString('hex')
  const lines = hex.match(/.{1,112}/g).map((line) => `  '${line}',\n`)
  const source = `// Generated from simd.wat, which says how. Hexadecimal.\nexport const SIMD_CODE = [\n${lines.join('')}]\n`
  await expect(source).toMatchFileSnapshot('../../src/scan/simd-code.ts')
})
