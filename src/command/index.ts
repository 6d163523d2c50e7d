// The `expect-approx` command: arguments, running a host, editing a file.
export { main } from './main'
export { CommandReporter } from './reporter'
export { startDrift, startJest, startVitest } from './worker/start'
