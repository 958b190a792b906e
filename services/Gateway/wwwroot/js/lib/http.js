/** A path with a query. Empty values are left out. */
export function address(path, query = {}) {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '')).toString();
  return given ? `${path}?${given}` : path;
}

/** Gives a successful response, or throws an error with a message for the user, the HTTP status and the problem's code. */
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
  const error = new Error(problem.detail ?? `The server answered with error ${response.status}.`);
  throw Object.assign(error, { status: response.status, code: problem.code, part: problem.part });
}

export async function requestJson(url, options) {
  const response = await send(url, options);
  return response.status === 204 ? null : response.json();
}

export const postJson = (url, body, options) =>
  requestJson(url, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), ...options });

export const putJson = (url, body) => postJson(url, body, { method: 'PUT' });
