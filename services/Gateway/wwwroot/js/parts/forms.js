import { readNumber } from '../lib/numbers.js';
import { html, useId, useLayoutEffect, useRef, useState } from '../lib/ui.js';

/** Runs an action of `useAction` once all fields are valid. */
export function Form({ action, children }) {
  function submit(event) {
    event.preventDefault();
    if (!action.busy) action.run(event.target);
  }
  // The browser cannot point at a field that is folded away.
  const unfold = event => event.target.closest('details')?.setAttribute('open', '');
  return html`<form class="stack" onSubmit=${submit} onInvalidCapture=${unfold}>${children}</form>`;
}

// A button that is "disabled" would lose the keyboard's focus.
export const Submit = ({ action, busy, children }) => html`<button class="primary" aria-disabled=${Boolean(action.busy)}>${action.busy ? busy : children}</button>`;

/** A label, a control and an explanation. `control` is given the attributes that tie them together. */
export function Field({ label, hint, unit, problem, control }) {
  const id = useId();
  const described = [problem && `${id}-problem`, hint && `${id}-hint`].filter(each => each).join(' ');
  return html`
    <div class="field">
      <label for=${id}>${label}${unit && html` <span class="muted">${unit}</span>`}</label>
      ${control({ id, 'aria-describedby': described || undefined, 'aria-invalid': problem ? true : undefined })}
      <${FieldProblem} id="${id}-problem" problem=${problem} />
      ${hint && html`<p class="hint" id="${id}-hint">${hint}</p>`}
    </div>`;
}

/** What the server said against a field. */
export function FieldProblem({ id, problem }) {
  const text = useRef();
  useLayoutEffect(() => {
    text.current?.scrollIntoView({ block: 'nearest' });
  }, [problem]);
  return problem && html`<p class="hint problem" id=${id} ref=${text} role="alert">${problem}</p>`;
}

/** `options` are pairs of value and label. */
export const Select = ({ options, value, onChange, ...attributes }) => html`
  <select ...${attributes} onChange=${event => onChange(options[event.target.selectedIndex][0])}>
    ${options.map(([each, label]) => html`<option selected=${each === value}>${label}</option>`)}
  </select>`;

export const SelectField = ({ label, hint, ...select }) =>
  html`<${Field} label=${label} hint=${hint} control=${props => html`<${Select} ...${props} ...${select} />`} />`;

/** Holds text, and keeps its form from being sent until that is a number within `rules`. */
export function NumberInput({ text = '', onText, rules, ...attributes }) {
  const input = useRef();
  const problem = text.trim() ? readNumber(text, rules).problem ?? '' : '';
  useLayoutEffect(() => input.current.setCustomValidity(problem), [problem]);
  return html`
    <input ...${attributes} ref=${input} inputmode=${rules.min < 0 ? 'text' : 'decimal'} autocomplete="off" value=${text}
      aria-invalid=${Boolean(problem || attributes['aria-invalid'])}
      pattern=".*\\S.*" onInput=${event => onText(event.target.value)} />`;
}

export const NumberField = ({ label, hint, unit, problem, ...input }) => html`
  <${Field} label=${label} hint=${hint} unit=${unit} problem=${problem}
    control=${props => html`<${NumberInput} ...${props} ...${input} />`} />`;

/** A form's texts by group and name, a function that gives a `NumberInput` its place among them, and one that replaces them all. */
export function useTexts(initial = {}) {
  const [texts, setTexts] = useState(initial);
  const bind = (group, name) => ({
    text: texts[group]?.[name],
    onText: text => setTexts(before => ({ ...before, [group]: { ...before[group], [name]: text } })),
  });
  return [texts, bind, setTexts];
}
