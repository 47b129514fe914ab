export type { EscrowAction } from "../payments/wire.js";
export {
  actOnEscrow,
  type EscrowParameters,
  finalizeEscrow,
  postEscrowReceipt,
  type SignedEscrowAction,
  sendEscrowAction,
  signEscrowAction,
} from "./actions.js";
export { type Escrow, getEscrow } from "./read.js";
export { type RelayEscrowActionParameters, relayEscrowAction } from "./relay.js";
