// Projects outside the checkout, with the packed package and real runners installed in them.
import { spawn } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { afterAll } from 'vitest'

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url))
const { devDependencies } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))

/** At the version that the checkout itself uses. */
export const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`)

export const REACT_PACKAGES = ['react', 'react-dom', 'react-test-renderer', 'jsdom']

/** The named files of project/, one after the other. */
export const source = (...names) =>
  names.map((name) => readFileSync(new URL(`project/${name}`, import.meta.url), 'utf8')).join('\n')

export const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync)

// Runners detect CI, and each other, from many variables, so they get next to none.
export const BARE_ENV = { PATH: process.env.PATH, HOME: process.env.HOME }

export function run(command, args, { cwd = CHECKOUT, env = process.env } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text
      })
    }
    child.on('error', reject).on('close', (code) => resolve({ code, output: stripVTControlCharacters(output) }))
  })
}

export async function mustRun(command, args, options) {
  const { code, output } = await run(command, args, options)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`)
  return output
}

const scratch = mkdtempSync(join(tmpdir(), 'expect-approx-hosts-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

export const newFolder = (inside = scratch) => mkdtempSync(join(inside, 'p'))

let packed
export function tarball() {
  packed ??= mustRun('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', scratch]).then((output) =>
    join(scratch, output.trim().split('\n').at(-1)),
  )
  return packed
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text))
  }
  return folder
}

const pathWith = (node) => dirname(node) + delimiter + process.env.PATH

function installedIn(root, node) {
  return {
    root,
    /** A project of its own, which finds the packages in the folder above. */
    project: (files) => writeFiles(newFolder(root), { 'package.json': { private: true }, ...files }),
    node: (cwd, args, env = {}) => run(node, args, { cwd, env: { ...BARE_ENV, PATH: pathWith(node), ...env } }),
    file: (path) => join(root, 'node_modules', path),
  }
}

/** Needs a registry. `node` is the program to run npm and the hosts with. */
export async function install(packages, node = process.execPath) {
  const root = writeFiles(newFolder(), { 'package.json': { private: true } })
  await mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', await tarball(), ...packages], {
    cwd: root,
    env: { ...process.env, PATH: pathWith(node) },
  })
  return installedIn(root, node)
}

/** Needs no registry: a copy of the build, beside links to these packages of the checkout. */
export function installOffline(...names) {
  const installed = installedIn(writeFiles(newFolder(), { 'package.json': { private: true } }), process.execPath)
  for (const name of ['dist', 'package.json'])
    cpSync(join(CHECKOUT, name), installed.file(`expect-approx/${name}`), { recursive: true })
  for (const name of names) symlinkSync(join(CHECKOUT, 'node_modules', name), installed.file(name), 'junction')
  return installed
}

export async function findNode22() {
  if (process.env.NODE_22) return process.env.NODE_22
  if (parseInt(process.versions.node, 10) >= 22) return process.execPath
  if (!onPath('micromamba')) return undefined
  const prefix = join(newFolder(), 'node')
  const { code } = await run('micromamba', [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    prefix,
    '--channel',
    'conda-forge',
    'nodejs=22',
  ])
  return code === 0 ? join(prefix, 'bin/node') : undefined
}
