// @ts-check
import { tenths } from '../lib/format.js';
import { html, useState } from '../lib/ui.js';

/**
 * Takes files by a drop, a click or the keyboard: its input lies unseen over the whole zone.
 * @param {{ label: string, slim?: boolean, multiple?: boolean, onFiles: (files: File[]) => void, children: unknown }} props
 */
export function DropZone({ label, slim, multiple, onFiles, children }) {
  const [over, setOver] = useState(false);
  /** @param {{ target: HTMLInputElement }} event */
  function choose({ target }) {
    if (target.files?.length) onFiles([...target.files]);
    target.value = ''; // So that the same file can be chosen again once it is corrected.
  }
  const leave = () => setOver(false);
  return html`
    <label class="drop ${over ? 'over' : ''} ${slim ? 'slim' : ''}">
      <input type="file" multiple=${multiple} aria-label=${label} onChange=${choose}
        onDragEnter=${() => setOver(true)} onDragLeave=${leave} onDrop=${leave} />
      ${children}
    </label>`;
}

/** @param {File} file */
export const sizeOf = ({ size }) => (size < 2 ** 20 ? `${tenths(size / 1024)} KB` : `${tenths(size / 2 ** 20)} MB`);
