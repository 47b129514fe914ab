// Lays the gas benchmark's figures out as Markdown.
import { TARGETS } from "../contracts/gas/targets";

const number = (value?: number) => value?.toLocaleString("en-US") ?? "";
const ratio = (ours: number, theirs?: number) => (theirs === undefined ? "" : (ours / theirs).toFixed(2));

function table(header: string[], rows: string[][], textColumns = 1) {
  const rule = header.map((_, column) => (column < textColumns ? "---" : "---:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function targetTable({ ours, plain }) {
  const rows = Object.entries(TARGETS).map(([id, { what, target }]) => {
    const { gas } = ours[id];
    const [five, two] = [plain.metamask5[id]?.gas, plain.metamask2[id]?.gas];
    const verdict = gas <= target ? number(target) : `${number(target)} MISSED`;
    return [id, what, number(gas), verdict, number(five), ratio(gas, five), number(two), ratio(gas, two)];
  });
  const header = [
    "Scenario",
    "What",
    "Procura",
    "Target",
    "MetaMask, 5 caveats",
    "Ratio",
    "MetaMask, 2 caveats",
    "Ratio",
  ];
  return table(header, rows, 2);
}

function fiatTable({ fiat }) {
  const row = (name, ours, first?, theirs?) => [
    name,
    number(ours.gas),
    number(first?.gas),
    number(ours.calldataBytes),
    number(theirs?.gas),
    number(theirs?.calldataBytes),
    ratio(ours.gas, theirs?.gas),
  ];
  const { scenarios, first, batches } = fiat.procura;
  const inBatchOf = (size, id) => (size === 50 ? fiat.metamask5[id] : undefined);
  const rows = [
    ...Object.entries({ ...first, setup_and_first: undefined }).map(([id, firstUse]) =>
      row(`\`${id}\``, scenarios[id], firstUse, fiat.metamask5[id]),
    ),
    ...batches.map(({ size, payers }) =>
      row(`batch of ${size}, distinct payers`, payers, undefined, inBatchOf(size, "batch_50_payers")),
    ),
    ...batches
      .filter(({ size }) => size > 1)
      .map(({ size, onePayer }) =>
        row(`batch of ${size}, one payer`, onePayer, undefined, inBatchOf(size, "batch_50_one_payer")),
      ),
    row("plain `transfer`", fiat.transfer),
    row("EIP-3009 `transferWithAuthorization`", fiat.authorization),
  ];
  const header = ["Per payment", "Gas", "First use", "Calldata bytes", "MetaMask, 5 caveats", "Its bytes", "Ratio"];
  return table(header, rows);
}

export function report(results) {
  const { transfer, authorization } = results.plain;
  return [
    "## With a plain ERC-20",
    targetTable(results),
    `On the same token a plain \`transfer\` takes ${number(transfer.gas)} gas, and EIP-3009 ${number(authorization.gas)}.`,
    "## With USDC's FiatToken",
    fiatTable(results),
  ].join("\n\n");
}
