import { createReadStream } from "node:fs";
import {
  DEFAULT_MAX_BYTES,
  type ExactJson,
  inputError,
  type Json,
  type JsonOptions,
  parseExactJson,
  parseJson,
  tooLarge,
} from "@procura/sdk/internal/light";
import { decodeText } from "./decode.js";
import { fileError, nameOf } from "./errors.js";

export type ReadOptions = {
  /** Defaults to 1 MiB. */
  maxBytes?: number;
  /** What the path `-` reads. Defaults to this process's standard input. */
  stdin?: AsyncIterable<Uint8Array | string>;
};

/** Reads a file, or standard input for `-`, and stops as soon as it exceeds the limit. */
export async function readBytesFile(path: string, options: ReadOptions = {}): Promise<Uint8Array> {
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readChunks(path, options)) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(nameOf(path), maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a user's text file however it was saved: UTF-8 or UTF-16, with or without a mark, with any line ends. */
export async function readTextFile(path: string, options: ReadOptions = {}): Promise<string> {
  return decodeText(await readBytesFile(path, options), nameOf(path));
}

/** Reads a user's JSON file strictly. An integer beyond 2^53 becomes a `bigint`. */
export function readJsonFile(path: string, options: ReadOptions = {}): Promise<Json> {
  return readWith(parseJson, path, options);
}

/** Reads a user's JSON file strictly, and keeps each number's text, for formats that sign it. */
export function readExactJsonFile(path: string, options: ReadOptions = {}): Promise<ExactJson> {
  return readWith(parseExactJson, path, options);
}

export async function* readChunks(path: string, { stdin }: ReadOptions): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of path === "-" ? (stdin ?? process.stdin) : createReadStream(path)) {
      yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
}

async function readWith<T>(
  parse: (text: string, options: JsonOptions) => T,
  path: string,
  options: ReadOptions,
): Promise<T> {
  const text = await readTextFile(path, options);
  if (text.trim() === "") throw inputError("JSON_INVALID", `${nameOf(path)} is empty, where JSON was expected`);
  // The size was checked on the bytes as they were saved.
  return parse(text, { name: nameOf(path), maxBytes: Number.POSITIVE_INFINITY });
}
