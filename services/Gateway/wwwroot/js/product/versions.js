import { amount, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Badge, Loaded } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { locationsOf } from './locations.js';

const PageSize = 7;
const MostCauses = 3;

export function Versions({ id, result, period }) {
  const [before, setBefore] = useState();
  const versions = useData(address(`/api/products/${encodeURIComponent(id)}/versions`, { before, limit: PageSize }), { version: result.version });
  return html`
    <${Card} title="Versions" about="New levels are published only when the change clearly pays.">
      <${Loaded} from=${versions} show=${page => html`
        <ol class="rows">
          ${page.map(version => html`<${Version} key=${version.version} id=${id} period=${period} inForce=${version.version === result.version} ...${version} />`)}
        </ol>
        <div class="row end">
          ${before && html`<button class="small" onClick=${() => setBefore(undefined)}>Newest</button>`}
          ${page.at(-1)?.version > 1 && html`<button class="small" onClick=${() => setBefore(page.at(-1).version)}>Older</button>`}
        </div>`} />
    <//>`;
}

const inWords = event => (/^(definition|planner)-[\d-]+$/.test(event) ? 'an upload or an edit' : event);

function Version({ id, period, inForce, version, time, reason, causedBy, network, result }) {
  const link = (event, index) => html`${index > 0 && ', '}<a href=${address('/activity', { product: id, event })}><bdi>${inWords(event)}</bdi></a>`;
  return html`
    <li>
      <details class="entry">
        <summary>
          <b>Version ${version}</b>${inForce && html`<${Badge} tone="good">In force<//>`}
          <span class="hint last">${amount(result.cost.mean - result.costSplit.purchase)} a ${period} · <${Ago} time=${time} /></span>
        </summary>
        <${Table} label="Levels of version ${version}" kind="tall" head=${['Location', 'Reorder at', 'Order up to']}>
          ${locationsOf(network, result.policy).map(({ name, levels }) => html`
            <tr><th scope="row"><bdi>${name}</bdi></th><td>${whole(levels.reorderPoint)}</td><td>${whole(levels.orderUpTo)}</td></tr>`)}
        <//>
      </details>
      <p class="hint under-summary">
        ${reason} Caused by ${causedBy.slice(-MostCauses).map(link)}${causedBy.length > MostCauses && ` and ${whole(causedBy.length - MostCauses)} more`}.
      </p>
    </li>`;
}
