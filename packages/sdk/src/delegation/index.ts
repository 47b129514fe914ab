export { getAccountCode } from "./account-code.js";
export type { Budget } from "./budget.js";
export { decodeCaveat, encodeCaveat, PLAIN_TRANSFER, type Rule } from "./caveats.js";
export { type ClearAccountCodeParameters, clearAccountCode } from "./clear-code.js";
export {
  ANY_DELEGATE,
  type Caveat,
  type Delegation,
  decodeContext,
  encodeContext,
  hashDelegation,
  ROOT_AUTHORITY,
} from "./delegation.js";
export {
  type DescribeBudgetParameters,
  type DescribeDelegationParameters,
  type Description,
  type DescriptionWarning,
  describeBudget,
  describeDelegation,
} from "./describe.js";
export {
  type ExecuteDelegatedParameters,
  executeDelegated,
  type RedeemDelegationParameters,
  redeemDelegation,
} from "./execute.js";
export type { Call } from "./execution.js";
export { type ExplainExecutionParameters, type Explanation, explainExecution, type Refusal } from "./explain.js";
export {
  type Grant,
  grantBudget,
  type SignBudgetParameters,
  type SignDelegationParameters,
  type SignedGrant,
  setupDelegation,
  signBudget,
  signDelegation,
} from "./grant.js";
export { type ListDelegationsParameters, type ListedDelegation, listDelegations } from "./list.js";
export type { MetaMaskEnvironment } from "./metamask.js";
export {
  type RevokeParameters,
  revokeDelegations,
  type SignedRevocation,
  sendRevocation,
  signRevocation,
} from "./revoke.js";
export { type RevokeAllParameters, type RevokedDelegations, revokeAllDelegations } from "./revoke-all.js";
export { type ListedPayment, type ListPaymentsParameters, listPayments } from "./spending.js";
export { type DelegationStatus, getDelegationStatus, type SpendLimitStatus } from "./status.js";
