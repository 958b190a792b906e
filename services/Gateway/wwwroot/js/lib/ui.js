// The libraries that index.html loads. A value put into an html`` template is always text, never markup.
export const { render } = window.preact;
export const { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } = window.preactHooks;
export const html = window.htm.bind(window.preact.h);
export const { uPlot } = window;
