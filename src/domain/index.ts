// The inputs of a function, and the search among them.
export type { Argument } from './argument'
export type { Callable } from './calls'
export type { Case, Cases } from './cases'
export { checkDomain, type Interval } from './options'
export type { Sample } from './sample'
export { Search } from './search'
export { Sweep } from './sweep'
