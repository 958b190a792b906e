// @ts-check
import { useAction } from '../lib/hooks.js';
import { html, useId, useLayoutEffect, useRef, useState } from '../lib/ui.js';
import { Failure } from './feedback.js';
import { Form, Submit } from './forms.js';

/**
 * Is open for as long as it is rendered.
 * @param {{ title: string, onClose: () => void, children: unknown }} props
 */
export function Dialog({ title, onClose, children }) {
  const [dialog, id] = [useRef(), useId()];
  useLayoutEffect(() => dialog.current.showModal(), []);
  return html`
    <dialog ref=${dialog} aria-labelledby=${id} onClose=${onClose}>
      <div class="stack">
        <h2 id=${id}>${title}</h2>
        ${children}
      </div>
    </dialog>`;
}

/**
 * Closes the dialog that it stands in, which gives the focus back to where it was.
 * @param {{ kind?: string, onClick?: () => void, children: unknown }} props
 */
export function Close({ kind, onClick, children }) {
  /** @param {{ currentTarget: HTMLElement }} event */
  function close({ currentTarget }) {
    onClick?.();
    currentTarget.closest('dialog')?.close();
  }
  return html`<button type="button" class=${kind} onClick=${close}>${children}</button>`;
}

/**
 * Closes once `onSave` has succeeded. If that fails, the reason is shown and the fields stay as they were typed.
 * @param {{ title: string, yes: string, onSave: () => Promise<unknown>, onClose: () => void, children: unknown }} props
 */
export function FormDialog({ title, yes, onSave, onClose, children }) {
  const save = useAction(async (/** @type {HTMLFormElement} */ form) => {
    await onSave();
    form.closest('dialog')?.close();
  });
  return html`
    <${Dialog} title=${title} onClose=${onClose}>
      <${Form} action=${save}>
        ${children}
        <${Failure} error=${save.error} />
        <div class="row end"><${Close}>Cancel<//><${Submit} action=${save} busy="Saving…">${yes}<//></div>
      <//>
    <//>`;
}

/**
 * A button, and the dialog that it opens. That is given the other properties.
 * @param {{ label: string, name?: string, kind?: string, dialog: unknown }} props `name` tells it from its likes.
 */
export function Opener({ label, name, kind = 'small', dialog, ...props }) {
  const [isOpen, setOpen] = useState(false);
  return html`
    <button class=${kind} aria-label=${name} onClick=${() => setOpen(true)}>${label}</button>
    ${isOpen && html`<${dialog} ...${props} onClose=${() => setOpen(false)} />`}`;
}
