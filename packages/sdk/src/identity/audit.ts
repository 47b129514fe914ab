import type { Address, Client } from "viem";
import { inputError, ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import {
  advance,
  type ChainHead,
  type Direction,
  EMPTY_LOG,
  ENTRY_LIMITS,
  type Entry,
  type LogHead,
  linkOf,
  readCheckpoint,
  readEntry,
} from "./audit-records.js";
import { createClaimCache } from "./claim.js";
import { nameOf, type SessionDelegation } from "./delegation.js";
import { checkSignature, type Envelope, follows, parseEnvelope, requireDelegation, toEnvelope } from "./envelope.js";
import { checkAddressing, FRESHNESS, type Party, sameAddress } from "./message.js";
import { checkNonce, checkSigner, checkWindow } from "./verify-delegation.js";

export type AuditOptions = {
  /** The wallets that must be party to the conversation. Without them, the report says whose it is. */
  coldAddresses?: readonly Address[];
  /** The text of a checkpoint that either party signed. The log must reach it. */
  checkpoint?: string;
  /** For a party whose wallet is a contract. */
  client?: Client;
};

export type AuditReport = {
  keeper: Required<Party>;
  peer: Party;
  entries: number;
  sent: number;
  received: number;
  /** Received messages that are in no chain that a wallet vouches for: the keeper could have dropped or added some. */
  unproven: number;
  /** When the checkpoint was signed, and by whom. Without one, a cut-off tail does not show. */
  checkpoint?: { at: number; signedBy: Party };
};

/** The `details.fault` of an `AUDIT_FAILED` error, whose `details.entry` counts from 1. */
export type AuditFault = "changed" | "dropped" | "reordered" | "truncated";

type Parties = { keeper: Required<Party>; peer: Party };
type Opened = { envelope: Envelope; entry: Entry };
type Author = Direction | "entries";
type SignerCheck = (envelope: Envelope, at: number, author?: Author) => Promise<Required<Party>>;
type Goal = { at: number; signedBy: Party; heads: Partial<LogHead> };

/** A receiver goes by its own clock, which may be `FRESHNESS` from a signed time. The rest is for skew and delays. */
const TOLERANCE = 2 * FRESHNESS;

/**
 * Verifies a conversation's log, given line by line, in one pass and in constant memory. Throws `AUDIT_FAILED` for
 * the first entry that is not as it was written.
 */
export async function verifyAuditLog(
  source: AsyncIterable<string> | Iterable<string>,
  options: AuditOptions = {},
): Promise<AuditReport> {
  const signerOf = createSignerCheck(options.client);
  const lines = withoutBlanks(source);
  const tally = { sent: 0, received: 0, unproven: 0 };
  let head = EMPTY_LOG;
  let parties: Parties | undefined;
  let goal: Goal | undefined;

  for await (const line of lines) {
    const position = head.entries.count + 1;
    const { envelope, entry } = await (position === 1
      ? openFirst(line, lines)
      : blame(position, () => openEntry(line)));
    if (entry.n !== position) throw await misplaced(envelope, entry.n, position, lines);
    const found = await blame(position, () => checkEntry(envelope, entry, { head, parties, signerOf }));
    if (parties === undefined) {
      parties = checkWallets(found.parties, options.coldAddresses ?? []);
      if (options.checkpoint !== undefined) goal = await readGoal(options.checkpoint, parties, signerOf);
    }
    head = advance(head, envelope, entry.direction, found.link);
    if (goal !== undefined) checkGoal(goal, head);
    tally[entry.direction]++;
    if (entry.direction === "received" && found.link === undefined) tally.unproven++;
  }

  if (parties === undefined) {
    if (options.checkpoint === undefined) throw inputError("AUDIT_LOG_EMPTY", "the log has no entries");
    throw failure(1, "truncated", "the log has no entries");
  }
  if (goal !== undefined) checkReached(goal, head);
  const checkpoint = goal && { at: goal.at, signedBy: goal.signedBy };
  return { ...parties, entries: head.entries.count, ...tally, checkpoint };
}

function parseLine(line: string): Envelope {
  return parseEnvelope(line, { name: "the line", ...ENTRY_LIMITS });
}

function openEntry(line: string): Opened {
  const envelope = parseLine(line);
  return { envelope, entry: readEntry(envelope) };
}

/** The number that a line gives itself, if it can be read as an entry. */
function numberOf(line: string): number | undefined {
  try {
    return openEntry(line).entry.n;
  } catch {
    return undefined;
  }
}

/** Tells a damaged first entry from a log in a newer format, and from a file that is not a log at all. */
async function openFirst(line: string, rest: AsyncIterator<string>): Promise<Opened> {
  try {
    return openEntry(line);
  } catch (error) {
    if (!(error instanceof ProcuraError)) throw error;
    if (error.code === "VERSION_UNSUPPORTED") {
      await blame(1, () => checkSignature(parseLine(line)));
      throw error;
    }
    const isLog = /"audit_entry"|"direction"/.test(line) || numberOf((await rest.next()).value ?? "") !== undefined;
    if (isLog) throw failure(1, "changed", error.message);
    throw inputError("AUDIT_RECORD_MALFORMED", `this is not an audit log: ${error.message}`);
  }
}

async function checkEntry(
  envelope: Envelope,
  entry: Entry,
  { head, parties: known, signerOf }: { head: LogHead; parties: Parties | undefined; signerOf: SignerCheck },
): Promise<{ parties: Parties; link: string | undefined }> {
  const keeper = await signerOf(envelope, entry.ts, "entries");
  const peer = { name: entry.peer, coldAddress: entry.peer_address };
  const parties = known ?? { keeper, peer };
  checkParty(keeper, parties.keeper);
  checkParty(peer, parties.peer);
  if (entry.previous !== head.entries.hash) throw refused("it does not follow from the entry before");

  const message = toEnvelope(envelope.exact.message, "the message");
  const [author, recipient] = entry.direction === "sent" ? [keeper, peer] : [peer, keeper];
  if (author.coldAddress !== undefined) {
    const { to, to_address, type, ts = entry.ts } = message.exact;
    const at = Number(String(ts));
    checkParty(await signerOf(message, at, entry.direction), author);
    checkAddressing({ to, to_address, type }, recipient, at, true);
  }
  const link = linkOf(message, peer);
  if (link !== undefined && !follows(message, head[entry.direction].hash)) {
    throw failure(entry.n, "dropped", `the message that ${quote(author.name)} signed before this one is not there`);
  }
  return { parties, link };
}

/** The function it returns verifies who signed something, as of the time at which they did. */
function createSignerCheck(client: Client | undefined): SignerCheck {
  const claims = createClaimCache();
  const vouchedFor = new WeakSet<SessionDelegation>();
  const latest = new Map<Author, { at: number; nonce: bigint }>();

  return async (envelope, at, author) => {
    const delegation = requireDelegation(checkSignature(envelope, claims));
    if (!vouchedFor.has(delegation)) await checkSigner(delegation, client);
    vouchedFor.add(delegation);
    checkWindow(delegation, at, TOLERANCE);
    if (author !== undefined) {
      // So that a key which has expired or been revoked cannot add to the log by backdating.
      const before = latest.get(author) ?? { at, nonce: 0n };
      checkNonce(delegation, before.nonce);
      if (at < before.at - 2 * TOLERANCE) throw refused("it is dated before what its author signed earlier");
      latest.set(author, { at: Math.max(at, before.at), nonce: delegation.nonce });
    }
    return { name: nameOf(delegation), coldAddress: delegation.coldAddress };
  };
}

/** Entry `n` stands where `position` should. The rest of the log tells whether that one was moved or removed. */
async function misplaced(
  envelope: Envelope,
  n: number,
  position: number,
  rest: AsyncIterable<string>,
): Promise<ProcuraError> {
  await blame(position, () => checkSignature(envelope));
  const moved = failure(position, "reordered", `entry ${n} stands in its place`);
  if (n < position) return moved;
  for await (const line of rest) if (numberOf(line) === position) return moved;
  return failure(position, "dropped", `the log goes on with entry ${n}`);
}

async function readGoal(text: string, { keeper, peer }: Parties, signerOf: SignerCheck): Promise<Goal> {
  const envelope = parseEnvelope(text, { name: "the checkpoint" });
  const { ts, entries, sent, received, ...other } = readCheckpoint(envelope);
  const signedBy = await signerOf(envelope, ts);
  const about = { name: other.peer, coldAddress: other.peer_address };
  const goal = { at: ts, signedBy };
  if (isSame(signedBy, keeper) && isSame(about, peer)) return { ...goal, heads: { entries, sent, received } };
  // The peer numbers its own entries, and what it sent is what the keeper received.
  if (isSame(signedBy, peer) && isSame(about, keeper)) return { ...goal, heads: { sent: received, received: sent } };
  throw new ProcuraError("CHECKPOINT_MISMATCH", "the checkpoint is from another conversation than the log");
}

function goalsOf({ heads }: Goal): [Author, ChainHead][] {
  return Object.entries(heads) as [Author, ChainHead][];
}

function checkGoal(goal: Goal, head: LogHead): void {
  for (const [chain, { count, hash }] of goalsOf(goal)) {
    if (head[chain].count !== count || head[chain].hash === hash) continue;
    throw failure(head.entries.count, "changed", "the log up to here is not the one that the checkpoint describes");
  }
}

function checkReached(goal: Goal, head: LogHead): void {
  for (const [chain, { count }] of goalsOf(goal)) {
    if (head[chain].count >= count) continue;
    const what = chain === "entries" ? "entries" : `messages ${chain}`;
    const reason = `the checkpoint counts ${count} ${what}, and the log only ${head[chain].count}`;
    throw failure(head.entries.count + 1, "truncated", reason);
  }
}

function checkWallets(parties: Parties, expected: readonly Address[]): Parties {
  const unmatched = [parties.keeper.coldAddress, parties.peer.coldAddress];
  const found = unmatched.map((address) => address ?? "a peer without a wallet").join(" and ");
  for (const address of expected) {
    const at = unmatched.findIndex((candidate) => sameAddress(address, candidate));
    if (at === -1) {
      throw new ProcuraError("COLD_ADDRESS_MISMATCH", `the log is between ${found}, not ${expected.join(" and ")}`);
    }
    unmatched.splice(at, 1);
  }
  return parties;
}

function checkParty(actual: Party, expected: Party): void {
  if (isSame(actual, expected)) return;
  throw refused(`it involves ${quote(actual.name)} of ${actual.coldAddress}, and not ${quote(expected.name)}'s wallet`);
}

function isSame(left: Party, right: Party): boolean {
  return left.name === right.name && sameAddress(left.coldAddress, right.coldAddress);
}

/** Runs a check, and lays its failure at an entry's door unless the entry is not to blame. */
async function blame<T>(position: number, check: () => T | Promise<T>): Promise<T> {
  try {
    return await check();
  } catch (error) {
    if (!(error instanceof ProcuraError) || error.kind === "unavailable" || error.code === "AUDIT_FAILED") throw error;
    throw failure(position, "changed", error.message);
  }
}

function failure(entry: number, fault: AuditFault, reason: string): ProcuraError {
  const what = fault === "truncated" ? "cut off" : fault;
  return new ProcuraError("AUDIT_FAILED", `entry ${entry} was ${what}: ${reason}`, { details: { entry, fault } });
}

function refused(reason: string): ProcuraError {
  return new ProcuraError("AUDIT_RECORD_MALFORMED", reason);
}

async function* withoutBlanks(lines: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  for await (const line of lines) if (line.trim() !== "") yield line;
}
