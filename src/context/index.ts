// The options as they apply to one node.

export { Context, type Peak } from './context'
export { advance, PatternCursor, startOf } from './cursors'
export { type HostMatcher, isHostMatcher, MARKER, type Marker, markerOf, optionsOf, withoutMarkers } from './marker'
export type { Mode } from './mode'
export { bareContext, rootContext } from './root'
export { sameContext } from './same-context'
