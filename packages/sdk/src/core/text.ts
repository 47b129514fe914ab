// Controls (escape sequences start with one), line separators, lone surrogates and what reorders or hides text.
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\u2060\ufeff]/gu;

/** Makes others' text safe to print on one line of a terminal, by spelling out control characters as `\u001b`. */
export function terminalSafe(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Others' text as it appears in an error message: quoted, safe to print and short. */
export function quote(text: string, maxLength = 80): string {
  return `"${terminalSafe(text.length > maxLength ? `${text.slice(0, maxLength)}…` : text)}"`;
}
