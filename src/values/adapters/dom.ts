// DOM nodes of a browser, jsdom or happy-dom, read as records that hold what `isEqualNode` compares.
// Attributes are `@name`, and children are listed under their names, so a path reads `g[0].circle[2]["@cx"]`.
import { Known, setField } from '../reading'
import type { Foreign, LibraryAdapter } from './library'

const [ELEMENT, ATTRIBUTE, TEXT, INSTRUCTION, COMMENT] = [1, 2, 3, 7, 8]

/** Goes through the prototype, because a form's controls hide the form's own properties. */
const get = (node: Foreign, key: string): Foreign => Reflect.get(Object.getPrototypeOf(node), key, node) ?? node[key]

function nameOf(node: Foreign): string {
  if (get(node, 'nodeType') === INSTRUCTION) return node.target
  if (get(node, 'nodeType') !== ELEMENT) return get(node, 'nodeName')
  return [get(node, 'prefix'), get(node, 'localName')].filter((part) => part && typeof part === 'string').join(':')
}

/** Outside a namespace a prefix is part of the name, though happy-dom leaves it out of `localName`. */
function attributeKey({ localName, name, namespaceURI }: Foreign): string {
  return namespaceURI ? `@${localName} (${namespaceURI})` : `@${name}`
}

function ownFields(node: Foreign): Record<string, unknown> {
  const type = get(node, 'nodeType')
  if (type === ATTRIBUTE) return { [attributeKey(node)]: node.value }
  if (type !== ELEMENT) return { '#name': nameOf(node), '#data': node.data, '#ids': [node.publicId, node.systemId] }
  const fields: Record<string, unknown> = { '#name': nameOf(node), '#namespace': get(node, 'namespaceURI') }
  const attributes = Array.from(get(node, 'attributes'), (item: Foreign) => [attributeKey(item), item.name, item.value])
  // happy-dom lets two prefixes for one namespace stand side by side.
  for (const [key, name, value] of attributes.sort()) fields[key in fields ? `${key} as ${name}` : key] = value
  // `isEqualNode` overlooks what a template holds.
  if (fields['#name'] === 'template' && node.content) fields['#content'] = node.content
  return fields
}

export const domNode: LibraryAdapter = {
  inherits: ['isEqualNode'],
  test: (value) => typeof get(value, 'nodeType') === 'number',
  read(node) {
    const fields = ownFields(node)
    const names: string[] = []
    const children = new Map<string, unknown[]>()
    for (const child of Array.from<Foreign>(get(node, 'childNodes') ?? [])) {
      const name = nameOf(child)
      if (!children.has(name)) children.set(name, [])
      children.get(name)?.push([TEXT, COMMENT].includes(get(child, 'nodeType')) ? child.data : child)
      names.push(name)
    }
    // Only their order is left to say, where children of several names are mixed.
    if (children.size > 1) fields['#children'] = names.join(' ')
    for (const [name, named] of children) setField(fields, name, named)
    return new Known({ kind: 'record', value: fields, adapted: true, printed: true })
  },
}
