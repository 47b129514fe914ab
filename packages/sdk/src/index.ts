export type { Clock } from "./core/clock.js";
export { type ErrorKind, ProcuraError } from "./core/errors.js";
export type { SigningClient } from "./core/transaction.js";
