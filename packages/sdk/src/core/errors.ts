/**
 * Whose move it is after an error: `input` cannot be used as given, `refused` was understood and denied or found
 * invalid, and `unavailable` is a dependency that failed and may work on another try.
 */
export type ErrorKind = "input" | "refused" | "unavailable";

export type ProcuraErrorOptions = {
  /** Defaults to `refused`. */
  kind?: ErrorKind;
  /** The values behind the message, for programs. Never a secret. */
  details?: Readonly<Record<string, unknown>>;
  cause?: unknown;
};

const BRAND = Symbol.for("procura.error");

/** Every error that Procura throws. Match on `code`, which is stable; `message` is for people and may be reworded. */
export class ProcuraError extends Error {
  override readonly name: string = "ProcuraError";
  readonly code: string;
  readonly kind: ErrorKind;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: string, message: string, { kind = "refused", details = {}, cause }: ProcuraErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.kind = kind;
    this.details = details;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A program can load both the ESM and the CommonJS build; `instanceof` holds across the two. */
  static override [Symbol.hasInstance](value: unknown): value is ProcuraError {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** An error for a value that the caller must correct. */
export function inputError(code: string, message: string, cause?: unknown): ProcuraError {
  return new ProcuraError(code, message, { kind: "input", cause });
}
