/** The most gas that each scenario may take. docs/gas.md gives the method. */
export const TARGETS = {
  execute_steady: { what: "`executeDelegated`, one transfer", target: 70_000 },
  setup_and_first: { what: "`setupDelegation` and the first `executeDelegated`", target: 240_000 },
  redeem_1_link: { what: "`redeemDelegations`, one signed link", target: 105_000 },
  redeem_3_links: { what: "`redeemDelegations`, three signed links", target: 220_000 },
  revoke: { what: "`revokeDelegation`", target: 35_000 },
  settle_single: { what: "`settleDelegated`, one ticket", target: 85_000 },
  batch_50_payers: { what: "`batchSettle`, each of 50 tickets from 50 payers", target: 50_000 },
  batch_50_one_payer: { what: "`batchSettle`, each of 50 tickets from one payer", target: 25_000 },
  ed25519_verify: { what: "one Ed25519 signature over 32 bytes, mean of 16", target: 195_000 },
  register_3_keys: { what: "`registerAgentWithKeys`, three keys", target: 500_000 },
};
