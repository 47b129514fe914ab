// What a release promises. A line may be added to a snapshot, with `npx vitest run test/e2e/surface -u`; a released
// line is never changed or removed.
import { readdirSync, readFileSync } from "node:fs";
import * as abis from "@procura/sdk/abis";
import { sessionTerms, sessionTypedData } from "@procura/sdk/identity";
import { GATEWAY_ROUTES, managerDomain, revocationTypes } from "@procura/sdk/internal";
import { openDatabase } from "@procura/services/store";
import { Interface, TypedDataEncoder } from "ethers";
import { zeroAddress, zeroHash } from "viem";
import { describe, expect, it, onTestFinished } from "vitest";
import { COMMAND_GROUPS } from "../../../packages/cli/src/commands/index.js";
import { Context } from "../../../packages/cli/src/context.js";
import { createProgram } from "../../../packages/cli/src/program.js";
import { delegationTypedData } from "../../../packages/sdk/src/delegation/delegation.js";
import { escrowActionTypedData } from "../../../packages/sdk/src/payments/escrow-terms.js";
import { receiptTypedData } from "../../../packages/sdk/src/payments/receipt.js";
import { ticketTypedData } from "../../../packages/sdk/src/payments/ticket.js";
import { openTables } from "../../../packages/services/src/agent/tables.js";
import * as facilitator from "../../../packages/services/src/facilitator/journal/tables.js";
import * as gateway from "../../../packages/services/src/gateway/tables.js";
import { migrate, openNonceStore } from "../../../packages/services/src/store/internal.js";
import * as watchtower from "../../../packages/services/src/watchtower/store/tables.js";
import { publicEntries, sourcesIn } from "./sources.js";

type Section = [heading: string, lines: string[]];

function expectPinned(name: string, sections: Section[]) {
  const text = sections.map(([heading, lines]) => [heading, ...lines.map((line) => `  ${line}`)].join("\n"));
  return expect(`${text.join("\n\n")}\n`).toMatchFileSnapshot(`snapshots/${name}.txt`);
}

describe("exports", () => {
  const entries = publicEntries();

  it("are the released names", () =>
    expectPinned(
      "exports",
      entries.map(({ specifier, exports }) => [
        specifier,
        exports.map(({ name, isType }) => (isType ? `type ${name}` : name)).sort(),
      ]),
    ));

  it("give no name two meanings", () => {
    const origins = new Map();
    const clashes = entries
      .flatMap(({ exports }) => exports)
      .filter(({ name, origin }) => origins.set(name, origins.get(name) ?? origin).get(name) !== origin);
    expect(clashes).toEqual([]);
  });

  it("include the released Solidity interfaces", () =>
    expectPinned("interfaces", [["@procura/sdk/contracts/interfaces", readdirSync("contracts/interfaces").sort()]]));
});

it("keeps the ABIs", () =>
  expectPinned(
    "abis",
    Object.keys(abis)
      .sort()
      .map((name) => [name, new Interface(abis[name]).format().sort()]),
  ));

describe("EIP-712 types", () => {
  const inContracts = sourcesIn("contracts", ".sol")
    .flatMap((source) => [...source.matchAll(/_TYPEHASH =\s*keccak256\(((?:\s*"[^"]*")+)/g)])
    .map(([, literals]) => literals.replace(/"\s*"/g, "").trim().slice(1, -1))
    .sort();

  const contracts = Object.fromEntries(["WalletDelegate", "EscrowVault", "IntentReceiptHub"].map((it) => [it, it]));
  const deployment = { chainId: "of the deployment", contracts };
  const manager = { chainId: deployment.chainId, address: contracts.WalletDelegate };
  const onChain = [
    delegationTypedData(manager, { caveats: [] }),
    ticketTypedData(deployment, {}),
    { domain: managerDomain(manager), types: revocationTypes },
    receiptTypedData(deployment, { amount: 0n }),
    escrowActionTypedData(deployment, zeroHash, "release"),
  ];
  const sessions = [{ profile: "base", agent: "alice" }, { profile: "polygon" }].map((terms) =>
    sessionTypedData(sessionTerms({ ...terms, coldAddress: zeroAddress, hotPubKey: zeroHash })),
  );
  const typeString = ({ types }) => {
    const encoder = TypedDataEncoder.from(types);
    return encoder.encodeType(encoder.primaryType);
  };

  it("are the released ones, under the released domains", () =>
    expectPinned("signed-types", [
      ["Hashed by the contracts", inContracts],
      ...[...onChain, ...sessions].map((data) => [
        typeString(data),
        Object.entries(data.domain).map(([field, value]) => `${field}: ${value}`),
      ]),
    ]));

  it("are the same in the SDK and the contracts", () => {
    expect(inContracts).toEqual(expect.arrayContaining(onChain.map(typeString)));
  });
});

it("keeps the commands, with their arguments and flags", () => {
  const describeArgument = (argument) => {
    const name = argument.name() + (argument.variadic ? "..." : "");
    return argument.required ? `<${name}>` : `[${name}]`;
  };
  const describeOption = ({ flags, mandatory, argChoices, defaultValue, envVar }) =>
    [
      flags,
      mandatory && "required",
      argChoices && `one of ${argChoices.join("|")}`,
      defaultValue !== undefined && `default ${defaultValue}`,
      envVar && `or $${envVar}`,
    ]
      .filter(Boolean)
      .join("; ");
  const sectionsOf = (command, path): Section[] => [
    [
      [path, ...command.registeredArguments.map(describeArgument)].join(" "),
      command.options.map(describeOption).sort(),
    ],
    ...command.commands.flatMap((child) => sectionsOf(child, `${path} ${child.name()}`)),
  ];
  const program = createProgram(new Context({ env: {} }), COMMAND_GROUPS, () => {});
  return expectPinned("commands", sectionsOf(program, "procura").sort());
});

it("keeps the services' routes", () => {
  const routesOf = (service: string) => {
    const source = readFileSync(`packages/services/src/${service}/routes.ts`, "utf8");
    return [...source.matchAll(/\.(get|post|put|patch|delete)\(\s*(?:"(\/[^"]*)"|GATEWAY_ROUTES\.(\w+))/g)]
      .map(([, method, path, name]) => `${method.toUpperCase()} ${path ?? GATEWAY_ROUTES[name]}`)
      .sort();
  };
  return expectPinned(
    "routes",
    ["agent", "facilitator", "gateway"].map((service) => [service, routesOf(service)]),
  );
});

it("keeps each feature's tables", async () => {
  const database = await openDatabase(":memory:");
  onTestFinished(() => database.close());
  await openTables(database);
  await openNonceStore(database, { scope: "any" });
  for (const [feature, { MIGRATIONS }] of Object.entries({ facilitator, gateway, watchtower })) {
    await migrate(database, feature, MIGRATIONS);
  }
  const rowsOf = (table: string) => database.kysely.selectFrom(table).selectAll().execute();
  const versions = (await rowsOf("procura_versions")).map(({ feature, version }) => `${feature} ${version}`);
  const schema = (await rowsOf("sqlite_master")).flatMap(({ sql }) => sql ?? []);
  const byColumn = (statement: string) => statement.split(/(?<=[(,]) ?(?="\w+" [a-z]|constraint )/);
  const statements = schema.sort().map(byColumn);
  await expectPinned("tables", [["Versions", versions.sort()], ...statements.map(([first, ...rest]) => [first, rest])]);
});
