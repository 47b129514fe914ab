// The bytes that an A2A 1.0 card's signatures cover, as @a2a-js/sdk computes them.
import { inputError } from "../core/errors.js";
import { quote } from "../core/text.js";

const MAX_DEPTH = 32;

/**
 * Which members of an object are signed, and how. `flag` is a boolean whose `false` is left out; `[shape]` is a list;
 * `*` stands for every key of a map; and `any` is kept whole.
 */
type Shape = "string" | "boolean" | "flag" | "any" | [Shape] | { [member: string]: Shape };

const texts = (...names: string[]): Record<string, Shape> => Object.fromEntries(names.map((name) => [name, "string"]));
const flow = (...urls: string[]): Record<string, Shape> => ({
  ...texts("refreshUrl", ...urls),
  scopes: { "*": "string" },
});

const SECURITY_SCHEME: Shape = {
  apiKeySecurityScheme: texts("description", "location", "name"),
  httpAuthSecurityScheme: texts("description", "scheme", "bearerFormat"),
  openIdConnectSecurityScheme: texts("description", "openIdConnectUrl"),
  mtlsSecurityScheme: texts("description"),
  oauth2SecurityScheme: {
    ...texts("description", "oauth2MetadataUrl"),
    flows: {
      authorizationCode: { ...flow("authorizationUrl", "tokenUrl"), pkceRequired: "flag" },
      clientCredentials: flow("tokenUrl"),
      implicit: flow("authorizationUrl"),
      password: flow("tokenUrl"),
      deviceCode: flow("deviceAuthorizationUrl", "tokenUrl"),
    },
  },
};

const REQUIREMENTS: Shape = [{ schemes: { "*": { list: ["string"] } } }];

const CARD: Shape = {
  ...texts("name", "description", "version", "documentationUrl", "iconUrl"),
  supportedInterfaces: [texts("url", "protocolBinding", "protocolVersion", "tenant")],
  provider: texts("organization", "url"),
  capabilities: {
    streaming: "boolean",
    pushNotifications: "boolean",
    extendedAgentCard: "boolean",
    extensions: [{ ...texts("uri", "description"), required: "flag", params: { "*": "any" } }],
  },
  securitySchemes: { "*": SECURITY_SCHEME },
  securityRequirements: REQUIREMENTS,
  defaultInputModes: ["string"],
  defaultOutputModes: ["string"],
  skills: [
    {
      ...texts("id", "name", "description"),
      tags: ["string"],
      examples: ["string"],
      inputModes: ["string"],
      outputModes: ["string"],
      securityRequirements: REQUIREMENTS,
    },
  ],
};

/** The card without its signatures, unknown members and empty values, serialized by RFC 8785. */
export function canonicalizeA2ACard(card: unknown): string {
  return serialize(card, CARD, []) ?? "{}";
}

/** Returns `undefined` for a value that is empty, or becomes so. */
function serialize(value: unknown, shape: Shape, path: string[]): string | undefined {
  if (value === undefined || value === null || value === "" || (shape === "flag" && value === false)) return undefined;
  if (path.length > MAX_DEPTH) throw invalid(path.slice(0, 1), `is nested more than ${MAX_DEPTH} levels deep`);
  const expected = shape === "any" ? shapeOf(value) : shape;
  if (typeof expected === "string") return serializeScalar(value, expected, path);
  if (Array.isArray(expected)) {
    if (!Array.isArray(value)) throw invalid(path, "must be a list");
    const items = value.flatMap((item, at) => serialize(item, expected[0], [...path, String(at)]) ?? []);
    return items.length === 0 ? undefined : `[${items.join()}]`;
  }
  if (typeof value !== "object" || Array.isArray(value)) throw invalid(path, "must be an object");
  const members = membersOf(value as Record<string, unknown>, expected).flatMap(([name, member, memberShape]) => {
    const text = serialize(member, memberShape, [...path, name]);
    return text === undefined ? [] : `${JSON.stringify(name)}:${text}`;
  });
  return members.length === 0 ? undefined : `{${members.join()}}`;
}

function shapeOf(value: unknown): Shape {
  if (Array.isArray(value)) return ["any"];
  return typeof value === "object" ? { "*": "any" } : "any";
}

/** Sorted by name. As in all Protocol Buffers JSON, a known member may also be spelled in snake case. */
function membersOf(object: Record<string, unknown>, shapes: Record<string, Shape>): [string, unknown, Shape][] {
  const everyKey = shapes["*"];
  const names = Object.keys(everyKey ? object : shapes).filter((name) => name !== "__proto__");
  return names.sort().map((name) => {
    if (everyKey) return [name, object[name], everyKey];
    const snakeCase = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return [name, object[name] ?? object[snakeCase], shapes[name] as Shape];
  });
}

function serializeScalar(value: unknown, shape: string, path: string[]): string {
  const type = shape === "flag" ? "boolean" : shape;
  if (type !== "any" && typeof value !== type) throw invalid(path, `must be a ${type}`);
  const exact = typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof exact === "string" || typeof exact === "boolean" || Number.isFinite(exact)) return JSON.stringify(exact);
  throw invalid(path, "cannot be signed exactly; write an integer above 2^53 as a string");
}

function invalid(path: string[], problem: string): Error {
  return inputError("CARD_INVALID", `the A2A card${path.length > 0 ? `'s ${quote(path.join("."))}` : ""} ${problem}`);
}
