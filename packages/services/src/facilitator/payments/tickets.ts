import { escrowVaultAbi, x402FacilitatorAbi } from "@procura/sdk/abis";
import {
  type EscrowTerms,
  getStoredChain,
  type ReceiptProof,
  type StoredLink,
  toVaultTerms,
} from "@procura/sdk/internal";
import { ProcuraError } from "@procura/sdk/internal/light";
import { getPaymentId, type Ticket } from "@procura/sdk/payments";
import { LRUCache } from "lru-cache";
import { type Address, encodeFunctionData, type Hex, zeroAddress } from "viem";
import { unavailable } from "../chain/node.js";
import { transferPattern } from "../chain/proof.js";
import { checkSignature } from "../chain/signatures.js";
import type { Job, Limit, Payment } from "../job.js";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { escrowReceiptStep } from "./escrow-steps.js";
import { checkedReceipt } from "./receipts.js";
import type { PaymentRequest } from "./request.js";
import { encodeSettleDelegated, ticketHasher, ticketSettledPattern } from "./ticket-encoding.js";

/** What a set-up chain says about its tickets. It follows from the delegation's hash, so no reorg changes it. */
type Grant = { owner: Address; delegate: Address; limits: (Limit & { token: Address })[]; isHooked: boolean };

const CACHED_GRANTS = 10_000;

export class Tickets {
  readonly #service: Service;
  readonly #digestOf: (ticket: Ticket) => Hex;
  readonly #grants: LRUCache<Hex, Grant>;

  constructor(service: Service) {
    this.#service = service;
    this.#digestOf = ticketHasher(service.deployment);
    this.#grants = new LRUCache({ max: CACHED_GRANTS, fetchMethod: (hash) => this.#readGrant(hash) });
  }

  async resolve(request: PaymentRequest, ticket: Ticket, terms?: EscrowTerms): Promise<Payment> {
    const { deployment, simulator } = this.#service;
    const { owner, delegate, limits, isHooked } = await this.#grants.forceFetch(ticket.delegationHash);
    const { token, amount, signature, redeemer } = ticket;
    const signedBy = await checkSignature(simulator, { signer: delegate, digest: this.#digestOf(ticket), signature });
    if (signedBy === undefined) throw refusal("INVALID_SIGNATURE", `the ticket is not signed by ${delegate}`);

    const id = getPaymentId(ticket);
    const receipt = await checkedReceipt(this.#service, id, request);
    const { EscrowVault } = deployment.contracts;
    const job: Job = {
      ...(terms ? this.#openEscrow(id, ticket, terms, receipt) : this.#settle(ticket, receipt)),
      event: ticketSettledPattern(deployment, id, owner, ticket),
      transfer: transferPattern(token, owner, terms ? EscrowVault : ticket.payee, amount),
      opaque: isHooked || signedBy === "contract",
      // An escrow's receipt is a job of its own.
      callsPayee: !terms && receipt?.isByContract,
    };
    return {
      payer: owner,
      deadline: ticket.deadline,
      limits: limits.filter((limit) => limit.token === token),
      redeemer: terms || redeemer === zeroAddress ? undefined : redeemer,
      job,
    };
  }

  #settle(ticket: Ticket, receipt?: ReceiptProof): Job {
    const to = this.#service.deployment.contracts.X402Facilitator;
    if (receipt === undefined) return { kind: "ticket", to, data: encodeSettleDelegated(ticket) };
    const args = [ticket.delegationHash, ticket, receipt] as const;
    const data = encodeFunctionData({ abi: x402FacilitatorAbi, functionName: "settleDelegatedWithReceipt", args });
    return { kind: "ticket", to, data };
  }

  #openEscrow(id: Hex, ticket: Ticket, terms: EscrowTerms, receipt?: ReceiptProof): Job {
    const { deployment } = this.#service;
    const args = [ticket.delegationHash, ticket, toVaultTerms(terms)] as const;
    const data = encodeFunctionData({ abi: escrowVaultAbi, functionName: "open", args });
    const next = receipt && escrowReceiptStep(deployment, id, receipt);
    return { kind: "escrow", to: deployment.contracts.EscrowVault, data, next };
  }

  async #readGrant(delegationHash: Hex): Promise<Grant> {
    const { node, deployment } = this.#service;
    const chain = await getStoredChain(node.client, { deployment, delegationHash }).catch((error: unknown) => {
      throw error instanceof ProcuraError ? error : unavailable("eth_call", error);
    });
    const limits = chain.flatMap((link) =>
      link.inline.flatMap((rule) =>
        rule.type === "spendLimit"
          ? { delegationHash: link.delegationHash, token: rule.token, dailyCap: rule.dailyCap }
          : [],
      ),
    );
    const owner = (chain.at(-1) as StoredLink).delegator;
    return { owner, delegate: chain[0].delegate, limits, isHooked: chain.some(({ hooked }) => hooked.length > 0) };
  }
}
