const MOST_ATTEMPTS = 4
const LONGEST_WAIT_SECONDS = 5
const SIGNED_OUT = 'You are signed out. Sign in again in another tab, and then try once more here.'

interface Call {
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE'
  /** A list gives the parameter once for each of its items. */
  parameters?: Record<string, string | number | string[] | undefined>
  json?: unknown
  body?: BodyInit
  headers?: Record<string, string>
  signal?: AbortSignal
}

/** The server changed nothing, because what the call expected to replace is no longer there. */
export class PreconditionFailed extends Error {}

/** Builds a route in which each inserted value is one escaped segment: path`/models/${name}`. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent))
}

/** Calls a route under `/api/v1`, and unless it succeeds, throws an error whose message is fit to show. */
export async function send(route: string, call: Call = {}): Promise<Response> {
  const search = new URLSearchParams(
    Object.entries(call.parameters ?? {}).flatMap(([name, value]) =>
      [value ?? []].flat().map((item) => [name, String(item)]),
    ),
  )
  const hasJson = call.json !== undefined
  const response = await fetchPatiently(`/api/v1${route}${search.size ? '?' : ''}${search}`, {
    method: call.method ?? (hasJson ? 'POST' : 'GET'),
    headers: { ...(hasJson && { 'Content-Type': 'application/json' }), ...call.headers },
    body: hasJson ? JSON.stringify(call.json) : call.body,
    signal: call.signal,
  }).catch(() => {
    throw new Error('The server cannot be reached. Check that it is running.')
  })
  if (response.status === 401) return signIn()
  if (!response.ok) {
    const problem: { detail?: string } = await response.json().catch(() => ({}))
    const message = problem.detail ?? `The server answered ${response.status}.`
    throw response.status === 412 ? new PreconditionFailed(message) : new Error(message)
  }
  return response
}

/** A busy server has done nothing, so it is asked again. The waits differ, or a page's tiles would return at once. */
async function fetchPatiently(address: string, request: RequestInit): Promise<Response> {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(address, request)
    if (response.status !== 429 || attempt === MOST_ATTEMPTS) return response
    const seconds = Math.min(Number(response.headers.get('Retry-After')) || 1, LONGEST_WAIT_SECONDS)
    await new Promise((resume) => setTimeout(resume, 1000 * seconds * (1 + Math.random())))
  }
}

/** Leaves for the sign-in, which leads back to this page. The caller waits, and fails if the reader chose to stay. */
function signIn(): Promise<never> {
  const { pathname, search, hash } = location
  location.assign(`/auth/sign-in?${new URLSearchParams({ next: pathname + search + hash })}`)
  return new Promise((_, fail) => setTimeout(() => fail(new Error(SIGNED_OUT)), 1000 * LONGEST_WAIT_SECONDS))
}

export async function receive<T>(route: string, call: Call = {}): Promise<T> {
  const response = await send(route, { ...call, headers: { Accept: 'application/json', ...call.headers } })
  return parseExactly(await response.text()) as T
}

/** Keeps the digits of an integer too long for a number, so that a 64-bit key is shown and filtered as it is. */
function parseExactly(json: string): unknown {
  if (!/[[,:]-?\d{16}/.test(json)) return JSON.parse(json)
  return JSON.parse(json, (_, value: unknown, context?: { source?: string }) =>
    Number.isInteger(value) && !Number.isSafeInteger(value) ? (context?.source ?? value) : value,
  )
}
