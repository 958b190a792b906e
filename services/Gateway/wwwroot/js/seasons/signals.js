import { whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { postJson } from '../lib/http.js';
import { readNumbers } from '../lib/numbers.js';
import { html, useMemo } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Form, NumberField, Submit, useTexts } from '../parts/forms.js';
import { Card, Table } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { byGrade, grades } from './grades.js';

const parts = { estimate: { whole: true }, sd: { whole: true } };

export const Signals = ({ id, signals }) => html`
  <${Card} title="Signals" about="Estimates of the whole season's demand, from presales or the first weeks. A surer one counts for more.">
    <div class="columns">
      ${signals.length === 0 ? html`<p class="muted none">No signal yet. The first one brings a second order.</p>` : html`
        <${Table} label="Signals received" kind="tall" head=${['Signal', ...grades.map(([, label]) => label), 'Received']}>
          ${signals.toReversed().map(({ eventId, receivedAt, signal }) => html`
            <tr key=${eventId}>
              <th scope="row"><bdi>${eventId}</bdi></th>
              ${grades.map(([grade]) => html`<td>${signal[grade] ? `${whole(signal[grade].estimate)} ± ${whole(signal[grade].sd)}` : '–'}</td>`)}
              <td class="muted"><${Ago} time=${receivedAt} /></td>
            </tr>`)}
        <//>`}
      <${NewSignal} season=${id} />
    </div>
  <//>`;

function NewSignal({ season }) {
  const [texts, bind, setTexts] = useTexts();
  // One id for what is typed, so that sending it again after a lost answer counts once.
  const eventId = useMemo(() => `entered-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`, [texts]);
  const begun = grade => Object.values(texts[grade] ?? {}).some(text => text.trim());
  const add = useAction(async () => {
    if (!grades.some(([grade]) => begun(grade))) throw new Error('Enter an estimate for at least one of the two products.');
    await postJson('/api/season-signals', { eventId, season, ...byGrade(grade => (begun(grade) ? readNumbers(texts[grade], parts) : undefined)) });
    setTexts({});
    return true;
  });
  return html`
    <${Form} action=${add}>
      ${grades.map(([grade, label]) => html`
        <div class="row fields-in-line">
          <${NumberField} label="${label} estimate" rules=${parts.estimate} required=${begun(grade)} ...${bind(grade, 'estimate')} />
          <${NumberField} label="Give or take" aria-label="${label}: give or take" rules=${parts.sd} required=${begun(grade)} ...${bind(grade, 'sd')} />
        </div>`)}
      <div class="row"><${Submit} action=${add} busy="Adding…">Add the signal<//><p class="hint">One product is enough. A signal cannot be taken back.</p></div>
      <${Failure} error=${add.error} />
      ${add.result && html`<${Notice} tone="good">Added. The second order above updates by itself.<//>`}
    <//>`;
}
