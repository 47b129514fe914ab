import { BUDGET_EXTENSION, formatTime, type Json, ProcuraError } from "@procura/sdk/internal";
import type { CapabilityRequest, Extensions } from "@procura/sdk/negotiation";
import type { IssuedCertificate } from "./ledger.js";

/** The terms on which a request is granted. */
export type PolicyDecision = {
  /** The longest lifetime. A request for less gets less. */
  maxTtlSeconds: number;
  maxDepth?: number;
  reusable?: boolean;
  /** Of the grants that name the same `holder`, only so many are offered in each hour of the clock. */
  quota?: { holder: string; perHour: number };
  /**
   * Runs before the certificate is signed, and never for a replay. `extensions` go into the certificate; `data` stays
   * in the gateway's store, for the later steps.
   */
  prepare?(life: { issuedAt: number; expiresAt: number }): Promise<{ extensions?: Extensions; data?: string }>;
};

/** What a gateway asks at each step of a certificate's life. A step refuses by throwing a `ProcuraError`. */
export type GatewayPolicy = {
  /** Judges a request whose signature, DID and time are already verified. */
  decide(request: CapabilityRequest): Promise<PolicyDecision>;
  /** Returns what the acceptance's reply hands over. If it throws, the offer can be accepted again until it lapses. */
  onAccept?(issued: IssuedCertificate): Promise<Readonly<Record<string, Json>>>;
  /** Runs each time that an accepted certificate, or one below it, is presented. */
  onAuthorize?(issued: IssuedCertificate): Promise<void>;
  /**
   * Ends whatever came with a certificate that is now revoked, or whose offer lapsed. It is called again until it
   * succeeds or the certificate expires, and possibly twice at once.
   */
  onRevoke?(issued: IssuedCertificate): Promise<void>;
  /** Whether `onRevoke` can end the budget that this certificate names. If not, the gateway refuses to start. */
  canRevokeBudget?(issued: IssuedCertificate): boolean;
  /** The DIDs that may revoke any certificate, beside the gateway's own. */
  revokers?: readonly string[];
};

/** Throws for a certificate with a budget that this policy could neither set up nor end. */
export function requireBudgetSettings(policy: GatewayPolicy, issued: IssuedCertificate): void {
  const { certificate, fingerprint } = issued;
  if (certificate.extensions[BUDGET_EXTENSION] === undefined || policy.canRevokeBudget?.(issued)) return;
  const until = formatTime(Number(certificate.expiresAt));
  const problem = `certificate ${fingerprint.slice(2)} has a budget until ${until}, which this gateway could not revoke`;
  const advice = "start it with the --budget, --signer and deployment that it had then";
  throw new ProcuraError("BUDGET_SETTINGS_MISSING", `${problem}; ${advice}`, { kind: "unavailable" });
}
