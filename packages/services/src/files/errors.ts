import { inputError, ProcuraError, terminalSafe } from "@procura/sdk/internal/light";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** A path as it appears in messages. A private key given in place of a path is not repeated. */
export function nameOf(path: string): string {
  if (path === "-") return "standard input";
  return /^(0x)?[0-9a-f]{60,}$/i.test(path.trim()) ? "a path that looks like a key" : terminalSafe(path);
}

export function fileError(action: "read" | "write", path: string, error: unknown): ProcuraError {
  if (error instanceof ProcuraError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  const failure = action === "write" ? "FILE_UNWRITABLE" : code === "ENOENT" ? "FILE_NOT_FOUND" : "FILE_UNREADABLE";
  return inputError(failure, `cannot ${action} ${nameOf(path)}: ${REASONS[code] ?? (code || message)}`);
}
