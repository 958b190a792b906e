/** A path with a query. Empty values are left out. */
export function address(path, query = {}) {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '')).toString();
  return given ? `${path}?${given}` : path;
}

/** Gives a successful response, or throws an error with a message for the user and the HTTP status. */
export async function send(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error('The server does not answer. Check that it is still running.');
  });
  if (response.ok) return response;
  if (response.status === 401) {
    location.replace(address('/sign-in', { next: location.pathname + location.search }));
    return new Promise(() => {}); // The page is going away, so it has no error to show.
  }
  const problem = await response.json().catch(() => ({}));
  throw Object.assign(new Error(problem.detail ?? `The server answered with error ${response.status}.`), { status: response.status });
}

export async function requestJson(url, options) {
  const response = await send(url, options);
  return response.status === 204 ? null : response.json();
}

export const postJson = (url, body, options) =>
  requestJson(url, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), ...options });
