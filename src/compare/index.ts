// The walk, which fills `Findings`.
export { isAudited } from './audited'
export { type Comparison, compareDeeply, refusal } from './comparison'
export { search } from './contain'
export { agree, walk } from './dispatch'
export { leadersIn, measure } from './measure'
export { compareOrder } from './order/monotonic'
export type { Order } from './order/sequence'
