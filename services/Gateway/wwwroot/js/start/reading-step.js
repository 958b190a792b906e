import { capitalized, count, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge, Notice, Working } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { TimeChart } from '../parts/time-chart.js';
import { Corrections } from './corrections.js';
import { inPageWords, roles } from './reading-settings.js';

const MostColumns = 30;
const MostRows = 4;

export function ReadingStep({ preview, problem, understood, sales, busy, choices, onChoices }) {
  const [warnings, notes] = [true, false].map(wanted => understood?.notes.filter(note => note.isWarning === wanted) ?? []);
  return html`
    <${Card} step="2" title="Check how it was read" about="If something looks wrong, correct it below." actions=${busy && html`<${Working}>Reading…<//>`}>
      ${problem && html`<${Notice} tone="bad"><p><b>The file cannot be read yet.</b> ${inPageWords(asSentence(problem))}</p><//>`}
      ${sales && html`<${Contents} ...${sales} total=${understood.counts.units} period=${understood.periodName} />`}
      ${warnings.map(note => html`<${Notice} tone="warning">${inPageWords(note.text)}<//>`)}
      ${preview && html`<${Preview} ...${preview} used=${understood?.options.columns ?? {}} />`}
      ${notes.length > 0 && html`<ul class="notes hint">${notes.map(note => html`<li>${inPageWords(note.text)}</li>`)}</ul>`}
      ${(problem || preview) && html`<${Corrections} problem=${problem} preview=${preview} understood=${understood} choices=${choices} onChoices=${onChoices} />`}
    <//>`;
}

/** The reader leaves the file itself unnamed: "has no header". */
const asSentence = problem => (/^(is|has|was|holds|looks|seems|cannot) /.test(problem) ? `It ${problem}` : capitalized(problem));

const Contents = ({ products, stores, periods, units, total, period }) => html`
  <dl class="stats inset">
    ${[['Products', products], ['Stores', stores], [`${capitalized(period)}s used`, periods.length], ['Units sold', total]].map(([label, value]) => html`
      <div><dt>${label}</dt><dd class="value">${whole(value)}</dd></div>`)}
  </dl>
  <${TimeChart} periods=${periods} format=${whole} lines=${[{ label: `Units a ${period}, all products and stores`, colour: 'plan', filled: true, values: units }]}
    description="Total sales over ${count(periods.length, period)}, from ${periods[0]} to ${periods.at(-1)}." />`;

function Preview({ columns, rows, used }) {
  const head = columns.slice(0, MostColumns).map(name => {
    const role = Object.keys(roles).find(each => used[each] === name);
    return html`<th scope="col"><bdi>${name}</bdi>${role && html` <${Badge} tone="good">${roles[role].label}<//>`}</th>`;
  });
  return html`
    <${Table} label="The first rows of the file" kind="sheet" head=${head}>
      ${rows.slice(0, MostRows).map(row => html`<tr>${row.slice(0, MostColumns).map(cell => html`<td>${cell}</td>`)}</tr>`)}
    <//>`;
}
