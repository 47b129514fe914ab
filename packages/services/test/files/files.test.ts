import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import {
  readExactJsonFile,
  readJsonFile,
  readLines,
  readTextFile,
  writeFileAtomically,
} from "../../src/internal/files/index.js";
import { scratchFolder } from "../support/scratch.js";

const TEXT = '{\n\n"name": "Zoë 🙂", "size": 18446744073709551615}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_AS = {
  "UTF-8": Buffer.from(TEXT),
  "UTF-8 with a mark and CRLF": Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`),
  "UTF-8 with CR": Buffer.from(TEXT.replaceAll("\n", "\r")),
  "UTF-16LE": utf16(TEXT),
  "UTF-16LE with a mark": utf16(`\ufeff${TEXT}`),
  "UTF-16BE": utf16(TEXT).swap16(),
  "UTF-16BE with a mark": utf16(`\ufeff${TEXT}`).swap16(),
};

function fileOf(content) {
  const path = join(scratchFolder(), "input.json");
  writeFileSync(path, content);
  return path;
}

const linesOf = (path, options) => Readable.from(readLines(path, options)).toArray();
const refusal = (code, message) => ({ code, kind: "input", message: expect.stringMatching(message) });

describe("reading", () => {
  it.each(Object.entries(SAVED_AS))("reads %s like a clean file", async (_, bytes) => {
    const path = fileOf(bytes);
    expect(await readTextFile(path)).toBe(TEXT);
    expect(await readJsonFile(path)).toEqual({ name: "Zoë 🙂", size: 2n ** 64n - 1n });
    const byteByByte = Readable.from([...bytes].map((byte) => Buffer.of(byte)));
    expect(await linesOf("-", { stdin: byteByByte })).toEqual(TEXT.split("\n").slice(0, -1));
  });

  it("reads standard input, and keeps number text on request", async () => {
    expect(String(await readExactJsonFile("-", { stdin: Readable.from(["1.", "0"]) }))).toBe("1.0");
  });

  it.each([
    ["a legacy code page", Buffer.from('{\n"name": "Zoë"}', "latin1"), "ENCODING_INVALID", /UTF-8 on line 2/],
    ["UTF-32", Buffer.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), "ENCODING_INVALID", /UTF-32/],
    ["an empty file", " \n", "JSON_INVALID", /input.json is empty/],
    ["broken JSON", '{\r\n"a" 1}', "JSON_INVALID", /input.json .* line 2, column 5/],
  ])("names the cause for %s", async (_, content, code, message) => {
    await expect(readJsonFile(fileOf(content))).rejects.toMatchObject(refusal(code, message));
  });

  it("names a missing file and a folder, but not a key given as a path", async () => {
    const folder = scratchFolder();
    await expect(readTextFile(join(folder, "a"))).rejects.toMatchObject(refusal("FILE_NOT_FOUND", /no such file/));
    await expect(readTextFile(folder)).rejects.toMatchObject(refusal("FILE_UNREADABLE", /is a folder/));
    await expect(readTextFile("ab".repeat(32))).rejects.toThrow(/^cannot read a path that looks like a key/);
  });

  it("stops reading endless input", async () => {
    const endless = () =>
      new Readable({
        read() {
          this.push("x".repeat(1000));
        },
      });
    await expect(readTextFile("-", { stdin: endless() })).rejects.toMatchObject(refusal("INPUT_TOO_LARGE", /1048576/));
    await expect(linesOf("-", { stdin: endless(), maxBytes: 5000 })).rejects.toThrow(/line 1 of standard input/);
  });

  it("limits a line and not the file", async () => {
    expect(await linesOf(fileOf("ab\r\ncd\nef"), { maxBytes: 2 })).toEqual(["ab", "cd", "ef"]);
    await expect(linesOf(fileOf("ab\ncde\n"), { maxBytes: 2 })).rejects.toThrow(/line 2 of/);
    await expect(linesOf(fileOf(Buffer.of(0x61, 0xe9)))).rejects.toMatchObject({ code: "ENCODING_INVALID" });
  });
});

describe("writeFileAtomically", () => {
  it("lets one of several writers make a private file, and leaves nothing else", async () => {
    const folder = join(scratchFolder(), "new");
    const path = join(folder, "key.json");
    const write = (text) =>
      writeFileAtomically(path, text).then(
        () => text,
        ({ code }) => code,
      );
    const outcomes = await Promise.all(["a", "b", "c"].map(write));
    expect(outcomes.filter((outcome) => outcome !== "FILE_EXISTS")).toEqual([readFileSync(path, "utf8")]);
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(readdirSync(folder)).toEqual(["key.json"]);
  });

  it("replaces a file on request", async () => {
    const path = fileOf("old");
    await writeFileAtomically(path, "new", { overwrite: true });
    expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["new", 0o600]);
  });

  it("names a path that cannot be written", async () => {
    const write = writeFileAtomically(join(fileOf(""), "below"), "");
    await expect(write).rejects.toMatchObject(refusal("FILE_UNWRITABLE", /not a folder/));
    await expect(writeFileAtomically("-", "")).rejects.toMatchObject(refusal("FILE_UNWRITABLE", /name a file/));
  });
});
