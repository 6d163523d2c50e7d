import jsTokens from 'js-tokens'

const SKIPPED = /^(WhiteSpace|LineTerminatorSequence)$|Comment$/

/**
 * Whether the source of a class declares a private instance field. Tokens are needed because `#` also stands in
 * comments, strings and nested classes, and a private method or static field hides no state of an instance.
 */
export function declaresPrivateField(source: string): boolean {
  if (!source.startsWith('class') || !source.includes('#')) return false
  const tokens = [...jsTokens(source)].filter((token) => !SKIPPED.test(token.type))
  let depth = 0
  return tokens.some(({ type, value }, i) => {
    if (type === 'TemplateHead' || (type === 'Punctuator' && '{[('.includes(value))) depth++
    if (type === 'TemplateTail' || (type === 'Punctuator' && '}])'.includes(value))) depth--
    if (type !== 'PrivateIdentifier' || depth !== 1) return false
    return !['.', '?.', 'static'].includes(tokens[i - 1].value) && !['(', 'in'].includes(tokens[i + 1].value)
  })
}
