import type { CommandGroup } from "../program.js";
import { gatewayCommands } from "./gateway.js";
import { keysCommands } from "./keys.js";
import { negotiateCommands } from "./negotiate.js";
import { registryCommands } from "./registry/index.js";

/** In the order of `procura --help`. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [
  keysCommands,
  registryCommands,
  negotiateCommands,
  gatewayCommands,
];
