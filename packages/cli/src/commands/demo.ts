import type { Command } from "commander";
import type { Context } from "../context.js";
import { examples } from "../help.js";

export function demoCommands(program: Command, context: Context): void {
  program
    .command("demo")
    .description("run the whole story on a local chain, checking each step")
    .addHelpText("after", examples("procura demo"))
    .action(async () => {
      const { runDemo } = await import("../demo/demo.js");
      const steps = await runDemo((line) => (context.json ? context.progress(line) : context.print(undefined, line)));
      const checks = steps.flatMap((step) => step.checks).length;
      context.print({ steps }, ["", `All ${checks} checks held.`]);
    });
}
