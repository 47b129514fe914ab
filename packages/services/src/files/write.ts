import { randomUUID } from "node:crypto";
import { link, lstat, mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { inputError, type ProcuraError } from "@procura/sdk/internal/light";
import { fileError, nameOf } from "./errors.js";

type Content = string | Uint8Array | AsyncIterable<string>;

export type WriteOptions = {
  /** Whether a file at the path is replaced. By default it is kept, and the write fails with `FILE_EXISTS`. */
  overwrite?: boolean;
  /** Defaults to 0600: only the owner may read it. */
  mode?: number;
};

/** Writes a whole file or nothing, also across a crash, and makes missing folders. */
export async function writeFileAtomically(path: string, data: Content, options: WriteOptions = {}): Promise<void> {
  const { overwrite = false, mode = 0o600 } = options;
  // The readers take "-" for standard input, so such a file could not be read back by that name.
  if (path === "-") throw inputError("FILE_UNWRITABLE", 'cannot write to "-"; name a file');
  const folder = dirname(path);
  const temporary = join(folder, `.procura-${randomUUID()}.tmp`);
  try {
    await mkdir(folder, { recursive: true, mode: mode & 0o044 ? 0o755 : 0o700 });
    await writeAndSync(temporary, data, mode);
    // Unlike a check before a rename, a link fails on an existing file with no race.
    await (overwrite ? rename : link)(temporary, path);
    await syncFolder(folder);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST") throw fileError("write", path, error);
    if (syscall !== "link") throw fileError("write", path, { code: "ENOTDIR" });
    throw alreadyExists(path);
  } finally {
    await rm(temporary, { force: true }).catch(() => {});
  }
}

/** Gives the refusal of `writeFileAtomically` early, before a password is asked for. */
export async function refuseExisting(path: string): Promise<void> {
  if (await lstat(path).catch(() => false)) throw alreadyExists(path);
}

function alreadyExists(path: string): ProcuraError {
  return inputError("FILE_EXISTS", `${nameOf(path)} already exists and was left as it is; choose another path`);
}

async function writeAndSync(path: string, data: Content, mode: number): Promise<void> {
  const file = await open(path, "wx", mode);
  try {
    await writeFile(file, data);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Makes the new name durable. Windows cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}
