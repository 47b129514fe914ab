import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  authorizeAtGateway,
  certificateFingerprint,
  createPresentation,
  extendChain,
  fromA1Json,
  toA1Json,
} from "@procura/sdk/negotiation";
import { writeSecretFile } from "@procura/services/signers";
import { describe, expect, it } from "vitest";
import { alice, bob, named, outcome, principal, T0, vectors } from "../../../sdk/test/negotiation/support.js";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura, startProcura } from "../support/cli.js";

const env = { PROCURA_PASSWORD: "correct horse battery staple" };
const run = (...argv) => procura(argv, { env });
const verify = (stdin, ...flags) => procura(["negotiate", "verify", "-", ...flags], { stdin });
const valid = vectors.negotiation.request.json;

function file(content) {
  const path = join(scratchFolder(), "input.json");
  writeFileSync(path, content);
  return path;
}

async function keyFile(name) {
  const path = join(scratchFolder(), "key.json");
  const secret = Buffer.from(vectors.keys[name].seed, "hex");
  await writeSecretFile(path, { kind: "ed25519", secret }, env.PROCURA_PASSWORD, { cost: 16 });
  return path;
}

describe("procura negotiate verify", () => {
  it.each(vectors.negotiation_checks.filter(({ kind }) => kind === "request"))(
    "$name",
    async ({ json, now, hardened }) => {
      const { code, json: verdict } = await verify(json, "--at", `${now}`, "--json");
      expect([code, verdict.valid]).toEqual(hardened === "reject" ? [1, false] : [0, true]);
    },
  );

  it.each([
    [-301, 1],
    [-300, 0],
    [300, 0],
    [301, 1],
  ])("%i s after signing exits %i", async (offset, code) => {
    expect((await verify(valid, "--at", `${T0 + offset}`)).code).toBe(code);
  });

  it("keeps no state between runs, and judges by the clock without --at", async () => {
    const argv = ["negotiate", "verify", file(valid), "--at", `${T0}`];
    expect([(await procura(argv)).code, (await procura(argv)).code]).toEqual([0, 0]);
    expect(await verify(valid)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^invalid: .* s old.*CERT_EXPIRED/),
    });
  });

  it("prints a 64-bit lifetime with all its digits", async () => {
    const { stdout } = await verify(vectors.negotiation.more_requests[1].json, "--at", `${T0}`);
    expect(stdout).toContain("18446744073709551615 s");
  });

  it("reads a file saved as UTF-16 with CRLF, and hex with 0x", async () => {
    const text = JSON.stringify(JSON.parse(valid), null, 2)
      .replaceAll("\n", "\r\n")
      .replace('"nonce": "', '"nonce": "0x');
    expect((await verify(Buffer.from(`\ufeff${text}`, "utf16le"), "--at", `${T0}`)).code).toBe(0);
  });

  it.each([
    ["nothing", "", /not valid JSON/],
    ["broken JSON", "{", /not valid JSON/],
    ["another message", vectors.negotiation.acceptance.json, /requester_did is missing/],
    ["a quoted number", valid.replace(":3600", ':"3600"'), /ttl_secs: expected an integer/],
    ["a repeated member", valid.replace("{", '{"ttl_secs":1,'), /repeats the key "ttl_secs"/],
  ])("exits 2 for %s", async (_, input, message) => {
    expect(await verify(input, "--at", `${T0}`)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  it("calls a signed request that no gateway can grant invalid", async () => {
    const { request, now } = named(vectors.gateway, "ttl 0");
    expect((await verify(request, "--at", `${now}`)).code).toBe(1);
  });
});

describe("procura negotiate request", () => {
  it.each([[[]], [["--json"]]])("prints A1's JSON, which verifies, with the flags %j", async (flags) => {
    const terms = ["--capability", "a", "--capability", "b\u001b[2J", "--ttl", "10m", ...flags];
    const { stdout } = await run("negotiate", "request", "search.web", "--key", await keyFile("agent_a"), ...terms);
    expect(JSON.parse(stdout)).toMatchObject({
      requester_did: alice.did,
      requested_capabilities: ["a", "b\u001b[2J"],
      ttl_secs: 600,
    });
    expect(await verify(stdout)).toMatchObject({ code: 0, stdout: expect.not.stringContaining("\u001b") });
  });

  it.each([
    ["--ttl", "0s"],
    ["--gateway-did", principal.did],
    ["--gateway", "not a URL"],
  ])("exits 2 for %s %s", async (...flags) => {
    expect((await run("negotiate", "request", "a", "--key", await keyFile("agent_a"), ...flags)).code).toBe(2);
  });
});

describe("procura gateway", () => {
  const rule = { requesters: [alice.did], capabilities: ["search.web"], maxTtlSeconds: 600, reusable: true };

  async function start(database, ...flags) {
    const argv = ["gateway", "--key", await keyFile("principal"), "--database", database, "--port", "0", ...flags];
    const command = startProcura(argv, { env });
    const [url] = await command.waitFor(/http:\/\/127\.0\.0\.1:\d+/);
    return { url, stop: command.stop };
  }

  it("grants by its policy file, and remembers revocations after a restart", async () => {
    const key = await keyFile("agent_a");
    expect((await run("negotiate", "did", "--key", key)).stdout).toBe(`${alice.did}\n`);
    const database = join(scratchFolder(), "gateway.db");
    const first = await start(database, "--policy", file(JSON.stringify({ version: 1, rules: [rule] })));
    const asAlice = ({ url }, ...argv) =>
      run("negotiate", ...argv, "--key", key, "--gateway", url, "--gateway-did", principal.did);

    expect(await asAlice(first, "request", "mail.send")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("POLICY_VIOLATION"),
    });
    const granted = await asAlice(first, "request", "search.web");
    expect(JSON.parse(granted.stdout)).toMatchObject({ version: 1, accepted: true });
    expect(granted.stderr).toContain("granted search.web for 600 s");
    const { chain, fingerprint } = fromA1Json("result", granted.stdout);
    const below = await extendChain(chain, { ...alice, delegateKey: bob.key, scope: ["search.web"] });
    const revokeBelow = [
      "revoke",
      certificateFingerprint(below.certificates[1]),
      "--chain",
      file(toA1Json("chain", below)),
    ];
    expect((await asAlice(first, ...revokeBelow)).code).toBe(0);
    expect((await first.stop()).code).toBe(0);

    const second = await start(database);
    const use = async (holder, chain) => {
      const presentation = await createPresentation({
        ...holder,
        chain,
        intent: "search.web",
        audience: principal.did,
      });
      return outcome(() => authorizeAtGateway({ url: second.url, presentation, intent: "search.web" }));
    };
    expect([await use(bob, below), await use(alice, chain)]).toEqual(["CERT_REVOKED", "ok"]);
    expect((await asAlice(second, "revoke", fingerprint.slice(2))).code).toBe(0);
    expect(await use(alice, chain)).toBe("CERT_REVOKED");
  });

  it("grants nothing without a policy", async () => {
    const { url } = await start(":memory:");
    const { code, json } = await run(
      "negotiate",
      "request",
      "a",
      "--key",
      await keyFile("agent_a"),
      "--gateway",
      url,
      "--json",
    );
    expect([code, json.error.code]).toEqual([1, "POLICY_VIOLATION"]);
  });

  it("does not start with a faulty policy", async () => {
    const policy = file(JSON.stringify({ version: 1, rules: [{ ...rule, maxTtlSeconds: "1h" }] }));
    const result = await run(
      "gateway",
      "--key",
      await keyFile("principal"),
      "--policy",
      policy,
      "--database",
      ":memory:",
    );
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("rules[0].maxTtlSeconds") });
  });
});
