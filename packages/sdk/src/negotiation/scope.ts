import type { Hex } from "viem";
import { digest, exactHex, list, raw, sameHex, u8, utf8 } from "./digest.js";
import { a1Error, malformed } from "./errors.js";
import { hashIntent, type Intent } from "./intent.js";

/** The siblings on the way from a leaf to the root. `isLeft` says on which side the sibling stands. */
export type InclusionProof = readonly { hash: Hex; isLeft: boolean }[];

/** Shows that a certificate's intents are among its parent's. With both lists empty it inherits them all. */
export type SubScopeProof = { subsetIntents: readonly Hex[]; proofs: readonly InclusionProof[] };

export const MAX_SUBSET_INTENTS = 256;
export const MAX_PROOF_LENGTH = 32;

export const INHERITED_SCOPE: SubScopeProof = { subsetIntents: [], proofs: [] };

/** The Merkle root of a set of intents. Order and repeats make no difference. */
export function scopeRoot(intents: readonly Intent[]): Hex {
  return merkleRoot(intents.map(hashIntent));
}

/** The proof that an intent is in a scope. */
export function proveIntent(scope: readonly Intent[], intent: Intent): InclusionProof {
  return proveInclusion(scope.map(hashIntent), hashIntent(intent));
}

export function merkleRoot(leaves: readonly Hex[]): Hex {
  return buildLevels(leaves).at(-1)?.[0] as Hex;
}

export function proveInclusion(leaves: readonly Hex[], leaf: Hex): InclusionProof {
  return pathTo(buildLevels(leaves), leaf);
}

export function proveSubScope(parentLeaves: readonly Hex[], subset: readonly Hex[]): SubScopeProof {
  const levels = buildLevels(parentLeaves);
  return { subsetIntents: subset, proofs: subset.map((leaf) => pathTo(levels, leaf)) };
}

export function isIncluded(leaf: Hex, proof: InclusionProof, root: Hex): boolean {
  if (proof.length > MAX_PROOF_LENGTH) return false;
  const reached = proof.reduce(
    (node, { hash, isLeft }) => (isLeft ? hashNode(hash, node) : hashNode(node, hash)),
    leaf,
  );
  return sameHex(reached, root);
}

/** Whether `childRoot` allows nothing that `parentRoot` does not. */
export function isSubScope({ subsetIntents, proofs }: SubScopeProof, childRoot: Hex, parentRoot: Hex): boolean {
  if (subsetIntents.length !== proofs.length) return false;
  if (subsetIntents.length === 0) return sameHex(childRoot, parentRoot);
  return (
    subsetIntents.every((leaf, index) => isIncluded(leaf, proofs[index] as InclusionProof, parentRoot)) &&
    sameHex(merkleRoot(subsetIntents), childRoot)
  );
}

export function hashSubScope({ subsetIntents, proofs }: SubScopeProof): Hex {
  if (Math.max(subsetIntents.length, proofs.length) > MAX_SUBSET_INTENTS) {
    throw malformed(`a certificate narrows to at most ${MAX_SUBSET_INTENTS} intents`);
  }
  return digest("a1::64796f6c6f::subscope::commit::v2.8.0", [
    u8(1),
    utf8("a1::dyolo::subscope::v2.8.0"),
    ...list(subsetIntents, (leaf) => [raw(leaf, 32)]),
    ...list(proofs, (proof) => list(proof, ({ hash, isLeft }) => [raw(hash, 32), u8(isLeft ? 1 : 0)])),
  ]);
}

/** The tree from its sorted leaves up to its root. A node without a neighbour rises as it is. */
function buildLevels(leaves: readonly Hex[]): Hex[][] {
  if (leaves.length === 0) throw malformed("a scope needs at least one intent");
  let level = [...new Set(leaves.map((leaf) => exactHex(leaf, 32, "an intent hash")))].sort();
  const levels = [level];
  while (level.length > 1) {
    level = level.flatMap((left, index, nodes) => {
      if (index % 2 === 1) return [];
      const right = nodes[index + 1];
      return [right ? hashNode(left, right) : left];
    });
    levels.push(level);
  }
  return levels;
}

function pathTo(levels: readonly Hex[][], leaf: Hex): InclusionProof {
  const position = levels[0]?.findIndex((candidate) => sameHex(candidate, leaf)) ?? -1;
  if (position < 0) throw a1Error("ScopeViolation", "the intent is not in the scope");
  return levels.flatMap((level, height) => {
    const index = position >> height;
    const hash = level[index ^ 1];
    return hash ? [{ hash, isLeft: index % 2 === 1 }] : [];
  });
}

function hashNode(left: Hex, right: Hex): Hex {
  return digest("a1::64796f6c6f::merkle::node::v2.8.0", [u8(1), raw(left, 32), raw(right, 32)]);
}
