// Private: the command hands this to the runner.
export { CommandReporter } from '../command'
