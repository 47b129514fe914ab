import type { Json } from "@procura/sdk/internal";
import type { CapabilityRequest, Extensions } from "@procura/sdk/negotiation";
import type { IssuedCertificate } from "./ledger.js";

/** The terms on which a request is granted. */
export type Grant = {
  /** The longest lifetime. A request for less gets less. */
  maxTtlSeconds: number;
  maxDepth?: number;
  reusable?: boolean;
  /**
   * Runs before the certificate is signed, and never for a replay. `extensions` go into the certificate; `data` stays
   * in the gateway's store, for the later steps.
   */
  prepare?(life: { issuedAt: number; expiresAt: number }): Promise<{ extensions?: Extensions; data?: string }>;
};

/** What a gateway asks at each step of a certificate's life. A step refuses by throwing a `ProcuraError`. */
export type GatewayPolicy = {
  /** Judges a request whose signature, DID and time are already verified. */
  decide(request: CapabilityRequest): Promise<Grant>;
  /** Returns what the acceptance's reply hands over. If it throws, the offer can be accepted again until it lapses. */
  onAccept?(issued: IssuedCertificate): Promise<Readonly<Record<string, Json>>>;
  /**
   * Ends whatever came with a certificate that is now revoked, or whose offer lapsed. It is called again until it
   * succeeds or the certificate expires, and possibly twice at once.
   */
  onRevoke?(issued: IssuedCertificate): Promise<void>;
  /** The DIDs that may revoke any certificate, beside the gateway's own. */
  revokers?: readonly string[];
};
