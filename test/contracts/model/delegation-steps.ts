// Random steps for the delegation model. A number picks among the delegations or tickets that exist by then.
import fc from "fast-check";
import { DAY } from "../support/stage";
import { weighted } from "./runs";

export const OWNERS = ["owner", "arbiter"];
export const PAYEES = ["seller", "issuer"];
const ACTORS = [...OWNERS, "agent", "subAgent", "stranger"];

const pick = fc.nat(999);
const token = weighted([2, "usdc"], [1, "odd"]);
/** Usually nobody, so that the rightful party acts. */
const impostor = weighted([11, undefined], [1, fc.constantFrom(...ACTORS)]);
const amount = fc.integer({ min: 1, max: 6 }).map((tens) => BigInt(10 * tens));

const cap = fc.record({ token, perTx: fc.constantFrom(40n, 60n), daily: fc.constantFrom(60n, 100n, 150n) });

const terms = {
  delegate: fc.constantFrom("agent", "subAgent", "stranger"),
  caps: fc.array(cap, { maxLength: 3 }),
  window: weighted([4, undefined], [1, fc.record({ after: fc.constantFrom(0, 0, 5), lasts: fc.constantFrom(8, DAY) })]),
  payees: weighted([4, undefined], [1, ["seller"]]),
  store: weighted([11, true], [1, false]),
};

const purchase = {
  link: pick,
  impostor,
  token,
  amount,
  payee: weighted([3, "seller"], [1, "issuer"]),
  // Few values, so that tickets collide, in one storage word and across two.
  nonce: weighted([1, fc.constantFrom(0n, 255n, 256n)], [3, fc.bigInt(0n, 600n)]),
  lifetime: weighted([1, -1], [2, 0], [12, 10 * DAY]),
};

const ticketRoute = fc.constantFrom("redeemTicket", "a ticket context", "settleDelegated");
const step = (kind: string, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const grant = step("grant", { ...terms, owner: fc.constantFrom(...OWNERS) });

const anyStep = weighted(
  [2, grant],
  [5, step("subDelegate", { ...terms, parent: pick, impostor })],
  [1, step("setUp", { link: pick })],
  [8, step("execute", { ...purchase, byHash: fc.boolean() })],
  [8, step("settle", { ...purchase, route: ticketRoute })],
  [3, step("replay", { ticket: pick, route: ticketRoute })],
  [3, step("batch", { purchases: fc.array(fc.record(purchase), { minLength: 2, maxLength: 4 }), replayed: pick })],
  [2, step("revoke", { link: pick, by: fc.constantFrom(...ACTORS), byHash: fc.boolean(), signed: fc.boolean() })],
  [
    2,
    step("pointCode", { owner: fc.constantFrom(...OWNERS), code: weighted([4, "manager"], [1, "other"], [1, "none"]) }),
  ],
  [2, step("wait", { pastMidnight: fc.constantFrom(-3, -2, -1, DAY) })],
  [3, step("quirk", { quirk: fc.constantFrom("ReturnsFalse", "ReturnsNothing", "TakesFee", "CallsBack") })],
);

export const sequences = fc
  .tuple(grant, fc.array(anyStep, { maxLength: 60, size: "max" }))
  .map(([first, rest]) => [first, ...rest]);
