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

/** In the order of `procura --help`. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [
  demoCommands,
  devnetCommand,
  doctorCommand,
  keysCommands,
  budgetCommands,
  payCommand,
  receiptCommands,
  escrowCommands,
  registryCommands,
  identityCommands,
  facilitatorCommands,
  negotiateCommands,
  gatewayCommands,
  deployCommand,
];
