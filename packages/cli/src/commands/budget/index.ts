import type { Command } from "commander";
import type { Context } from "../../context.js";
import { grantCommand } from "./grant.js";
import { listCommand } from "./list.js";
import { revokeCommand } from "./revoke.js";
import { statusCommand } from "./status.js";

export function budgetCommands(program: Command, context: Context): void {
  for (const add of [grantCommand, statusCommand, listCommand, revokeCommand]) add(program, context);
}
