export type { Alert } from "./alert.js";
export { parseWatchConfig, type WatchConfig } from "./config.js";
export { openAlertFile } from "./delivery/lines.js";
export { statementToCsv } from "./statement/csv.js";
export {
  getStatement,
  type Statement,
  type StatementParameters,
  type StatementRow,
  type StatementTotal,
} from "./statement/statement.js";
export { openWatchtower, type Watchtower, type WatchtowerOptions } from "./watchtower.js";
