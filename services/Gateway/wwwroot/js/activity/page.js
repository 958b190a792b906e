import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useRef, useState } from '../lib/ui.js';
import { Empty, Loaded, Working } from '../parts/feedback.js';
import { Card, PageHead } from '../parts/layout.js';
import { Journey } from './journey.js';
import { Rejections } from './rejections.js';
import { Stalls } from './stalls.js';
import { Updates } from './updates.js';

const PageSize = 8;

export function Page({ query }) {
  const dashboard = useData('/ui/session').data?.dashboardUrl;
  // The list stands still from the moment that a row is picked or a page turned.
  const [{ before, picked }, setView] = useState({});
  const updates = useData(address('/api/activity', { before, limit: PageSize }), { live: () => !before });
  const linked = query.product && query.event && !picked;
  const detail = useRef();

  function pick(journey) {
    setView({ before: updates.data[0].sequence + 1, picked: journey });
    detail.current.scrollIntoView({ block: 'nearest' });
  }
  return html`
    <${PageHead} title="Activity" actions=${dashboard && html`<a class="button" href=${dashboard} target="_blank" rel="noopener">Open the trace dashboard</a>`}>
      Each update's way through the services, and the events that were refused.
    <//>
    <${Stalls} />
    <${Loaded} from=${updates} show=${page => (page.length === 0
      ? html`<${Empty} title="Nothing has happened yet" action=${html`<a class="button primary" href="/start">Plan from a sales file</a>`}>
          Uploads, new sales, stock updates and season signals appear here as they are worked through.
        <//>`
      : html`
        <div class="columns wide-last">
          <${Updates} page=${page} shown=${linked ? null : picked ?? page[0]} paused=${Boolean(before)} onPick=${pick}
            onOlder=${() => setView({ before: page.at(-1).sequence })} onResume=${() => setView({})} />
          <div ref=${detail} class="fill">
            ${linked ? html`<${Linked} ...${query} dashboard=${dashboard} />` : html`<${Journey} ...${picked ?? page[0]} dashboard=${dashboard} />`}
          </div>
        </div>`)} />
    <${Rejections} />`;
}

/** The journey of the event that a link names. */
function Linked({ product, event, dashboard }) {
  const progress = useData(`/api/products/${encodeURIComponent(product)}/events/${encodeURIComponent(event)}`, { live: notification => notification.product === product });
  return html`
    <${Loaded} from=${progress} show=${({ journey }) => (journey
      ? html`<${Journey} ...${journey} dashboard=${dashboard} />`
      : html`<${Card} title=${event}><${Working}>It is being worked through.<//><//>`)} />`;
}
