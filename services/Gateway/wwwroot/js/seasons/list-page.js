import { whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Badge, Empty, Loaded } from '../parts/feedback.js';
import { Card, PageHead, Table } from '../parts/layout.js';
import { Ago, SubjectLink } from '../parts/names.js';
import { SeasonForm } from './season-form.js';

export function Page() {
  const seasons = useData('/ui/seasons', { live: notification => 'season' in notification });
  const [adding, setAdding] = useState(false);
  const add = !adding && html`<button class="primary" onClick=${() => setAdding(true)}>New season</button>`;
  return html`
    <${PageHead} title="Seasons" actions=${seasons.data?.length > 0 && add}>
      How much of a premium and a standard product to buy before a season, and what to add or return once early demand is known.
    <//>
    <${Loaded} from=${seasons} show=${rows => html`
      ${adding && html`
        <${Card} title="New season" about="All prices are for one unit. A spare premium unit can serve a standard customer, at the standard price.">
          <${SeasonForm} taken=${rows.map(row => row.season)} onSaved=${id => location.assign(address('/season', { id }))} onCancel=${() => setAdding(false)} />
        <//>`}
      ${rows.length > 0 ? html`<div class="card"><${SeasonTable} rows=${rows} /></div>`
        : !adding && html`<${Empty} title="No seasons yet" action=${add}>Enter two products' prices and expected demand, and get the first order.<//>`}`} />`;
}

const SeasonTable = ({ rows }) => html`
  <${Table} label="Seasons" head=${['Season', html`<th scope="col" class="words">Advice</th>`, 'Expected profit', 'Signals', 'Last change']}>
    ${rows.map(({ season, advice, expectedProfit, signals, updatedAt, problem }) => html`
      <tr key=${season}>
        <th scope="row"><${SubjectLink} kind="season" id=${season} /></th>
        <td class="words">${problem ? html`<${Badge} tone="bad">Failed<//> ${problem}` : advice ?? html`<${Badge} tone="info">Planning<//>`}</td>
        <td>${whole(expectedProfit)}</td>
        <td>${whole(signals)}</td>
        <td class="muted">${updatedAt ? html`<${Ago} time=${updatedAt} />` : '–'}</td>
      </tr>`)}
  <//>`;
