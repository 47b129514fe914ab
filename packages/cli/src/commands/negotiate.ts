import { inputError, ProcuraError, parseExactJson, parseHex, stringifyJson } from "@procura/sdk/internal/light";
import { type Command, Option } from "commander";
import type { Context } from "../context.js";
import { examples } from "../help.js";
import {
  type Ed25519KeyOptions,
  ed25519KeyOption,
  loadEd25519Key,
  parseDuration,
  parsedOption,
  parseTime,
  passwordOption,
  repeatedOption,
} from "../options/index.js";

type GatewayOptions = Ed25519KeyOptions & { gateway?: string; gatewayDid?: string };
type RequestOptions = GatewayOptions & { capability?: string[]; ttl?: number };
type RevokeOptions = GatewayOptions & { gateway: string; chain?: string };

/** Of the document that `request --gateway` prints. A1's readers ignore the members that it adds. */
const RESULT_VERSION = 1;

export function negotiateCommands(program: Command, context: Context): void {
  const negotiate = program.command("negotiate").description("ask for, check and revoke A1 capability certificates");
  const signing = (name: string): Command =>
    negotiate.command(name).addOption(ed25519KeyOption("your")).addOption(passwordOption());
  const gatewayOption = (): Option => new Option("--gateway <url>", "the gateway's base URL");
  const gatewayDidOption = (): Option => new Option("--gateway-did <did>", "refuse any gateway but this one");

  signing("request")
    .description("print a signed request; or, with --gateway, negotiate and print the result")
    .argument("<intent>", "the action that the certificate is to allow")
    .addOption(repeatedOption("--capability <name>", "a capability to ask for (default: the intent)"))
    .addOption(parsedOption("--ttl <duration>", "how long the certificate is to last (default: 1h)", parseDuration))
    .addOption(gatewayOption())
    .addOption(gatewayDidOption())
    .addHelpText(
      "after",
      examples(
        "procura negotiate request search.web --key agent.json > request.json",
        "procura negotiate request search.web --key agent.json --gateway https://gateway.example > result.json",
      ),
    )
    .action((intent: string, options: RequestOptions) => request(context, intent, options));

  negotiate
    .command("verify")
    .description("check a request's signature, DID and freshness (300 s either way); replays are not detected")
    .argument("<request>", "the request's JSON file, or - for standard input")
    .addOption(parsedOption("--at <time>", "check as of this time (default: now)", parseTime))
    .addHelpText("after", examples("procura negotiate verify request.json --at 1700000000"))
    .action((file: string, options: { at?: number }) => verify(context, file, options.at));

  signing("revoke")
    .description("end a certificate, and all below it, at a gateway")
    .argument("<fingerprint>", "the certificate's fingerprint")
    .addOption(gatewayOption().makeOptionMandatory())
    .addOption(gatewayDidOption())
    .option("--chain <file>", "a chain that holds the certificate, if the gateway did not issue it")
    .addHelpText(
      "after",
      examples("procura negotiate revoke FINGERPRINT --key agent.json --gateway https://gateway.example"),
    )
    .action((fingerprint: string, options: RevokeOptions) => revoke(context, fingerprint, options));

  signing("did")
    .description("print the did:a1 of a key, as a policy file names it")
    .addHelpText("after", examples("procura negotiate did --key agent.json"))
    .action(async (options: Ed25519KeyOptions) => {
      const { publicKey } = await loadEd25519Key(context, options);
      const { toA1Did } = await import("@procura/sdk/negotiation");
      const did = toA1Did(`0x${Buffer.from(publicKey).toString("hex")}`);
      context.print({ did }, did);
    });
}

async function request(context: Context, intent: string, options: RequestOptions): Promise<void> {
  const { gateway: url, gatewayDid } = options;
  if (url === undefined && gatewayDid !== undefined) throw inputError("USAGE", "--gateway-did needs --gateway");
  const { createCapabilityRequest, negotiateDelegation, toA1Json } = await import("@procura/sdk/negotiation");
  const signer = await loadEd25519Key(context, options);
  const terms = { signer, intent, capabilities: options.capability, ttlSeconds: options.ttl };
  if (url === undefined) return printDocument(context, toA1Json("request", await createCapabilityRequest(terms)));

  const result = await negotiateDelegation({ ...terms, url, gatewayDid });
  const { accepted, attachments, certificate, fingerprint, offererDid } = result;
  const { BUDGET_EXTENSION } = await import("@procura/sdk/internal");
  const signed = certificate.extensions[BUDGET_EXTENSION];
  const budget = typeof signed === "string" ? parseHex(signed, "the certificate's budget", 32) : undefined;
  printDocument(context, toA1Json("result", result), { version: RESULT_VERSION, accepted, attachments, budget });
  const lifetime = certificate.expiresAt - certificate.issuedAt;
  context.progress(`${offererDid} granted ${intent} for ${lifetime} s; fingerprint ${fingerprint.slice(2)}`);
  if (budget) context.progress(`It comes with a budget: procura pay URL --budget ${budget}`);
}

/** The same JSON with or without `--json`, and with its numbers left as numbers, since other A1 tools read it. */
function printDocument(context: Context, wireText: string, additions: object = {}): void {
  const document = Object.assign({}, parseExactJson(stringifyJson(additions)), parseExactJson(wireText));
  context.print(document, stringifyJson(document));
}

async function verify(context: Context, file: string, now?: number): Promise<void> {
  const { fromA1Json, verifyCapabilityRequest } = await import("@procura/sdk/negotiation");
  const text = await readMessage(context, file);
  try {
    const parsed = fromA1Json("request", text);
    verifyCapabilityRequest(parsed, { now });
    const { requesterDid, intent, capabilities, ttlSeconds, timestamp } = parsed;
    context.print({ valid: true, requesterDid, intent, capabilities, ttlSeconds, timestamp }, [
      "valid",
      `requester:    ${requesterDid}`,
      `intent:       ${intent}`,
      `capabilities: ${JSON.stringify(capabilities)}`,
      `lifetime:     ${ttlSeconds} s`,
    ]);
  } catch (error) {
    // What has no A1 reason is not a request at all, and so is unusable rather than invalid.
    if (!(error instanceof ProcuraError) || error.details.reason === undefined) throw error;
    const { code, message, details } = error;
    context.print({ valid: false, code, reason: details.reason, message }, `invalid: ${message} [${code}]`);
    context.exitCode = 1;
  }
}

async function revoke(context: Context, text: string, options: RevokeOptions): Promise<void> {
  const { fromA1Json, revokeCertificate } = await import("@procura/sdk/negotiation");
  const fingerprint = parseHex(text, "the fingerprint", 32);
  const chain =
    options.chain === undefined ? undefined : fromA1Json("chain", await readMessage(context, options.chain));
  const signer = await loadEd25519Key(context, options);
  await revokeCertificate({ signer, url: options.gateway, gatewayDid: options.gatewayDid, fingerprint, chain });
  context.print({ revoked: true, fingerprint }, `revoked ${fingerprint.slice(2)}`);
}

async function readMessage({ io }: Context, file: string): Promise<string> {
  const { readTextFile } = await import("@procura/services/internal/files");
  return readTextFile(file, { stdin: io.stdin });
}
