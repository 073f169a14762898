export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.querySelector<Kind>(`#${id}`);
  if (!element) throw new Error(`the page has no element "${id}"`);
  return element;
}

/** Messages quote the document, so they are set as text and never as markup. */
export function textElement(className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement("span"), { className, textContent });
}
