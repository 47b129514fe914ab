import { inputError, quote } from "@procura/sdk/internal/light";
import { readBytesFile, readTextFile } from "@procura/services/internal/files";
import type { Context } from "../../context.js";

export type RequestOptions = { request?: string; header?: string[]; data?: string; dataBinary?: string };

export const MAX_BODY_BYTES = 64 * 1024 * 1024;

/** Makes a request of curl's flags. */
export async function readRequest(context: Context, url: string, options: RequestOptions): Promise<Request> {
  const target = URL.canParse(url.trim()) ? new URL(url.trim()) : undefined;
  if (!/^https?:$/.test(target?.protocol ?? "") || target?.username || target?.password) {
    throw inputError("REQUEST_INVALID", "the URL must start with http:// or https://, and hold no user or password");
  }
  const body = await readData(context, options);
  const headers = await readHeaders(context, options.header ?? []);
  if (body !== undefined && !headers.has("content-type")) {
    headers.set("content-type", isJson(body) ? "application/json" : "application/x-www-form-urlencoded");
  }
  const method = options.request?.trim().toUpperCase() ?? (body === undefined ? "GET" : "POST");
  try {
    return new Request(target as URL, { method, headers, body });
  } catch {
    throw inputError("REQUEST_INVALID", `cannot send a ${quote(method)} request${body ? " with a body" : ""}`);
  }
}

async function readData(
  { io }: Context,
  { data, dataBinary }: RequestOptions,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const given = data ?? dataBinary;
  if (!given?.startsWith("@")) return given === undefined ? undefined : Buffer.from(given);
  const reading = { stdin: io.stdin, maxBytes: MAX_BODY_BYTES };
  if (data === undefined) return Buffer.from(await readBytesFile(given.slice(1), reading));
  return Buffer.from((await readTextFile(given.slice(1), reading)).replace(/\n+$/, ""));
}

async function readHeaders({ io }: Context, given: readonly string[]): Promise<Headers> {
  const headers = new Headers();
  for (const [at, entry] of given.entries()) {
    const lines = entry.startsWith("@")
      ? (await readTextFile(entry.slice(1), { stdin: io.stdin })).split("\n")
      : [entry];
    for (const line of lines.filter((text) => text.trim() !== "")) {
      const colon = line.indexOf(":");
      try {
        headers.append(line.slice(0, Math.max(colon, 0)).trim(), line.slice(colon + 1));
      } catch {
        // The header is not repeated: it may hold a key.
        throw inputError(
          "REQUEST_INVALID",
          `--header number ${at + 1} must be "Name: value", in Latin characters on one line`,
        );
      }
    }
  }
  return headers;
}

function isJson(body: Buffer): boolean {
  try {
    return typeof JSON.parse(body.toString()) === "object";
  } catch {
    return false;
  }
}
