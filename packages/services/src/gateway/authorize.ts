import { a1Error, offerDeadline } from "@procura/sdk/internal";
import {
  type Authorization,
  type CertificateChain,
  type CertificateStore,
  type Presentation,
  type Principal,
  verifyPresentation,
} from "@procura/sdk/negotiation";
import type { Hex } from "viem";
import type { GatewayContext } from "./context.js";

/** Checks, and spends, a presentation whose chain starts with a certificate that this gateway issued. */
export function authorize(
  context: GatewayContext,
  presentation: Presentation,
  audience: string,
): Promise<Authorization> {
  return verifyPresentation(presentation, {
    principal: principalFor(context, presentation.chain),
    intent: presentation.intent,
    audience,
    store: storeOf(context, presentation.chain),
    now: context.clock(),
  });
}

/** The gateway trusts its own key, for the scope that it signed into the first certificate. */
export function principalFor({ key }: GatewayContext, { principal, certificates }: CertificateChain): Principal {
  return { key, scopeRoot: (certificates[0] ?? principal).scopeRoot };
}

function storeOf(context: GatewayContext, chain: CertificateChain): CertificateStore {
  const { chains, proofNonces } = context;
  return {
    isAnyRevoked: async ([root]) => (await isRootRevoked(context, root as Hex)) || chains.isAnyRevoked(chain),
    async spend(uses) {
      const proofs = uses.filter(({ key }) => key.startsWith("proof:"));
      const certificates = uses.filter((use) => !proofs.includes(use));
      if (!(await chains.canSpend(chain, certificates))) return false;
      for (const { key, expiresAt } of proofs) if (!(await proofNonces.use(key, expiresAt))) return false;
      // From the end of the chain upwards: whoever loses a race stops before it spends a parent that others still need.
      for (const use of certificates.toReversed()) if (!(await chains.spend(chain, use))) return false;
      return true;
    },
  };
}

/** A lapsed offer counts as revoked. Throws for a certificate that is not live for another reason. */
async function isRootRevoked({ ledger, policy, clock }: GatewayContext, fingerprint: Hex): Promise<boolean> {
  const issued = await ledger.find("fingerprint", fingerprint);
  if (!issued) throw a1Error("RootMismatch", "this gateway has no record of the chain's first certificate");
  if (issued.revokedAt !== undefined) return true;
  if (issued.acceptedAt !== undefined) {
    await policy.onAuthorize?.(issued);
    return false;
  }
  if (clock() > offerDeadline(issued.offer)) return true;
  throw a1Error("NotAccepted", "the offer of the chain's first certificate has not been accepted");
}
