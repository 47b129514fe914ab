import {
  formatDecimal,
  inputError,
  quote,
  SECONDS_PER_DAY,
  stringifyJson,
  terminalSafe,
} from "@procura/sdk/internal/light";
import type { Statement, StatementTotal } from "@procura/services/watchtower";
import { type Command, Option } from "commander";
import type { Address } from "viem";
import type { Context } from "../context.js";
import { table } from "../format.js";
import { examples } from "../help.js";
import {
  type DeploymentOptions,
  deploymentOption,
  openDeployment,
  parseAddress,
  parsedOption,
  parseTime,
  rpcOption,
} from "../options/index.js";
import { scanProgress } from "../progress.js";

type Format = "table" | "json" | "csv";

type StatementOptions = DeploymentOptions & {
  owner: Address;
  agent?: Address;
  by?: Statement["by"];
  from?: number;
  to?: number;
  knownTokens?: Address[];
  format?: Format;
  decimalComma?: boolean;
  output?: string;
};

export function statementCommands(program: Command, context: Context): void {
  program
    .command("statement")
    .description("show what an owner's agents spent, by day, agent and payee")
    .addOption(parsedOption("--owner <address>", "the account that pays", parseAddress).makeOptionMandatory())
    .addOption(parsedOption("--agent <address>", "only this agent's payments", parseAddress))
    .addOption(parsedOption("--by <columns>", "what to group by (default: day,agent,payee)", parseDimensions))
    .addOption(parsedOption("--from <day>", "the first UTC day, as in 2030-01-31", parseDay))
    .addOption(parsedOption("--to <day>", "the last UTC day", parseDay))
    .addOption(parsedOption("--known-tokens <addresses>", "tokens to believe, beside USDC and ETH", parseAddresses))
    .addOption(
      new Option("--format <format>", "(default: table, or by the ending of --output)").choices([
        "table",
        "json",
        "csv",
      ]),
    )
    .option("--decimal-comma", "CSV with 1,50 and semicolons, for a spreadsheet that expects them")
    .option("--output <file>", "write to a new file")
    .addOption(deploymentOption())
    .addOption(rpcOption())
    .addHelpText(
      "after",
      examples(
        "procura statement --owner 0x… --by agent",
        "procura statement --owner 0x… --from 2030-01-01 --output spending.csv",
      ),
    )
    .action((options: StatementOptions) => show(context, options));
}

async function show(context: Context, options: StatementOptions): Promise<void> {
  const { owner, agent, by, from, to, output } = options;
  const format = formatOf(context, options);
  const { getStatement, statementToCsv } = await import("@procura/services/watchtower");
  const { client, deployment, record } = await openDeployment(context, options);
  const tokens = [record.usdc ?? [], options.knownTokens ?? []].flat();
  const until = to === undefined ? undefined : to + SECONDS_PER_DAY;
  const statement = await getStatement(client, {
    deployment,
    owner,
    agent,
    by,
    from,
    until,
    tokens,
    onProgress: scanProgress(context),
  });
  for (const warning of warningsOf(statement)) context.progress(warning);

  const text = format === "csv" ? statementToCsv(statement, options) : toText(statement, format);
  if (output !== undefined) {
    const { writeFileAtomically } = await import("@procura/services/internal/files");
    await writeFileAtomically(output, text);
    context.print({ file: output, rows: statement.rows.length }, `Wrote ${output}`);
  } else if (context.json) context.print(statement, []);
  else context.io.stdout.write(text);
}

function formatOf({ json }: Context, { format, output, decimalComma }: StatementOptions): Format {
  const ending = /\.(csv|json)$/.exec(output?.toLowerCase() ?? "")?.[1] as Format | undefined;
  const chosen = format ?? ending ?? (json ? "json" : "table");
  if (json && output === undefined && chosen !== "json") {
    throw inputError("USAGE", `--json and --format ${chosen} both want standard output; drop one or add --output`);
  }
  if (decimalComma && chosen !== "csv") throw inputError("USAGE", "--decimal-comma needs --format csv");
  return chosen;
}

function toText(statement: Statement, format: "table" | "json"): string {
  const lines =
    format === "table" ? toTable(statement) : stringifyJson(statement, 2, { bigints: "strings" }).split("\n");
  return lines.map((line) => `${terminalSafe(line)}\n`).join("");
}

function toTable({ by, rows, totals }: Statement): string[] {
  if (rows.length === 0) return ["No payments."];
  const figures = (["spent", "held", "refunded"] as const).filter(
    (figure) => figure === "spent" || totals.some((total) => total[figure] > 0n),
  );
  const cells = ({ token, ...row }: StatementTotal): string[] => [
    String(row.payments),
    ...figures.map((figure) => formatDecimal(row[figure], token.decimals)),
    // Others' text comes last, so that it cannot shift or imitate a column.
    token.known ? token.symbol : `${token.address} (calls itself ${quote(token.symbol)})`,
  ];
  return table([
    [...by, "payments", ...figures, "token"].map((title) => title.toUpperCase()),
    ...rows.map((row) => [...by.map((dimension) => row[dimension] ?? ""), ...cells(row)]),
    ...totals.map((total) => [...by.map((_, at) => (at === 0 ? "total" : "")), ...cells(total)]),
  ]);
}

function warningsOf({ otherCalls }: Statement): string[] {
  if (otherCalls === 0) return [];
  const limit = "What they moved is listed only for USDC, --known-tokens and tokens that a grant caps.";
  return [`Calls that were not transfers: ${otherCalls}. ${limit}`];
}

function listIn(text: string): string[] {
  return text.trim().split(/\s*,\s*|\s+/);
}

function parseDimensions(text: string, name: string): string[] {
  const words = listIn(text.toLowerCase());
  if (words.every((word) => /^(day|agent|payee)$/.test(word))) return words;
  throw inputError("USAGE", `${name} ${quote(text)} must be a list of day, agent and payee, as in day,agent`);
}

function parseAddresses(text: string, name: string): Address[] {
  return listIn(text).map((address) => parseAddress(address, `an address in ${name}`));
}

function parseDay(text: string, name: string): number {
  if (/^\d{4}-\d\d-\d\d$/.test(text.trim())) return parseTime(`${text.trim()}T00:00Z`, name);
  throw inputError("TIME_INVALID", `${name} ${quote(text)} must be a day as year-month-day, as in 2030-01-31`);
}
