import { useAction, useData } from '../lib/hooks.js';
import { address, requestJson, send } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Badge, Failure, Loaded } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { Ago } from '../parts/names.js';

const PageSize = 10;
const MostCharacters = 20_000;

/** An event that is refused over HTTP gets its answer there and causes no notification, so this list has to ask. */
const PollMilliseconds = 5000;

const events = {
  demandUpdate: 'sales totals',
  sales: 'single sales',
  stockUpdate: 'stock update',
  seasonSignal: 'season signal',
};

export function Rejections() {
  const [before, setBefore] = useState();
  const rejections = useData(address('/api/rejections', { before, limit: PageSize }), { every: PollMilliseconds });
  return html`
    <${Card} title="Refused events" about="Each is kept as it arrived. Once its cause is put right, for instance by defining the product, try it again.">
      <${Loaded} from=${rejections} show=${page => html`
        ${page.length === 0
          ? html`<p class="muted none">${before ? 'There are no older ones.' : 'No event has been refused.'}</p>`
          : html`<ul class="rows">${page.map(rejection => html`<${Rejection} key=${rejection.id} ...${rejection} />`)}</ul>`}
        ${(before || page.length === PageSize) && html`
          <div class="row end">
            ${before && html`<button class="small" onClick=${() => setBefore(undefined)}>Newest</button>`}
            ${page.length === PageSize && html`<button class="small" onClick=${() => setBefore(page.at(-1).id)}>Older</button>`}
          </div>`}`} />
    <//>`;
}

function Rejection({ id, event, route, subjectId, eventId, reason, receivedAt, acceptedAt }) {
  const retry = useAction(() => requestJson(`/api/rejections/${id}/retry`, { method: 'POST' }));
  const original = useAction(async () => (await send(`/api/rejections/${id}/original`)).text());
  const text = original.result?.length > MostCharacters ? `${original.result.slice(0, MostCharacters)}…` : original.result;
  const what = html`${events[event] ?? event}${subjectId && html` for <bdi>${subjectId}</bdi>`}`;
  return html`
    <li class="stack tight">
      <div class="row">
        <p class="grow">
          <b><bdi>${eventId ?? 'No event id'}</bdi></b>
          <span class="hint"> · ${what} · ${route === 'http' ? 'HTTP' : 'RabbitMQ'} · <${Ago} time=${receivedAt} /></span>
        </p>
        ${acceptedAt || retry.result
          ? html`<span role="status"><${Badge} tone="good">Accepted on retry<//></span>`
          : html`<button class="small" aria-disabled=${Boolean(retry.busy)} onClick=${retry.run}>Retry</button>`}
      </div>
      <p>${reason}</p>
      <${Failure} error=${retry.error?.status < 500 ? { message: `Refused again: ${retry.error.message}` } : retry.error} />
      <details onToggle=${event => event.target.open && original.run()}>
        <summary>As it arrived</summary>
        <${Failure} error=${original.error} />
        ${text !== undefined && html`<pre tabindex="0">${text || 'It was empty.'}</pre>`}
      </details>
    </li>`;
}
