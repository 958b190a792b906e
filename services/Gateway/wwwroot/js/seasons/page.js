import { count } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { html, useState } from '../lib/ui.js';
import { Loaded, Notice, Working } from '../parts/feedback.js';
import { Card, PageHead } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { FirstOrder } from './first-order.js';
import { Profit } from './profit.js';
import { SeasonForm } from './season-form.js';
import { SecondOrder } from './second-order.js';
import { Signals } from './signals.js';

export function Page({ query: { id = '' } }) {
  const season = useData(`/ui/season?${new URLSearchParams({ id })}`, { live: notification => notification.season === id });
  const [editing, setEditing] = useState(false);
  const close = () => setEditing(false);
  return html`
    <${PageHead} title=${id || 'Season'} parent=${{ href: '/seasons', label: 'Seasons' }}
      actions=${season.data && !editing && html`<button onClick=${() => setEditing(true)}>Change prices or demand</button>`}>
      ${season.data?.updatedAt && html`${count(season.data.signals.length, 'signal')} · Planned <${Ago} time=${season.data.updatedAt} />`}
    <//>
    <${Loaded} from=${season} show=${({ definition, signals, problem, first, second, outcome, map }) => html`
      ${editing && html`
        <${Card} title="Prices and demand" about="All prices are for one unit. The season keeps its signals.">
          <${SeasonForm} id=${id} definition=${definition} onSaved=${close} onCancel=${close} />
        <//>`}
      ${problem && html`<${Notice} tone="bad"><p><b>It could not be planned.</b> ${problem}</p><//>`}
      ${!first && !problem && html`<${Notice}><${Working}>Planning the first order. This page will update by itself.<//><//>`}
      ${second && html`<${SecondOrder} plan=${second} map=${map} />`}
      ${first && html`
        <div class="columns">
          <${FirstOrder} id=${id} plan=${first} definition=${definition} settled=${Boolean(second)} />
          <${Profit} outcome=${outcome} expected=${(second ?? first).expectedProfit} />
        </div>`}
      <${Signals} id=${id} signals=${signals} />`} />`;
}
