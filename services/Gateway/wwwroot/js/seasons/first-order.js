import { signed, whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { readNumber } from '../lib/numbers.js';
import { html } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Form, NumberField, Submit, useTexts } from '../parts/forms.js';
import { Card } from '../parts/layout.js';
import { byGrade, grades, saveSeason } from './grades.js';

const quantity = { whole: true };

/** It is `settled` once a second order follows it, and then steps back. */
export function FirstOrder({ id, plan, definition, settled }) {
  const { ordered } = definition;
  const [texts, bind] = useTexts({ ordered: byGrade(grade => String(Math.round((ordered ?? plan.wholeUnits)[grade]))) });
  const record = useAction(() => saveSeason(id, { ...definition, ordered: byGrade(grade => readNumber(texts.ordered[grade], quantity).value) }));
  return html`
    <${Card} title="First order" about="Before the season, knowing that a second order can follow.">
      <p class=${settled ? 'strong' : 'advice'}>${plan.advice}</p>
      <ul class="notes hint">${plan.reasons.map(reason => html`<li>${reason}</li>`)}</ul>
      ${!settled && plan.warnings.map(warning => html`<${Notice} tone="warning">${warning}<//>`)}
      <dl class="facts">
        <div><dt>Expected profit before any signal</dt><dd>${whole(plan.expectedProfit)}</dd></div>
        <div><dt>What the second order adds</dt><dd>${signed(plan.valueOfInformation, whole)}</dd></div>
        <div><dt>What substitution adds</dt><dd>${signed(plan.valueOfSubstitution, whole)}</dd></div>
      </dl>
      <details>
        <summary>${ordered ? `You ordered ${whole(ordered.premium)} premium and ${whole(ordered.standard)} standard` : 'Record what you ordered'}</summary>
        <${Form} action=${record}>
          <div class="row fields-in-line">
            ${grades.map(([grade, label]) => html`<${NumberField} label="${label} ordered" rules=${quantity} required ...${bind('ordered', grade)} />`)}
            <${Submit} action=${record} busy="Saving…">Record<//>
          </div>
          <${Failure} error=${record.error} />
        <//>
      </details>
    <//>`;
}
