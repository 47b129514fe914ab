import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  balanceOf,
  createPayer,
  devnet,
  PRICE,
  pay,
  randomAddress,
  useDevnet,
} from "../../../services/test/facilitator/support.js";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura, startProcura } from "../support/cli.js";

useDevnet();

function write(name, value) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, JSON.stringify(value));
  return file;
}

describe("procura facilitator", () => {
  it("takes each setting from a flag, else the environment, else the file; and prints no secret", async () => {
    const [relayer, payer, payee] = [
      await devnet.createWallet({ eth: 10n ** 18n }),
      await createPayer(),
      randomAddress(),
    ];
    const apiKey = "key-0123456789abcdef";
    const config = write("facilitator.json", {
      ...{ version: 1, rpc: devnet.rpcUrl, deployment: write("record.json", devnet.record), database: ":memory:" },
      ...{ signer: "env:UNSET", port: 0, apiKeys: [apiKey], minAmount: "99999999", payees: [randomAddress()] },
    });
    const env = {
      PROCURA_SIGNER: "env:RELAYER",
      RELAYER: relayer.privateKey,
      PROCURA_FACILITATOR_MIN_AMOUNT: String(PRICE),
      PROCURA_FACILITATOR_PAYEES: randomAddress(),
      PROCURA_FACILITATOR_BATCHSIZE: "5",
    };
    const command = startProcura(["facilitator", "--config", config, "--payees", payee, "--payees", randomAddress()], {
      env,
    });
    const [, url] = await command.waitFor(/listening on (http:\/\/127\.0\.0\.1:\d+)/);
    const settle = async (fields, headers = { authorization: `Bearer ${apiKey}` }) => {
      const body = JSON.stringify((await pay(payer, { payee, ...fields })).body);
      return (await (await fetch(`${url}/settle`, { method: "POST", headers, body })).json()).errorReason;
    };
    expect(await settle({}, {})).toBe("unauthorized");
    expect(await settle({ amount: PRICE - 1n })).toBe("amount_too_small");
    expect(await settle({ payee: env.PROCURA_FACILITATOR_PAYEES })).toBe("payee_not_allowed");
    expect(await settle({})).toBeUndefined();
    expect(await balanceOf(payee)).toBe(PRICE);

    const { code, stdout, stderr } = await command.stop();
    expect(code).toBe(0);
    expect(stderr).toContain("PROCURA_FACILITATOR_BATCHSIZE is no setting");
    expect(stderr).toContain('"msg":"transaction confirmed"');
    for (const secret of [apiKey, relayer.privateKey.slice(2)]) expect(stdout + stderr).not.toContain(secret);
  });

  it.each([
    [() => [["--confirmations", "0"]], /confirmations/],
    [() => [["--max-fee-per-gas", "5 gwei"]], /--max-fee-per-gas/],
    [() => [[], { PROCURA_FACILITATOR_BATCH_SIZE: "1,000" }], /PROCURA_FACILITATOR_BATCH_SIZE/],
    [() => [[], { PROCURA_FACILITATOR_API_KEYS: "" }], /apiKeys/],
    [() => [["--config", write("typo.json", { payess: [] })]], /typo\.json is invalid.*payess/],
    [() => [["--config", write("newer.json", { version: 2 })]], /only version 1/],
    [() => [["--config", write("list.json", [])]], /expected a JSON object/],
  ])("refuses a bad setting before it opens anything (%#)", async (make, message) => {
    const [flags, env] = make();
    const { code, stderr } = await procura(["facilitator", "--rpc", devnet.rpcUrl, ...flags], { env });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
