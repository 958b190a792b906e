// @ts-check
import { amount } from '../lib/format.js';
import { useAction, useData } from '../lib/hooks.js';
import { putJson, send } from '../lib/http.js';
import { readNumber, writeNumber } from '../lib/numbers.js';
import { html, useState } from '../lib/ui.js';
import { FormDialog, Opener } from '../parts/dialog.js';
import { Failure } from '../parts/feedback.js';
import { NumberField } from '../parts/forms.js';
import { useFieldProblems } from '../terms/problems.js';

const Path = '/api/budget';

/**
 * The most that today's orders from all suppliers may be worth together.
 * @param {{ live: object }} props When to load it again, as for `useData`.
 */
export function Budget({ live }) {
  const { data, error, reload } = useData(Path, live);
  const remove = useAction(() => send(Path, { method: 'DELETE' }).then(reload));
  const isSet = typeof data?.budget === 'number';
  return html`
    ${data && html`
      <div class="row" role="group" aria-label="Budget">
        <p class="hint">Budget for all suppliers: <b>${isSet ? amount(data.budget) : 'none'}</b></p>
        <${Opener} label=${isSet ? 'Change the budget…' : 'Set a budget…'} dialog=${BudgetDialog} budget=${data.budget}
          onSaved=${reload} />
        ${isSet && html`<button class="small" onClick=${() => remove.run()}>Remove the budget</button>`}
      </div>`}
    <${Failure} error=${remove.error ?? error} />`;
}

/** @param {{ budget: number | null, onSaved: () => void, onClose: () => void }} props */
function BudgetDialog({ budget, onSaved, onClose }) {
  const [text, setText] = useState(budget === null ? '' : writeNumber(budget));
  const { problemOf, attempt } = useFieldProblems(['budget']);
  const save = () => attempt(putJson(Path, { budget: readNumber(text).value })).then(onSaved);
  return html`
    <${FormDialog} title="Budget for all suppliers" yes="Save" onSave=${save} onClose=${onClose}>
      <${NumberField} label="Most that today's orders may be worth" required rules=${{}} text=${text} onText=${setText}
        hint="The packs that are needed least are cut first. It holds until you remove it."
        problem=${problemOf('budget')} />
    <//>`;
}
