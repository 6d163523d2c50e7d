export { sweepText } from './message'
