import type { CommandGroup } from "../program.js";
import { budgetCommands } from "./budget/index.js";
import { demoCommands } from "./demo.js";
import { deployCommand } from "./deploy/index.js";
import { devnetCommand } from "./devnet.js";
import { doctorCommand } from "./doctor.js";
import { escrowCommands } from "./escrow.js";
import { facilitatorCommands } from "./facilitator/index.js";
import { gatewayCommands } from "./gateway.js";
import { identityCommands } from "./identity/index.js";
import { keysCommands } from "./keys.js";
import { negotiateCommands } from "./negotiate.js";
import { payCommand } from "./pay/index.js";
import { receiptCommands } from "./receipt/index.js";
import { registryCommands } from "./registry/index.js";
import { statementCommands } from "./statement.js";
import { watchCommands } from "./watch.js";

/** The commands after it are listed under this title. */
function heading(title: string): CommandGroup {
  return (program) => program.commandsGroup(`${title}:`);
}

/** In the order of `procura --help`. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [
  heading("Setting up"),
  demoCommands,
  devnetCommand,
  deployCommand,
  doctorCommand,
  keysCommands,
  heading("Budgets and payments"),
  budgetCommands,
  payCommand,
  receiptCommands,
  escrowCommands,
  statementCommands,
  watchCommands,
  facilitatorCommands,
  heading("Registry and identity"),
  registryCommands,
  identityCommands,
  heading("Capability negotiation"),
  negotiateCommands,
  gatewayCommands,
];
