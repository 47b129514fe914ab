// What delegation should do, written from its rules and sharing no code with the contracts or the SDK. Each operation
// returns every reason to refuse it, and takes effect if there is none.
import { holding } from "./runs";

type Cap = { token: string; daily: bigint; perTx: bigint; spentOn: Map<number, bigint> };

export type Link = {
  parent?: Link;
  delegator: string;
  delegate: string;
  caps: Cap[];
  window?: { from: number; until: number };
  payees?: string[];
  stored?: boolean;
  revoked?: boolean;
};

export type Payment = {
  link: Link;
  /** Who sends the call, or signed the ticket. */
  by: string;
  token: string;
  payee: string;
  amount: bigint;
  ticket?: { nonce: bigint; deadline: number };
};

const lineOf = (link?: Link): Link[] => (link ? [link, ...lineOf(link.parent)] : []);
const accountOf = (link: Link) => lineOf(link).at(-1).delegator;
const isStolen = ({ parent, delegator }: Link) => parent !== undefined && parent.delegate !== delegator;

export class DelegationModel {
  time = 0;
  /** How the token called "odd" behaves. */
  quirk = "None";
  readonly delegated = new Set<string>();
  private readonly balances = new Map<string, bigint>();
  private readonly spentNonces = new Map<Link, Set<bigint>>();

  get day() {
    return Math.floor(this.time / 86_400);
  }

  balance(token: string, holder: string) {
    return this.balances.get(`${token} ${holder}`) ?? 0n;
  }

  credit(token: string, holder: string, amount: bigint) {
    this.balances.set(`${token} ${holder}`, this.balance(token, holder) + amount);
  }

  spentToday(cap: Cap) {
    return cap.spentOn.get(this.day) ?? 0n;
  }

  isSettled({ link, ticket }: Payment) {
    return this.spentNonces.get(link)?.has(ticket.nonce) ?? false;
  }

  setUp(link: Link) {
    const reasons = holding({
      UnknownDelegation: link.parent !== undefined && !link.parent.stored,
      NotDelegate: isStolen(link),
      RevokedDelegation: lineOf(link).some(({ revoked }) => revoked),
      AccountNotDelegated: !this.delegated.has(accountOf(link)),
    });
    if (reasons.length === 0) link.stored = true;
    return reasons;
  }

  revoke(link: Link, by: string, byHash: boolean) {
    const above = link.parent?.stored ? lineOf(link.parent).map(({ delegator }) => delegator) : [];
    const reasons = holding({
      UnknownDelegation: byHash && !link.stored,
      NotAllowedToRevoke: ![link.delegator, link.delegate, ...above].includes(by),
    });
    if (reasons.length === 0) link.revoked = true;
    return reasons;
  }

  pay(payment: Payment, byHash: boolean) {
    const reasons = [
      ...this.authorityFaults(payment, byHash),
      ...this.caveatFaults(payment),
      ...this.tokenFaults(payment),
    ];
    if (reasons.length > 0) return reasons;

    const { link, token, payee, amount, ticket } = payment;
    for (const cap of this.capsOn(payment)) cap.spentOn.set(this.day, this.spentToday(cap) + amount);
    if (ticket) this.spentNonces.set(link, new Set(this.spentNonces.get(link)).add(ticket.nonce));
    const fee = token === "odd" && this.quirk === "TakesFee" ? amount / 10n : 0n;
    this.credit(token, accountOf(link), -amount);
    this.credit(token, payee, amount - fee);
    return [];
  }

  private capsOn({ link, token }: Payment) {
    return lineOf(link).flatMap(({ caps }) => caps.filter((cap) => cap.token === token));
  }

  private authorityFaults(payment: Payment, byHash: boolean) {
    const { link, by, ticket } = payment;
    return holding({
      UnknownDelegation: byHash && !link.stored,
      NotDelegate: lineOf(link).some(isStolen) || (!ticket && by !== link.delegate),
      InvalidSignature: ticket && by !== link.delegate,
      RevokedDelegation: lineOf(link).some(({ revoked }) => revoked),
      AccountNotDelegated: !this.delegated.has(accountOf(link)),
      TicketExpired: ticket && this.time > ticket.deadline,
      TicketAlreadySettled: ticket && this.isSettled(payment),
    });
  }

  private caveatFaults(payment: Payment) {
    const { link, payee, amount } = payment;
    const windows = lineOf(link).flatMap(({ window }) => window ?? []);
    return holding({
      DelegationNotYetValid: windows.some(({ from }) => this.time < from),
      DelegationExpired: windows.some(({ until }) => this.time > until),
      RecipientNotAllowed: lineOf(link).some(({ payees }) => payees && !payees.includes(payee)),
      PerTxCapExceeded: this.capsOn(payment).some(({ perTx }) => amount > perTx),
      DailyCapExceeded: this.capsOn(payment).some((cap) => this.spentToday(cap) + amount > cap.daily),
    });
  }

  private tokenFaults({ link, token, amount }: Payment) {
    return holding({
      // FiatToken refuses an overdraft with a string.
      Error: token === "usdc" && amount > this.balance(token, accountOf(link)),
      TokenReturnedFalse: token === "odd" && this.quirk === "ReturnsFalse",
      ReentrancyGuardReentrantCall: token === "odd" && this.quirk === "CallsBack",
    });
  }
}
