/** Elements are built from nodes and strings, never from markup, so text from a link stays text. */

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number>>;

export const present = (children: readonly Child[]): (Node | string)[] =>
  children.filter((child) => child !== false && child !== undefined);

function filled<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...present(children));
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Attributes,
  ...children: Child[]
): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function mathml(tag: keyof MathMLElementTagNameMap, ...children: Child[]): MathMLElement {
  return filled(document.createElementNS("http://www.w3.org/1998/Math/MathML", tag), {}, children);
}

export function button(attributes: Attributes, label: Child, action: () => void): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

export const section = (id: string, title: string, ...children: Child[]): HTMLElement =>
  html("section", { id }, html("h2", {}, title), ...children);

export const byId = <E extends HTMLElement = HTMLElement>(id: string): E => document.getElementById(id) as E;
