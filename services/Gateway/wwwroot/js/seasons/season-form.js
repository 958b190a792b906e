import { useAction } from '../lib/hooks.js';
import { readNumbers, writeNumber } from '../lib/numbers.js';
import { html } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';
import { Field, Form, NumberField, NumberInput, Submit, useTexts } from '../parts/forms.js';
import { Table } from '../parts/layout.js';
import { byGrade, grades, saveSeason } from './grades.js';

const ofProduct = {
  price: { label: 'Selling price' },
  firstCost: { label: 'Cost in the first order' },
  secondCost: { label: 'Cost in the second order' },
  returnPrice: { label: 'Refund for a return', hint: 'Leave empty if the supplier takes nothing back.', optional: true },
  salvage: { label: 'Salvage', hint: 'What a leftover unit fetches. Negative if disposal costs money.', min: -Infinity },
  holdingCost: { label: 'Holding cost', hint: 'What a leftover unit has cost to keep.' },
  shortagePenalty: { label: 'Shortage penalty', hint: 'What turning a customer away costs, beyond the lost sale.' },
  mean: { label: 'Expected demand', hint: 'Units over the whole season.' },
  sd: { label: 'Give or take', hint: 'The standard deviation: two seasons in three end within it.' },
};
const ofBoth = {
  correlation: { label: 'Correlation', hint: 'From −1 to 1. Above 0 if the two tend to do well together.', min: -1, max: 1 },
  informationShare: { label: 'Known by the second order', unit: 'in %', hint: "The share of demand's variance that early sales will settle.", isPercent: true, max: 100 },
};

const textsOf = (values, fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, rules]) => [name, typeof values[name] === 'number' ? writeNumber(values[name], rules) : '']));

/** Changes the season `id`, or makes one under a name that is not `taken`. */
export function SeasonForm({ id, definition, taken = [], onSaved, onCancel }) {
  const [texts, bind] = useTexts(definition && { ...byGrade(grade => textsOf(definition[grade], ofProduct)), both: textsOf(definition, ofBoth) });
  const save = useAction(async form => {
    const name = id ?? form.elements.season.value.trim();
    if (taken.includes(name)) throw new Error(`There is already a season “${name}”.`);
    await saveSeason(name, { ...byGrade(grade => readNumbers(texts[grade], ofProduct)), ...readNumbers(texts.both, ofBoth), ordered: definition?.ordered });
    onSaved(name);
  });
  return html`
    <${Form} action=${save}>
      <div class="columns wide-first">
        <${Table} label="Prices and demand" kind="inputs" head=${['Figure', ...grades.map(([, label]) => label)]}>
          ${Object.entries(ofProduct).map(([name, rules]) => html`
            <tr>
              <th scope="row">${rules.label}${rules.hint && html`<p class="hint">${rules.hint}</p>`}</th>
              ${grades.map(([grade, label]) => html`
                <td><${NumberInput} aria-label="${label}: ${rules.label}" rules=${rules} required=${!rules.optional} ...${bind(grade, name)} /></td>`)}
            </tr>`)}
        <//>
        <div class="stack">
          ${id === undefined && html`<${Field} label="Name of the season" control=${props => html`<input ...${props} name="season" required maxlength="200" pattern=".*[^.\\s].*" />`} />`}
          ${Object.entries(ofBoth).map(([name, rules]) => html`
            <${NumberField} label=${rules.label} unit=${rules.unit} hint=${rules.hint} rules=${rules} required ...${bind('both', name)} />`)}
        </div>
      </div>
      <${Failure} error=${save.error} />
      <div class="row"><${Submit} action=${save} busy="Saving…">Save and plan<//><button type="button" onClick=${onCancel}>Cancel</button></div>
    <//>`;
}
