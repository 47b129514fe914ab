import type { z } from "zod";
import { parseExactJson, stringifyJson } from "../core/json.js";
import { validate } from "../core/validate.js";
import type { DelegationAcceptance } from "./acceptance.js";
import type { Presentation } from "./authorization.js";
import type { DelegationCert } from "./certificate.js";
import type { CertificateChain } from "./chain.js";
import type { DelegationOffer, NegotiationResult } from "./offer.js";
import type { CapabilityRequest } from "./request.js";
import type { Revocation } from "./revocation.js";
import { certificateSchema, chainSchema, encodeCertificate, encodeChain } from "./wire-certificate.js";
import * as wire from "./wire-messages.js";

/** All that has a JSON form, by the name that `toA1Json` and `fromA1Json` take. */
export type A1Messages = {
  request: CapabilityRequest;
  offer: DelegationOffer;
  acceptance: DelegationAcceptance;
  result: NegotiationResult;
  certificate: DelegationCert;
  chain: CertificateChain;
  presentation: Presentation;
  revocation: Revocation;
};

export const MAX_MESSAGE_BYTES = 256 * 1024;

const MAX_NESTING = 16;

const CODECS: { [Kind in keyof A1Messages]: [z.ZodType<A1Messages[Kind]>, (value: A1Messages[Kind]) => object] } = {
  request: [wire.requestSchema, wire.encodeRequest],
  offer: [wire.offerSchema, wire.encodeOffer],
  acceptance: [wire.acceptanceSchema, wire.encodeAcceptance],
  result: [wire.resultSchema, wire.encodeResult],
  certificate: [certificateSchema, encodeCertificate],
  chain: [chainSchema, encodeChain],
  presentation: [wire.presentationSchema, wire.encodePresentation],
  revocation: [wire.revocationSchema, wire.encodeRevocation],
};

/** A1's JSON text, with every digit of every 64-bit value. */
export function toA1Json<Kind extends keyof A1Messages>(kind: Kind, value: A1Messages[Kind]): string {
  const [, encode] = CODECS[kind];
  return stringifyJson(encode(value));
}

/** Reads A1's JSON text without rounding. It checks the form only: verify the result before you trust it. */
export function fromA1Json<Kind extends keyof A1Messages>(kind: Kind, text: string): A1Messages[Kind] {
  const name = `the ${kind}`;
  const [schema] = CODECS[kind];
  return validate(schema, parseExactJson(text, { name, maxBytes: MAX_MESSAGE_BYTES, maxDepth: MAX_NESTING }), name);
}
