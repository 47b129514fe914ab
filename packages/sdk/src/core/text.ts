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

/** Cuts each URL in a text down to its origin: RPC providers and webhooks put their keys in the path or the query. */
export function hideUrlSecrets(text: string): string {
  return text.replace(
    /:\/\/(?:[^\s/]*@)?([^\s/?#"]*)([^\s"]*)/g,
    (_, host, rest) => `://${host}${rest.length > 1 ? "/…" : rest}`,
  );
}
