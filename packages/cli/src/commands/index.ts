import type { CommandGroup } from "../program.js";
import { keysCommands } from "./keys.js";

/** In the order of `procura --help`. */
export const COMMAND_GROUPS: readonly CommandGroup[] = [keysCommands];
