import type { CommandGroup } from "../program.js";
import { gatewayCommands } from "./gateway.js";
import { keysCommands } from "./keys.js";
import { negotiateCommands } from "./negotiate.js";

/** In the order of `procura --help`. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [keysCommands, negotiateCommands, gatewayCommands];
