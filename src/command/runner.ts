// Finds the project's runner, and says how to start it.
import { node } from '../audit'
import { CommandError } from './arguments'
import { RUN_FILES } from './plan'

export interface Runner {
  readonly name: string
  readonly program: string
  /** The project's `test` script, which may hold arguments that its suite needs. */
  readonly script: string | undefined
}

interface Manifest {
  readonly bin?: string | Record<string, string>
  readonly scripts?: { readonly test?: string }
  readonly dependencies?: object
  readonly devDependencies?: object
}

function manifestAt(path: string): Manifest | undefined {
  const { existsSync, readFileSync } = node('fs')
  try {
    return existsSync(path) ? JSON.parse(new TextDecoder().decode(readFileSync(path))) : undefined
  } catch (error) {
    throw new CommandError(`${path} cannot be read: ${(error as Error).message}`)
  }
}

function programOf(name: string, folder: string): string | undefined {
  const { join, dirname } = node('path')
  let path: string
  try {
    path = node('module').createRequire(join(folder, 'package.json')).resolve(`${name}/package.json`)
  } catch {
    return undefined
  }
  const bin = manifestAt(path)?.bin
  return bin && join(dirname(path), typeof bin === 'string' ? bin : bin[name])
}

export function findRunner(wanted: string | undefined, folder: string): Runner {
  const project = manifestAt(node('path').join(folder, 'package.json'))
  const installed = (wanted ? [wanted] : ['jest', 'vitest']).flatMap((name) => {
    const program = programOf(name, folder)
    return program ? [{ name, program, script: project?.scripts?.test }] : []
  })
  if (installed.length === 0) {
    const missing = wanted ? `${wanted} is not` : 'Neither Jest nor Vitest is'
    throw new CommandError(`${missing} installed in ${folder}. Run this in the project's folder, after its install.`)
  }
  // In a monorepo, the other one may belong to another package.
  const named = installed.filter(({ name }) => name in { ...project?.dependencies, ...project?.devDependencies })
  const [runner, other] = named.length === 1 ? named : installed
  if (other) throw new CommandError('Both Jest and Vitest are installed. Choose with --runner jest or --runner vitest.')
  return runner
}

const UNWANTED =
  /^--(no-)?(u|update(-?snapshot)?|(collect-?)?coverage(\.enabled)?|watch(-?all)?|bail|ci|run|cache|force-?exit)(=|$)/i
const ITS_VALUE = /^(true|false|all|new|none|[\d/]+)$/

/** Without the flags that would write a file, never end, or end early. Ours take their place. */
function withoutUnwanted(args: readonly string[], files: readonly string[]): string[] {
  // The named files are one shard's already.
  const isShard = (arg: string): boolean => files.length > 0 && /^--shard(=|$)/.test(arg)
  const isUnwanted = (arg = ''): boolean => UNWANTED.test(arg) || /^-[ub](=|$)/.test(arg) || isShard(arg)
  return args
    .filter((arg, i) => !isUnwanted(arg) && !(isUnwanted(args[i - 1]) && ITS_VALUE.test(arg)))
    .map((arg) => (/^-[a-zA-Z]{2,4}$/.test(arg) ? arg.replace('u', '') : arg))
}

/** `folder` has our files for the runner. Test files come first, because an option that takes a list would take them. */
export function argumentsFor(runner: Runner, folder: string, given: readonly string[], files: string[]): string[] {
  const reporter = `${folder}/${RUN_FILES.reporter}`
  if (runner.name === 'vitest') {
    const own = withoutUnwanted(given[0] === 'run' ? given.slice(1) : given, files)
    const ours = ['--coverage.enabled=false', '--no-cache', '--bail=0', `--reporter=${reporter}`]
    return [runner.program, 'run', ...files, ...own, ...ours]
  }
  const ours = ['--ci', '--coverage=false', '--watch=false', '--watchAll=false', '--bail=0', '--forceExit']
  if (files.length > 0) ours.push('--runTestsByPath')
  // The project's processor would write its report.
  if (!given.some((arg) => /^--test-?results-?processor/i.test(arg)))
    ours.push(`--testResultsProcessor=${folder}/${RUN_FILES.processor}`)
  return [runner.program, ...files, ...withoutUnwanted(given, files), ...ours, `--reporters=${reporter}`]
}
