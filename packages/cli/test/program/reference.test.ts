import { readFileSync } from "node:fs";
import { Command } from "commander";
import { describe, expect, it } from "vitest";
import { COMMAND_GROUPS } from "../../src/commands/index.js";
import { Context } from "../../src/context.js";

const page = readFileSync(new URL("../../../../docs/cli.md", import.meta.url), "utf8");
const program = new Command();
for (const add of COMMAND_GROUPS) add(program, new Context(undefined));

function leaves(command, path = []) {
  if (command.commands.length === 0) return [{ name: path.join(" "), options: command.options }];
  return command.commands.flatMap((child) => leaves(child, [...path, child.name()]));
}

const commands = leaves(program);
const options = commands.flatMap((command) => command.options);

describe("docs/cli.md", () => {
  it("lists every command, and no other", () => {
    const table = page.slice(page.indexOf("## Commands"), page.indexOf("### "));
    const firstCells = [...table.matchAll(/^\|([^|]*)/gm)].map(([, cell]) => cell).join();
    const listed = [...firstCells.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
    expect(listed.sort()).toEqual(commands.map(({ name }) => name).sort());
  });

  it("names every variable that an option falls back to", () => {
    const variables = new Set(options.flatMap(({ description }) => description.match(/PROCURA_\w+/g) ?? []));
    expect(variables).toContain("PROCURA_RPC_URL");
    for (const variable of variables) expect(page).toContain(variable);
  });

  it("names only options that exist", () => {
    const known = ["--json", "--help", ...options.map(({ long }) => long)];
    expect(page.match(/(?<=[ `])--[a-z][a-z-]*/g).filter((flag) => !known.includes(flag))).toEqual([]);
  });
});

describe("the commands", () => {
  it("spell a shared option in one way", () => {
    const shared = page.slice(page.indexOf("## Shared options")).match(/(?<=^\| (?:`-y`, )?`)--[a-z-]+/gm);
    expect(shared).toContain("--signer");
    for (const flag of shared.filter((name) => name !== "--json")) {
      expect(new Set(options.filter(({ long }) => long === flag).map(({ flags }) => flags)).size, flag).toBe(1);
    }
  });

  it("take a node wherever they take a record, and a password wherever they take a signer", () => {
    for (const { name, options } of commands.filter((command) => command.name !== "devnet")) {
      const flags = options.map(({ long }) => long);
      if (flags.includes("--deployment")) expect(flags, name).toContain("--rpc");
      if (flags.includes("--signer")) expect(flags, name).toContain("--password-file");
    }
  });
});
