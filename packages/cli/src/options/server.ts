import { inputError } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import { integerBetween, parsedOption } from "./values.js";

export type ServerOptions = {
  host: string;
  port: number;
  publicUrl?: string;
  rateLimit?: number;
  trustedProxies?: number;
};

/** The options of a command that listens for HTTP. */
export function withServerOptions(command: Command, defaultPort: number): Command {
  const port = parsedOption("--port <port>", "the port; 0 takes a free one", integerBetween(0, 65_535));
  return command
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .addOption(port.default(defaultPort))
    .addOption(parsedOption("--public-url <url>", "the base URL that clients use, behind a proxy", parseBaseUrl))
    .addOption(parsedOption("--rate-limit <count>", "requests a second per client (default: 50)", integerBetween(1)))
    .addOption(
      parsedOption("--trusted-proxies <count>", "how many proxies add to X-Forwarded-For", integerBetween(0, 16)),
    );
}

function parseBaseUrl(text: string, name: string): string {
  if (/^https?:\/\/[^@?#]+$/i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw inputError("USAGE", `${name} must be an http or https URL with no credentials, query or fragment`);
}
