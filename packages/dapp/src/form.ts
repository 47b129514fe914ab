import { button, type Child, fill, h, problem } from "./dom.js";

export type Field = { label: string; value?: string; help?: string; optional?: boolean; numeric?: boolean };

/** Reads one field through `parse`. If that throws, the error is shown with the field's label and the field gets focus. */
export type ReadField<Name> = <T>(name: Name, parse: (text: string) => T) => T;

export function form<Name extends string>(
  id: string,
  fields: Record<Name, Field>,
  submitLabel: string,
  submit: (read: ReadField<Name>) => Promise<Child>,
): HTMLFormElement {
  const outcome = h("div", { "aria-live": "polite" });
  const rows = Object.entries<Field>(fields).map(([name, field]) => row(`${id}-${name}`, field));
  const element = h("form", { novalidate: true, class: "stack" }, ...rows, h("button", {}, submitLabel), outcome);

  const read: ReadField<Name> = (name, parse) => {
    const input = document.getElementById(`${id}-${name}`) as HTMLInputElement;
    try {
      if (input.value.trim() === "" && !fields[name].optional) throw new Error("fill this in");
      return parse(input.value.trim());
    } catch (cause) {
      input.setAttribute("aria-invalid", "true");
      input.focus();
      throw new Error(`${fields[name].label}: ${(cause as Error).message}`, { cause });
    }
  };
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    for (const input of element.querySelectorAll("input")) input.removeAttribute("aria-invalid");
    void busy(element, outcome, () => submit(read));
  });
  return element;
}

/** Runs `task` unless one is under way in `container`, and shows its result or its error in `outcome`. */
export async function busy(container: HTMLElement, outcome: HTMLElement, task: () => Promise<Child>): Promise<void> {
  // Disabling the button instead would drop the keyboard's focus.
  if (container.dataset.busy) return;
  container.dataset.busy = "true";
  fill(outcome, h("p", { class: "hint" }, "Working… Your wallet may ask you to confirm."));
  fill(outcome, await task().catch(problem));
  delete container.dataset.busy;
}

/** Asks in a modal dialog. Cancel has the focus, so that a stray Enter signs nothing. */
export function confirm(title: string, action: string, ...content: Child[]): Promise<boolean> {
  const dialog = h("dialog", { "aria-labelledby": "dialog-title" });
  const cancel = button("Cancel", () => dialog.close(), { class: "quiet", autofocus: true });
  const actions = h(
    "div",
    { class: "row" },
    cancel,
    button(action, () => dialog.close("yes")),
  );
  fill(dialog, h("div", { class: "stack" }, h("h2", { id: "dialog-title" }, title), ...content, actions));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    });
  });
}

function row(id: string, { label, value, help, optional, numeric }: Field): HTMLElement {
  const attributes = { id, value, required: !optional, inputmode: numeric ? "decimal" : undefined };
  return h(
    "div",
    { class: "field" },
    h("label", { for: id }, optional ? `${label} (optional)` : label),
    h("input", { ...attributes, autocomplete: "off", spellcheck: "false", "aria-describedby": help && `${id}-help` }),
    help && h("small", { id: `${id}-help`, class: "hint" }, help),
  );
}
