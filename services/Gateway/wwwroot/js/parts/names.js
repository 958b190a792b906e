import { ago, dateAndTime } from '../lib/format.js';
import { address } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';

/** A link to a product or a season. <bdi> keeps a right-to-left name from reordering the words around it. */
export const SubjectLink = ({ kind, id }) => html`<a href=${address(`/${kind}`, { id })}><bdi>${id}</bdi></a>`;

/** How long ago, kept up to date. */
export function Ago({ time }) {
  const [, refresh] = useState();
  useEffect(() => {
    const timer = setInterval(() => refresh({}), 30_000);
    return () => clearInterval(timer);
  }, []);
  return html`<time datetime=${time} title=${dateAndTime(time)}>${ago(time)}</time>`;
}
