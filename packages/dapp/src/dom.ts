import { BaseError, HttpRequestError, TimeoutError } from "viem";

export type Child = Node | string | false | undefined;

type Attributes = Record<string, string | number | boolean | undefined>;

/** The only way that this page makes markup. A string child is always a text node, so others' text stays text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/** Replaces an element's content. Keyboard focus stays on the control with the same id. */
export function fill(element: Element, ...children: Child[]): void {
  const focused = element.contains(document.activeElement) ? document.activeElement?.id : undefined;
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  if (focused) document.getElementById(focused)?.focus();
}

export function button(label: string, onClick: () => unknown, attributes: Attributes = {}): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

export function section(id: string, title: string, ...children: Child[]): HTMLElement {
  const heading = h("h2", { id: `${id}-title`, tabindex: -1 }, title);
  return h("section", { id, "aria-labelledby": heading.id }, heading, ...children);
}

export function facts(entries: Record<string, Child>): HTMLElement {
  const present = Object.entries(entries).filter(([, value]) => value);
  return h("dl", {}, ...present.flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
}

export function table(caption: string, header: string[], rows: Child[][]): HTMLElement {
  const head = h("tr", {}, ...header.map((name) => h("th", { scope: "col" }, name)));
  const body = rows.map((cells) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell))));
  const content = h("table", {}, h("caption", {}, caption), h("thead", {}, head), h("tbody", {}, ...body));
  return h("div", { class: "scrolls", tabindex: 0, role: "region", "aria-label": caption }, content);
}

export function hint(text: string): HTMLElement {
  return h("p", { class: "hint" }, text);
}

export function problem(error: unknown): HTMLElement {
  const message = explain(error);
  return h("p", { class: "problem", role: "alert" }, message.charAt(0).toUpperCase() + message.slice(1));
}

function explain(error: unknown): string {
  if (!(error instanceof BaseError)) return String(Object(error).message ?? error);
  const isOutage = error.walk((cause) => cause instanceof HttpRequestError || cause instanceof TimeoutError);
  return isOutage ? "The chain's node does not answer." : error.shortMessage;
}
