import { path, PreconditionFailed, receive, send } from './http'
import type { Answer, Schemas } from './types'

export type Run = Schemas['RunReport']
type RunOptions = Schemas['RunOptions']
export type ReleaseSummary = Schemas['ReleaseSummary']
export type ModelCheck = Schemas['ModelCheck']
export type ModelOutline = Schemas['ModelOutline']
export type DatabaseTable = Schemas['DatabaseTable']
export type Upload = Schemas['UploadedFile']
export type FittingSource = Schemas['FittingSource']

/** A model's text as the server has it, and the version that names that text. */
export interface SavedModel {
  yaml: string
  version: string
}

const MOST_EDIT_ATTEMPTS = 20

const yamlBody = (yaml: string) => ({ body: yaml, headers: { 'Content-Type': 'application/yaml' } })

export const fileBody = (file: File) => ({ body: file, headers: { 'Content-Type': 'application/octet-stream' } })

/** A PUT that replaces this version and no other, or without one, replaces nothing. */
const replacing = (version: string | undefined, { body, headers }: { body: BodyInit; headers: object }) => ({
  method: 'PUT' as const,
  body,
  headers: { ...headers, ...(version ? { 'If-Match': `"${version}"` } : { 'If-None-Match': '*' }) },
})

export const checkModel = (yaml: string, signal?: AbortSignal) =>
  receive<ModelCheck>('/check', { method: 'POST', ...yamlBody(yaml), signal })

export const listDatabases = () => receive<string[]>('/databases')

export const listDatabaseTables = (database: string, signal?: AbortSignal) =>
  receive<DatabaseTable[]>(path`/databases/${database}/tables`, { signal })

/** The calls that keep one model's warehouse. */
export function warehouseApi(model: string) {
  const base = path`/models/${model}`
  const segments = (name: string) => name.split('/').map(encodeURIComponent).join('/')
  const file = (name: string) => `${base}/files/${segments(name)}`
  const table = (name: string) => base + path`/tables/${name}`

  async function read(): Promise<SavedModel> {
    const response = await send(base)
    // A proxy that compresses the text marks its tag as weak, though it names the same version.
    return { yaml: await response.text(), version: response.headers.get('ETag')?.replace(/^W\/|"/g, '') ?? '' }
  }

  const save = (yaml: string, replaced: string | undefined) =>
    receive<Schemas['ModelChange']>(base, replacing(replaced, yamlBody(yaml)))

  /** Makes a change to the saved model, and makes it anew whenever someone else's save lands first. */
  async function edit(change: (yaml: string) => string) {
    for (let attempt = 1; ; attempt++) {
      const { yaml, version } = await read()
      try {
        return await save(change(yaml), version)
      } catch (error) {
        if (!(error instanceof PreconditionFailed) || attempt === MOST_EDIT_ATTEMPTS) throw error
      }
    }
  }

  return {
    read,
    yaml: async () => (await read()).yaml,
    save,
    edit,
    remove: () => send(base, { method: 'DELETE' }),

    files: () => receive<Upload[]>(`${base}/files`),
    upload: (one: File, replaced?: Upload) => receive<Upload>(file(one.name), replacing(replaced?.hash, fileBody(one))),
    fittingSources: (name: string, signal?: AbortSignal) =>
      receive<FittingSource[]>(`${base}/fitting-sources/${segments(name)}`, { signal }),
    removeFile: (name: string) => send(file(name), { method: 'DELETE' }),
    forget: (name: string, hash: string) => receive<Run>(`${base}/forget`, { json: { file: name, hash } }),

    startRun: (options: RunOptions = {}) => receive<Run>(`${base}/runs`, { json: options }),
    runs: (limit: number, signal?: AbortSignal) => receive<Run[]>(`${base}/runs`, { parameters: { limit }, signal }),
    run: (id: number, wait: number, signal?: AbortSignal) =>
      receive<Run>(`${base}/runs/${id}`, { parameters: { wait }, signal }),
    cancel: (id: number) => send(`${base}/runs/${id}/cancel`, { method: 'POST' }),
    rejects: (id: number, signal?: AbortSignal) => send(`${base}/runs/${id}/rejects`, { signal }),
    rejectsAddress: (id: number) => `/api/v1${base}/runs/${id}/rejects`,

    releases: () => receive<ReleaseSummary[]>(`${base}/releases`),
    release: (number: number) => receive<ReleaseSummary>(`${base}/releases/${number}`),
    rollback: (release: number) => send(`${base}/rollback`, { json: { release } }),

    table: (name: string, page: { release: number; offset: number; limit: number }, signal?: AbortSignal) =>
      receive<Answer>(table(name), { parameters: page, signal }),
  }
}

export type WarehouseApi = ReturnType<typeof warehouseApi>
