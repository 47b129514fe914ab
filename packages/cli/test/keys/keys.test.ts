import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { writeKeystore } from "@procura/services/signers";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura, startProcura } from "../support/cli.js";

const KEY = `0x${"0".repeat(63)}1`;
const ADDRESS = "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf";
const env = { PROCURA_PASSWORD: "hunter2" };

const newPath = () => join(scratchFolder(), "key.json");
const terminal = () => Object.assign(new PassThrough(), { isTTY: true });

it("creates a keystore at full strength, opens it, and will not replace it", async () => {
  const file = newPath();
  const { json } = await procura(["keys", "create", file, "--json"], { env });
  expect(JSON.parse(readFileSync(file, "utf8")).crypto.kdfparams).toMatchObject({ n: 2 ** 17, r: 8, p: 1 });
  expect(await procura(["keys", "create", file, "--json"], { env })).toMatchObject({
    code: 2,
    json: { error: { code: "FILE_EXISTS" } },
  });
  const opened = await procura(["keys", "address"], { env: { ...env, PROCURA_SIGNER: `keystore:${file}` } });
  expect(opened).toMatchObject({ code: 0, stdout: `${json.address}\n` });
});

it("imports a key that PowerShell piped in", async () => {
  const stdin = Buffer.from(`\ufeff${KEY.slice(2)}\r\n`, "utf16le");
  expect(await procura(["keys", "import", newPath()], { env, stdin })).toMatchObject({
    code: 0,
    stdout: `${ADDRESS}\n`,
  });
});

// The first test of RFC 8032, section 7.1, and Alice's key in RFC 7748, section 6.1.
it.each([
  [
    "ed25519",
    "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60",
    "0xd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a",
  ],
  [
    "x25519",
    "77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a",
    "0x8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a",
  ],
])("imports an %s seed from the environment", async (type, SEED, publicKey) => {
  const rest = [newPath(), "--type", type, "--json"];
  const imported = await procura(["keys", "import", ...rest, "--from-env", "SEED"], { env: { ...env, SEED } });
  const opened = await procura(["keys", "public", ...rest], { env });
  expect([imported.json.publicKey, opened.json.publicKey]).toEqual([publicKey, publicKey]);
});

it("takes the key from PROCURA_PRIVATE_KEY by default", async () => {
  expect((await procura(["keys", "address"], { env: { PROCURA_PRIVATE_KEY: KEY } })).stdout).toBe(`${ADDRESS}\n`);
  expect(await procura(["keys", "address"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("PROCURA_PRIVATE_KEY is not set"),
  });
});

it("takes the password from a file or a hidden prompt, and otherwise says how to give it", async () => {
  const [file, passwordFile] = [newPath(), newPath()];
  await writeKeystore(file, KEY, " hunter2 ", { cost: 16 });
  writeFileSync(passwordFile, "\ufeff hunter2 \r\n");
  const address = ["keys", "address", "--signer", file];
  expect((await procura([...address, "--password-file", passwordFile], { env })).stdout).toBe(`${ADDRESS}\n`);
  expect(await procura(address)).toMatchObject({ code: 2, stderr: expect.stringContaining("set PROCURA_PASSWORD") });
  const piped = async (stdin) => (await procura([...address, "--password-file", "-"], { stdin })).stderr;
  expect(await piped("hunter2 \n")).toContain("ends with white space");
  expect(await piped("\n hunter2 ")).toContain("first line of --password-file is empty");

  const stdin = terminal();
  const prompted = startProcura(address, { stdin });
  await prompted.waitFor(/Password/);
  stdin.write(" hunter3\u007f2 \r");
  expect(await prompted.finished).toMatchObject({ stdout: `${ADDRESS}\n`, stderr: `Password for ${file}: \n` });
});

it.each([
  ["a second password that differs", "two\r", 2],
  ["Ctrl-C", "\u0003", 1],
])("writes nothing after %s", async (_, typed, code) => {
  const [file, stdin] = [newPath(), terminal()];
  const command = startProcura(["keys", "create", file], { stdin });
  await command.waitFor(/New password/);
  stdin.write("one\r");
  await command.waitFor(/again/);
  stdin.write(typed);
  expect([(await command.finished).code, existsSync(file)]).toEqual([code, false]);
});

it.each([
  [["address", "--signer", KEY], ""],
  [["import", "unwritten.json", "--from-env", KEY], ""],
  [["import", "unwritten.json"], `${KEY}0`],
  [["import", "unwritten.json", KEY], ""],
  [["import", KEY], KEY],
])("refuses misplaced key %# without printing it", async (args, stdin) => {
  const { code, stdout, stderr } = await procura(["keys", ...args], { env, stdin });
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).not.toContain(KEY.slice(2));
});
