// npm run bench:gas [-- --json | --update]. It lives among the tests because it runs the snapshot test's scenarios.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createMetaMask, measureAuthorization, measureTransfer } from "../contracts/gas/peers";
import { createProcura } from "../contracts/gas/procura";
import { measureMetaMask, measureProcura, measureTargets } from "../contracts/gas/scenarios";
import { TARGETS } from "../contracts/gas/targets";
import { createWorld, isolated } from "../contracts/gas/world";
import { report } from "./gas-report";

const SNAPSHOT = join(__dirname, "../contracts/gas/snapshot.json");
const PAGE = join(__dirname, "../../docs/gas.md");
const GENERATED = /(?<=<!-- bench:gas -->\n)[\s\S]*(?=<!-- \/bench:gas -->)/;

function measurePlainPeers() {
  return isolated(async () => {
    const world = await createWorld("plain");
    return {
      metamask5: await measureMetaMask(world, await createMetaMask(world, 5)),
      metamask2: await measureMetaMask(world, await createMetaMask(world, 2)),
      transfer: await measureTransfer(world),
      authorization: await measureAuthorization(world),
    };
  });
}

function measureFiat() {
  return isolated(async () => {
    const world = await createWorld("fiat");
    return {
      procura: await measureProcura(world, await createProcura(world), [1, 10, 50, 200]),
      metamask5: await measureMetaMask(world, await createMetaMask(world, 5)),
      transfer: await measureTransfer(world),
      authorization: await measureAuthorization(world),
    };
  });
}

function byScenario(value) {
  return Object.fromEntries(Object.keys(TARGETS).map((id) => [id, value(id)]));
}

async function main() {
  const { values: flags } = parseArgs({ options: { json: { type: "boolean" }, update: { type: "boolean" } } });
  console.error("Measuring Procura");
  const ours = await measureTargets();
  console.error("Measuring MetaMask, a plain transfer and EIP-3009");
  const plain = await measurePlainPeers();
  if (flags.json) {
    const figures = byScenario((id) => ({
      ...ours[id],
      target: TARGETS[id].target,
      metamask_5: plain.metamask5[id]?.gas,
      metamask_2: plain.metamask2[id]?.gas,
    }));
    console.log(JSON.stringify(figures, null, 2));
    return;
  }

  console.error("Measuring with FiatToken");
  const tables = report({ ours, plain, fiat: await measureFiat() });
  console.log(tables);
  if (!flags.update) return;
  writeFileSync(
    SNAPSHOT,
    `${JSON.stringify(
      byScenario((id) => ours[id].gas),
      null,
      2,
    )}\n`,
  );
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(GENERATED, () => `${tables}\n`),
  );
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
