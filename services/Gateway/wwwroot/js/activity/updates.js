import { duration } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Card } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { supplierName } from '../suppliers/names.js';
import { Outcome, elapsed } from './outcomes.js';

const nameOf = ({ subject, supplier }) => subject?.id ?? (supplier ? supplierName(supplier) : 'Unreadable event');

export const Updates = ({ page, shown, paused, onPick, onOlder, onResume }) => html`
  <${Card} title="Updates" about=${paused ? 'Paused while you look.' : 'Newest first. Pick one to see its way.'}
    actions=${html`<button class="small" onClick=${paused ? onResume : () => onPick(page[0])}>${paused ? 'Follow live' : 'Pause'}</button>`}>
    <ol class="updates">
      ${page.map(journey => html`
        <li key=${journey.sequence}>
          <button aria-current=${journey.sequence === shown?.sequence} onClick=${() => onPick(journey)}>
            <span class="grow"><b><bdi>${nameOf(journey)}</bdi></b></span>
            <${Outcome} type=${journey.type} />
            <span class="hint when">${journey.steps.length > 0 && `${duration(elapsed(journey))} · `}<${Ago} time=${journey.time} /></span>
          </button>
        </li>`)}
    </ol>
    ${page.at(-1).sequence > 1 && html`<div class="row end"><button class="small" onClick=${onOlder}>Older</button></div>`}
  <//>`;
