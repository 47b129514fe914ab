import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { ProcuraError } from "@procura/sdk";
import { listen } from "@procura/services/http";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { COMMAND_GROUPS } from "../../src/commands/index.js";
import { connect, databaseOption, rpcOption, withDatabase } from "../../src/options/index.js";
import { procura, startProcura } from "../support/cli.js";

/** A program with one command, `try`. */
const only = (action) => [
  (program, context) =>
    program
      .command("try")
      .addOption(rpcOption())
      .addOption(databaseOption())
      .action((options) => action(context, options)),
];

describe("results", () => {
  const groups = only((context) => context.print({ cap: 2n ** 64n, name: "\u009b2J" }, ["name: \u001b[2J", "done"]));

  it("prints text with its control characters escaped", async () => {
    expect(await procura(["try"], { groups })).toMatchObject({
      code: 0,
      stdout: "name: \\u001b[2J\ndone\n",
      stderr: "",
    });
  });

  it.each(["try --json", "--json try"])("prints one JSON value for %s", async (line) => {
    const { json, stdout } = await procura(line.split(" "), { groups });
    expect(json).toEqual({ cap: "18446744073709551616", name: "\u009b2J" });
    expect(stdout).not.toContain("\u009b");
  });

  it("prints one JSON value for help, the version, no result, and an error after a result", async () => {
    const late = only((context) => {
      context.print({ url: "here" }, "here");
      throw new Error("late");
    });
    expect((await procura(["keys", "--help", "--json"])).json.help).toContain("Usage: procura keys");
    expect((await procura(["--version", "--json"])).json.version).toMatch(/^\d+\.\d+\.\d+/);
    expect((await procura(["try", "--json"], { groups: only(() => {}) })).json).toEqual({});
    const failed = await procura(["try", "--json"], { groups: late });
    expect(failed).toMatchObject({ code: 1, json: { url: "here" }, stderr: "error: late [UNEXPECTED]\n" });
  });
});

describe("failures", () => {
  it.each([
    ["refused", 1],
    ["unavailable", 1],
    ["input", 2],
  ])("exits for an error of kind %s with %i", async (kind, code) => {
    const groups = only(() => Promise.reject(new ProcuraError("NO", "it cannot be", { kind, details: { cap: 1n } })));
    expect(await procura(["try"], { groups })).toMatchObject({
      code,
      stdout: "",
      stderr: "error: it cannot be [NO]\n",
    });
    const json = { error: { code: "NO", kind, message: "it cannot be", details: { cap: "1" } } };
    expect(await procura(["try", "--json"], { groups })).toMatchObject({ code, json, stderr: "" });
  });

  it.each(["", "keys", "kyes", "keys create", "keys address extra", "keys address --password=hunter2"])(
    "exits with 2 for the usage %j",
    async (line) => {
      const result = await procura(["--json", ...line.split(" ").filter(Boolean)]);
      expect(result).toMatchObject({ code: 2, json: { error: { code: "USAGE" } } });
      expect(result.stdout + result.stderr).not.toContain("hunter2");
    },
  );

  it("names a node that does not answer, without the key in its URL", async () => {
    const node = await listen({ fetch: () => new Response("no", { status: 401 }) });
    onTestFinished(() => node.close());
    const env = { PROCURA_RPC_URL: `${node.url}/v2/hunter2`, PROCURA_DEBUG: "1" };
    const { code, stderr } = await procura(["try"], { groups: only(connect), env });
    expect([code, stderr]).toEqual([1, expect.stringContaining(`the node at ${node.url}/… did not answer`)]);
    expect(stderr).not.toContain("hunter2");
    expect((await procura(["try", "--rpc", "localhost:8545"], { groups: only(connect) })).code).toBe(2);
  });
});

describe("stopping", () => {
  it("lets a long-running command clean up", async () => {
    const serve = (context, options) =>
      withDatabase(context, options, async (database) => {
        context.progress(`using ${database.name}`);
        await context.untilStopped();
        context.progress("stopped");
      });
    const command = startProcura(["try"], { groups: only(serve), env: { PROCURA_DATABASE: ":memory:" } });
    await command.waitFor(/using/);
    expect(await command.stop()).toMatchObject({ code: 0, stderr: "using :memory:\nstopped\n" });
  });

  it("abandons any other command", async () => {
    const command = startProcura(["try", "--json"], {
      groups: only((context) => new Promise(() => context.progress("busy"))),
    });
    await command.waitFor(/busy/);
    expect(await command.stop()).toMatchObject({ code: 1, json: { error: { code: "INTERRUPTED" } } });
  });
});

describe("the real process", () => {
  const start = (args, flags = []) =>
    spawn(process.execPath, ["--import=tsx", ...flags, join(import.meta.dirname, "../../src/main.ts"), ...args], {
      env: {},
    });

  it("shows help without loading a heavy library", async () => {
    const hook = `export function resolve(name, context, next) {
      if (/^(viem|ethers|hono|kysely|libsql|pg|pino|jose|@x402|@google-cloud)\\b/.test(name)) throw new Error(context.parentURL + " loads " + name);
      return next(name, context);
    }`;
    const asModule = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
    const register = `import { register } from "node:module"; register(${JSON.stringify(asModule(hook))});`;
    const child = start(["--help"], [`--import=${asModule(register)}`]);
    const [stdout, stderr, [code]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, "close"),
    ]);
    expect([stderr.join(""), code]).toEqual(["", 0]);
    expect(stdout.join("")).toContain("Usage: procura");
  });

  it("exits with the command's code", async () => {
    const child = start(["keys", "public", join(scratchFolder(), "missing.json"), "--json"]);
    const [stdout, [code]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
    expect([code, JSON.parse(stdout.join("")).error.code]).toEqual([2, "FILE_NOT_FOUND"]);
  });
});

it("gives every command examples in its help", async () => {
  const paths = [];
  const visit = (command, path) => {
    if (command.commands.length === 0) paths.push(path);
    for (const child of command.commands) visit(child, [...path, child.name()]);
  };
  await procura(["--help"], { groups: [...COMMAND_GROUPS, (program) => visit(program, [])] });
  expect(paths).toContainEqual(["keys", "create"]);
  for (const path of paths) expect((await procura([...path, "--help"])).stdout).toMatch(/Examples:\n {2}\$ /);
});
