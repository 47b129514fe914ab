import { formatDecimal, terminalSafe } from "@procura/sdk/internal/light";
import type { Statement } from "./statement.js";

export type CsvOptions = {
  /** Writes `1,50` and separates with semicolons, as spreadsheets expect in much of Europe. */
  decimalComma?: boolean;
};

/** Without this mark, Excel reads UTF-8 in the machine's code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** A statement's rows as RFC 4180 CSV. It has no line of totals, so that a column can be summed. */
export function statementToCsv({ by, rows }: Statement, { decimalComma = false }: CsvOptions = {}): string {
  const header = [...by, "token", "symbol", "known_token", "payments", "spent", "held", "refunded"];
  const lines = rows.map((row) => {
    const { address, symbol, decimals, known } = row.token;
    const amounts = [row.spent, row.held, row.refunded].map((amount) => formatDecimal(amount, decimals));
    const figures = decimalComma ? amounts.map((amount) => amount.replace(".", ",")) : amounts;
    return [
      ...by.map((dimension) => row[dimension]),
      address,
      textCell(symbol),
      known ? "yes" : "no",
      row.payments,
      ...figures,
    ];
  });
  return BYTE_ORDER_MARK + [header, ...lines].map((cells) => `${cells.join(decimalComma ? ";" : ",")}\r\n`).join("");
}

/**
 * Others' text as a cell. What does not start with a letter could be taken for a formula, a number or a date, and gets
 * an apostrophe. So does what follows a separator, since a spreadsheet that expects the other one ignores the quotes.
 */
function textCell(text: string): string {
  const inert = terminalSafe(text).replace(/(^|[,;])(?!\p{L}|$)/gu, "$1'");
  return `"${inert.replaceAll('"', '""')}"`;
}
