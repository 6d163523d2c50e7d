// The walk, which fills `Findings`.
export { type Comparison, compareDeeply, isAudited, refusal } from './comparison'
export { search } from './contain'
export { agree, walk } from './dispatch'
export { leadersIn, measure } from './measure'
export { compareOrder } from './order/monotonic'
export type { Order } from './order/sequence'
