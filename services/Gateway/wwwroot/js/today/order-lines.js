// @ts-check
import { amount, count, tenths, whole } from '../lib/format.js';
import { readNumber } from '../lib/numbers.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { NumberInput } from '../parts/forms.js';
import { SubjectLink } from '../parts/names.js';
import { LimitNote } from '../suppliers/verdicts.js';
import { dateInWords } from '../terms/words.js';
import { quantityRules } from './deciding.js';
import { keyOf } from './order-list.js';

/**
 * @typedef {import('./order-list.js').Line} Line
 * @typedef {import('./deciding.js').Deciding} Deciding
 * @typedef {{ period: string, deciding: Deciding, broken: import('./limit-warnings.js').BrokenLimit[] }} Shared
 */

/** @param {Shared & { lines: Line[] }} props */
export const OrderLines = ({ lines, ...shared }) => html`
  <ul class="rows order-lines" aria-label="Order lines">
    ${lines.map(line => html`<${OrderLine} key=${keyOf(line)} line=${line} ...${shared} />`)}
  </ul>`;

/** @param {Shared & { line: Line }} props */
function OrderLine({ line, period, deciding, broken }) {
  const name = `${line.product} for ${line.location}`;
  const accepted = deciding.acceptedOf(line);
  const text = deciding.textOf(line);
  const units = accepted ?? readNumber(text, quantityRules).value ?? 0;
  const value = units * line.unitValue;
  const due = units > 0 && line.due && `, due ${dateInWords(line.due, period)}`;
  /** @param {Event & { target: HTMLElement }} event */
  function submit(event) {
    event.preventDefault();
    // The form is about to go, and would take the keyboard's place in the list with it.
    event.target.closest('li')?.focus();
    deciding.acceptOne(line);
  }
  return html`
    <li aria-label=${name} tabindex="-1">
      <div>
        <p>
          <b><${SubjectLink} kind="product" id=${line.product} /></b>
          <span class="muted"> for <bdi>${line.location}</bdi>${due}</span>
        </p>
        <p class="hint">${accepted === null ? reason(line, period) : aftermath(accepted)}</p>
        ${accepted === null && line.limit && html`<${LimitNote} limit=${line.limit} quantity=${line.quantity} />`}
        ${accepted === null && deciding.isEdited(line) && html`
          <div class="hint edited" role="status">
            <p>${edit(line, text)}</p>
            ${broken.filter(({ supplier }) => supplier === line.supplier).map(limit => html`
              <p><b>This order now breaks a limit.</b> ${limit.text}</p>`)}
          </div>`}
      </div>
      <span class="worth muted">${value ? amount(value) : ''}</span>
      ${accepted === null
        ? html`
          <form onSubmit=${submit}>
            <${NumberInput} required aria-label="Units of ${name}" class=${deciding.isEdited(line) ? 'marked' : ''}
              rules=${quantityRules} text=${text}
              onText=${(/** @type {string} */ typed) => deciding.type(line, typed)} />
            <button class="small" aria-label="Accept ${name}">Accept</button>
          </form>`
        : html`
          <p class="decided" role="status">
            <b>${whole(accepted)}</b>
            <${Badge} tone=${accepted > 0 ? 'good' : ''}>${accepted > 0 ? 'Accepted' : 'Declined'}<//>
          </p>`}
    </li>`;
}

/** @param {number} accepted */
const aftermath = accepted => (accepted > 0 ? 'On order, until a stock count shows it.' : 'Not ordered this time.');

/** @param {number} share */
const chance = share => (share < 0.005 ? 'under 1%' : share > 0.995 ? 'over 99%' : `${whole(100 * share)}%`);

/**
 * @param {Line} line
 * @param {string} period
 */
function reason(line, period) {
  const { onHand, onOrder, demand, periods, chanceOfRunningOut, chanceWithoutOrder } = line;
  const where = line.location === 'warehouse' ? 'Warehouse and stores: ' : '';
  const stock = onHand < 0 ? `${whole(-onHand)} owed to customers` : `${whole(onHand)} in stock`;
  const coming = onOrder > 0 ? ` and ${whole(onOrder)} on the way` : '';
  const [now, otherwise] = [chance(chanceOfRunningOut), chance(chanceWithoutOrder)];
  const risk = line.quantity === 0 ? now
    : now === otherwise ? `${now}, with or without this order`
    : `${otherwise} without this order, ${now} with it`;
  const sales = `about ${demand < 10 ? tenths(demand) : whole(demand)} will sell in ${count(periods, period)}`;
  return `${where}${stock}${coming}; ${sales}. Risk of running out: ${risk}.`;
}

/**
 * @param {Line} line
 * @param {string} text
 */
function edit({ quantity, casePack, minimumOrder }, text) {
  const { value = 0 } = readNumber(text, quantityRules);
  return [
    `Proposed: ${whole(quantity)}.`,
    value % casePack !== 0 && `It comes in packs of ${whole(casePack)}.`,
    value > 0 && value < minimumOrder && `The minimum order is ${whole(minimumOrder)}.`,
  ].filter(sentence => sentence).join(' ');
}
