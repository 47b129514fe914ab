import type { Command } from "commander";
import type { Context } from "../../context.js";
import { auditCommands } from "./audit.js";
import { keyFileCommands } from "./key-file.js";
import { messageCommands } from "./message.js";
import { revokeCommand } from "./revoke.js";
import { serveCommand } from "./serve.js";
import { verifyCommand } from "./verify.js";

/** `procura identity`, `agent`, `message` and `audit`. */
export function identityCommands(program: Command, context: Context): void {
  const identity = program.command("identity").description("have a cold wallet vouch for an agent's hot keys");
  keyFileCommands(identity, context);
  revokeCommand(identity, context);
  verifyCommand(identity, context);
  serveCommand(program.command("agent").description("run an agent that authenticates its peers"), context);
  messageCommands(program.command("message").description("send and verify signed messages"), context);
  auditCommands(program.command("audit").description("export and verify the logs of conversations"), context);
}
