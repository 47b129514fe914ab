import type { CommandGroup } from "../program.js";
import { demoCommands } from "./demo.js";
import { facilitatorCommands } from "./facilitator/index.js";
import { gatewayCommands } from "./gateway.js";
import { identityCommands } from "./identity/index.js";
import { keysCommands } from "./keys.js";
import { negotiateCommands } from "./negotiate.js";
import { registryCommands } from "./registry/index.js";

/** In the order of `procura --help`. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [
  demoCommands,
  keysCommands,
  registryCommands,
  identityCommands,
  facilitatorCommands,
  negotiateCommands,
  gatewayCommands,
];
