import { withPlaceInWords } from '../lib/format.js';
import { html } from '../lib/ui.js';

/** Of the tone "info", "good", "warning" or "bad". */
export const Notice = ({ tone = 'info', children }) => html`<div class="notice ${tone}" role=${tone === 'bad' ? 'alert' : 'status'}>${children}</div>`;

export const Badge = ({ tone = '', children }) => html`<span class="badge ${tone}">${children}</span>`;

export const Failure = ({ error, retry }) => error && html`
  <${Notice} tone="bad">
    <p>${withPlaceInWords(error.message)}</p>
    ${retry && html`<button type="button" class="small" onClick=${() => retry()}>Try again</button>`}
  <//>`;

export const Working = ({ children }) => html`<p class="working" role="status">${children}</p>`;

export const Empty = ({ title, action, children }) => html`
  <div class="card empty">
    <h2>${title}</h2>
    ${children && html`<p class="muted">${children}</p>`}
    ${action}
  </div>`;

/** What `useData` gave: a placeholder until the first answer, and an error above whatever was last shown. */
export function Loaded({ from: { data, error, reload }, show }) {
  if (!data && !error) return html`<div class="placeholder"><${Working}>Loading…<//></div>`;
  if (!data && error.status === 404) return html`<${Empty} title="Not found">${error.message}<//>`;
  return html`<${Failure} error=${error} retry=${reload} />${data && show(data)}`;
}
