// Private: the command has the runner's workers load this.
export { startDrift, startJest, startVitest } from '../command'
