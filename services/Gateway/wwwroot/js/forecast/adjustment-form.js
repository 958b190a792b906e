// @ts-check
import { address, postJson } from '../lib/http.js';
import { readNumber } from '../lib/numbers.js';
import { html, useState } from '../lib/ui.js';
import { FormDialog } from '../parts/dialog.js';
import { NumberField, SelectField, useTexts } from '../parts/forms.js';
import { TextField } from '../parts/inputs.js';
import { nextPeriod, ScopeFields, storesIn } from './scope.js';

/** @typedef {{ scope?: import('./scope.js').Scope, note?: string, onClose: () => void }} Props What it starts with. */

/** @param {import('./shapes.js').Planning & Props} props */
export function AdjustmentForm(props) {
  const { id, period, calendar, onChange, onClose } = props;
  const [scope, setScope] = useState(props.scope ?? nextPeriod(calendar));
  const [kind, setKind] = useState('factor');
  const [texts, bind] = useTexts({ given: { note: props.note } });
  const sharing = scope.stores === null ? 'shared among the stores' : 'in each ticked store';
  const field = kind === 'factor'
    ? { label: 'Factor', rules: {}, hint: '1.5 is half as much again, and 0.8 a fifth less.' }
    : { label: 'Units', rules: { min: -Infinity }, hint: `Each ${period}, ${sharing}. A minus takes them off.` };

  async function save() {
    const { from, until } = scope;
    const given = { [kind]: readNumber(texts.given[kind], field.rules).value, note: texts.given.note?.trim() };
    // The same adjustment again changes nothing, so a second try after a failure halfway is safe.
    for (const store of storesIn(scope))
      await postJson(address('/ui/product/adjustments', { id }), { store, from, until, ...given });
    onChange();
  }
  return html`
    <${FormDialog} title="Adjust the forecast" yes="Add and plan again" onSave=${save} onClose=${onClose}>
      <${ScopeFields} ...${props} scope=${scope} onScope=${setScope} />
      <div class="fields">
        <${SelectField} label="Adjust by" options=${[['factor', 'A factor'], ['units', 'Units']]} value=${kind}
          onChange=${setKind} />
        <${NumberField} ...${field} required ...${bind('given', kind)} />
      </div>
      <${TextField} label="Note" hint="Why, for whoever reads this later." ...${bind('given', 'note')} />
    <//>`;
}
