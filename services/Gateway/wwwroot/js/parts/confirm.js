// @ts-check
import { html, useId, useLayoutEffect, useRef } from '../lib/ui.js';

/**
 * A question that is open for as long as it is rendered.
 * @param {{ title: string, yes: string, onYes: () => void, onClose: () => void, children: unknown }} props
 */
export function Confirm({ title, yes, onYes, onClose, children }) {
  const [dialog, id] = [useRef(), useId()];
  useLayoutEffect(() => dialog.current.showModal(), []);
  function agree() {
    onYes();
    dialog.current.close();
  }
  return html`
    <dialog ref=${dialog} aria-labelledby=${id} onClose=${onClose}>
      <div class="stack">
        <h2 id=${id}>${title}</h2>
        ${children}
        <div class="row end">
          <button onClick=${() => dialog.current.close()}>Cancel</button>
          <button class="primary" onClick=${agree}>${yes}</button>
        </div>
      </div>
    </dialog>`;
}
