// Most snapshots are JSON but for their trailing commas, and the engine's parser is twice as fast as ours.

// No string holds a line break, so this never matches inside one.
const TRAILING_COMMA = /,(?=\n *[\]}])(?<![[{,\s],)/g

/** Counts every colon that may follow a key, and a few inside strings. */
function keysInText(text: string): number {
  let keys = 0
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) if (text.charCodeAt(at - 1) <= 34) keys++
  return keys
}

function keysInValue(root: object): number {
  let keys = 0
  const pending = [root]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const children = Array.isArray(next) ? next : Object.values(next)
    if (children !== next) keys += children.length
    for (const child of children) if (typeof child === 'object' && child !== null) pending.push(child)
  }
  return keys
}

/** Undefined where our own parser must decide: the text is more than JSON, or a key may stand twice. */
export function parseIfJson(text: string): object | undefined {
  if (text[0] !== '[' && text[0] !== '{') return undefined
  let value: object
  try {
    value = JSON.parse(text.replace(TRAILING_COMMA, ''))
  } catch {
    return undefined
  }
  return keysInValue(value) === keysInText(text) ? value : undefined
}
