import { hideUrlSecrets } from "@procura/sdk/internal/light";
import { type LevelWithSilent, type Logger, pino } from "pino";

export type { Logger };

export type LoggerOptions = {
  /** Defaults to `info`. */
  level?: LevelWithSilent;
  /** Defaults to standard error. */
  destination?: { write(line: string): unknown };
};

const SECRET_NAME =
  /password|passphrase|secret|mnemonic|seed|authorization$|cookie|(private|api)[-_]?key|(access|auth|bearer)[-_]?token/i;
const MAX_DEPTH = 8;

/** JSON lines. Fields with a secret's name are hidden at any depth, and URLs are cut down to their origin. */
export function createLogger({ level = "info", destination = process.stderr }: LoggerOptions = {}): Logger {
  const logger = pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // Errors are already plain objects by then.
      serializers: { err: (error) => error },
      hooks: {
        logMethod(args, log) {
          const [first, ...rest] = args as unknown[];
          const given = first instanceof Error ? [{ err: first }, ...(rest.length > 0 ? rest : [first.message])] : args;
          log.apply(this, given.map((value) => redact(value, 0)) as typeof args);
        },
      },
    },
    destination,
  );
  // pino has no hook for a child's bindings. Children inherit this method.
  const { child } = logger;
  logger.child = function (this: Logger, bindings: object, options?: object) {
    return child.call(this, redact(bindings, 0) as object, options);
  } as Logger["child"];
  return logger;
}

function redact(value: unknown, depth: number): unknown {
  if (typeof value === "string" || value instanceof URL) return hideUrlSecrets(String(value));
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (value instanceof Uint8Array) return `[${value.length} bytes]`;
  if (depth >= MAX_DEPTH) return "[too deep]";
  if (Array.isArray(value)) return value.map((item) => redact(item, depth + 1));
  const fields = Object.entries(value instanceof Error ? describeError(value) : value);
  return Object.fromEntries(
    fields.map(([name, field]) => [name, SECRET_NAME.test(name) ? "[hidden]" : redact(field, depth + 1)]),
  );
}

/** Libraries hang whole requests on their errors, so only these fields are kept. */
function describeError(error: Error): object {
  const { name, message, stack, cause, code } = error as NodeJS.ErrnoException;
  return { type: name, code, message, stack, cause };
}
