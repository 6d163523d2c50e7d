// Puts set-up files ahead of a project's own, from inside a reporter. The hosts' flags would replace the project's.

export interface JestTest {
  readonly context: { readonly config: Record<'setupFiles' | 'setupFilesAfterEnv', string[]> }
}

export interface VitestRun {
  readonly config: { readonly root: string; readonly sequence: { setupFiles?: string }; readonly mergeReports?: string }
  readonly logger: { log(text: string): void }
  readonly projects: readonly {
    readonly config: { readonly setupFiles: string[]; readonly sequence: { setupFiles?: string } }
    readonly vite: { readonly config: { readonly server: { readonly fs: { readonly allow: string[] } } } }
  }[]
}

function putFirst(list: string[], item: string): void {
  if (!list.includes(item)) list.unshift(item)
}

/** The configuration is frozen, but its arrays are not. */
export function addToJest({ context: { config } }: JestTest, beforeFramework: string, afterIt: string): void {
  putFirst(config.setupFiles, beforeFramework)
  putFirst(config.setupFilesAfterEnv, afterIt)
}

export function addToVitest(vitest: VitestRun, folder: string, name: string): void {
  // Under 'parallel', the project's set-up files would not wait for ours.
  for (const { config } of [vitest, ...vitest.projects]) config.sequence.setupFiles = 'list'
  for (const { config, vite } of vitest.projects) {
    putFirst(config.setupFiles, `${folder}/${name}`)
    // Under jsdom, Vite serves no file from elsewhere.
    putFirst(vite.config.server.fs.allow, folder)
  }
}
