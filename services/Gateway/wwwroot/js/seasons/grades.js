import { postJson } from '../lib/http.js';

/** A season's two products, as pairs of field name and label. */
export const grades = [['premium', 'Premium'], ['standard', 'Standard']];

/** A `{premium, standard}` pair. */
export const byGrade = valueOf => Object.fromEntries(grades.map(([grade]) => [grade, valueOf(grade)]));

export const saveSeason = (id, definition) => postJson(`/api/seasons/${encodeURIComponent(id)}`, definition, { method: 'PUT' });
