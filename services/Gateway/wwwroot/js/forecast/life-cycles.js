// @ts-check
import { capitalized } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { CommandButton, useCommands } from '../lists/commands.js';
import { FormDialog, Opener } from '../parts/dialog.js';
import { Card } from '../parts/layout.js';
import { setLife, useLifeFields } from './life-fields.js';

/**
 * @typedef {import('./shapes.js').LifeCycle} LifeCycle
 * @typedef {{ id: string, stores: string[], onChange: () => void }} Props
 */

/** @param {Props & { lives: LifeCycle[] }} props */
export function LifeCycles({ lives, ...props }) {
  const [run, outcome] = useCommands(props.onChange);
  /** @param {LifeCycle} life */
  function row(life) {
    const where = life.store ?? 'all stores';
    const remove = {
      label: 'Remove',
      name: `Remove the start and end in ${where}`,
      send: () => setLife(props.id, { store: life.store }),
      question: { title: 'Remove this start and end?', text: `In ${where}: ${inWords(life)}.` },
    };
    return html`
      <li class="row listed" key=${life.store}>
        <div class="grow">
          <b><bdi>${life.store ?? 'All stores'}</bdi></b>
          <p class="muted"><bdi>${capitalized(inWords(life))}</bdi></p>
        </div>
        <${Opener} label="Change…" name="Change the start and end in ${where}" dialog=${LifeForm}
          ...${props} known=${life} />
        <${CommandButton} command=${remove} run=${run} />
      </li>`;
  }
  const set = html`
    <${Opener} label="Set…" name="Set a start or an end" dialog=${LifeForm} ...${props} known=${{}} lives=${lives} />`;
  return html`
    <${Card} title="Start and end" about="When it is on sale, and what it is like." actions=${set}>
      ${outcome}
      ${lives.length > 0 ? html`<ul class="rows long">${lives.map(row)}</ul>`
        : html`<p class="muted none">It is on sale in all its stores, with no end.</p>`}
    <//>`;
}

/** @param {LifeCycle} life */
function inWords({ startsOn, endsOn, likeProduct, likeStore, likeFactor }) {
  const span = [startsOn && `from ${startsOn}`, endsOn && `until ${endsOn}`].filter(Boolean).join(' ');
  const like = [likeProduct, likeStore].filter(Boolean).join(' in ');
  return [span && `on sale ${span}`, like && `like ${like}`, likeFactor && `× ${likeFactor}`].filter(Boolean).join(', ');
}

/** @param {Props & { known: LifeCycle, lives?: LifeCycle[], onClose: () => void }} props */
function LifeForm({ id, stores, known, lives, onChange, onClose }) {
  const [fields, save] = useLifeFields(known, stores);
  const title = 'store' in known ? `Start and end in ${known.store ?? 'all stores'}` : 'Set a start or an end';
  return html`
    <${FormDialog} title=${title} yes="Save and plan again" onSave=${() => save(id, lives).then(onChange)}
      onClose=${onClose}>
      ${fields}
    <//>`;
}
