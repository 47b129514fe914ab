// What a deployment has sent so far. It lies beside the record until the record is written.
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import type { ContractName, DeploymentRecord } from "@procura/sdk";
import { parseAddress, parseHex, stringifyJson, validate } from "@procura/sdk/internal/light";
import { readJsonFile, writeFileAtomically } from "@procura/services/internal/files";
import type { Hex } from "viem";
import { z } from "zod";

export type Journal = {
  chainId: number;
  settings: DeploymentRecord["settings"];
  transactions: Partial<Record<ContractName, Hex>>;
};

const FORMAT = "procura-deployment-journal";

const journalFile = z.object({
  format: z.literal(FORMAT, `expected "${FORMAT}"`),
  version: z.literal(1, "this release reads only version 1; upgrade Procura"),
  chainId: z.int(),
  settings: z.object({
    administrator: z.string().transform((text) => parseAddress(text, "the journal's administrator")),
    salt: z.string().transform((text) => parseHex(text, "the journal's salt", 32)),
  }),
  transactions: z.record(
    z.string(),
    z.string().transform((text) => parseHex(text, "a transaction in the journal", 32)),
  ),
});

function pathOf(recordFile: string): string {
  return `${recordFile}.pending`;
}

export async function readJournal(recordFile: string, chainId: number): Promise<Journal | undefined> {
  const path = pathOf(recordFile);
  if (!existsSync(path)) return undefined;
  const journal = validate(journalFile, await readJsonFile(path), `the journal ${path}`, "DEPLOYMENT_INVALID");
  return journal.chainId === chainId ? journal : undefined;
}

export function writeJournal(recordFile: string, journal: Journal): Promise<void> {
  const text = `${stringifyJson({ format: FORMAT, version: 1, ...journal }, 2)}\n`;
  return writeFileAtomically(pathOf(recordFile), text, { overwrite: true, mode: 0o644 });
}

export function removeJournal(recordFile: string): Promise<void> {
  return rm(pathOf(recordFile), { force: true });
}
