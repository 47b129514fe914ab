// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Receipt} from "./IIntentReceiptHub.sol";
import {Ticket} from "./Types.sol";

/// @notice A payment that its payer makes without a delegation.
/// @param validAfter It settles only after this second, exclusive as in EIP-3009.
/// @param validBefore It settles only before this second, exclusive.
/// @param nonce Unique for this payer and token.
/// @param authorization The payer's EIP-3009 `TransferWithAuthorization` signature over these fields; or empty, when
/// the payer sends the call itself and has given the facilitator an allowance.
struct DirectPayment {
    address payer;
    address token;
    address payee;
    uint256 amount;
    uint256 validAfter;
    uint256 validBefore;
    bytes32 nonce;
    bytes authorization;
}

/// @notice A ticket with the delegation that it draws on.
struct DelegatedPayment {
    bytes32 delegationHash;
    Ticket ticket;
}

/// @title Settles x402 payments
/// @notice Funds go straight from payer to payee. Anyone may call it; it has no administrator.
interface IX402Facilitator {
    /// @notice A direct payment settled. For tickets, the manager emits `TicketSettled`.
    /// @dev Check `token`: a fake one accepts any authorization, so it can name anyone as payer.
    event PaymentSettled(
        bytes32 indexed paymentId,
        address indexed payer,
        address indexed payee,
        address token,
        uint256 amount
    );

    /// @notice An item of a batch failed and changed nothing.
    /// @dev It speaks of that attempt alone. Anyone can send a bad item with another's id, and the real payment can
    /// settle before or after it.
    /// @param reason The first 256 bytes of its revert data. Running out of gas leaves it empty, or gives `FailedCall`
    /// if that happened in an enforcer.
    event PaymentFailed(bytes32 indexed paymentId, uint256 index, bytes reason);

    /// @notice The payment's nonce was used.
    error PaymentAlreadySettled(bytes32 paymentId);
    /// @notice The payment pays nothing, or pays address zero or the escrow vault.
    error InvalidPayment();
    /// @notice The payment is not valid at this time.
    error PaymentOutsideWindow(uint256 validAfter, uint256 validBefore);
    /// @notice Without an authorization, only the payer can send a payment.
    error CallerNotPayer(address caller, address payer);
    /// @notice The token accepted the call but did not use the authorization.
    error AuthorizationNotUsed(address token);
    /// @notice The transaction has too little gas left to give item `index` its allowance.
    error BatchOutOfGas(uint256 index);
    /// @notice There is no escrow with this id.
    error UnknownEscrow(bytes32 paymentId);
    /// @notice The escrow went back to the owner, so its seller was never paid.
    error EscrowWasRefunded(bytes32 paymentId);
    /// @notice It is too late for this escrow's receipt.
    error EscrowDeadlinePassed(bytes32 paymentId, uint256 deadline);

    /// @notice Settles a direct payment.
    /// @dev The payer's own call does not use up the token's EIP-3009 nonce. A payer who has also signed an
    /// authorization for the same purchase must cancel it at the token.
    function settlePayment(DirectPayment calldata params) external returns (bytes32 paymentId);

    /// @notice Settles a ticket. The sender counts as its redeemer.
    function settleDelegated(bytes32 delegationHash, Ticket calldata params) external returns (bytes32 paymentId);

    /// @notice Settles many tickets. One that fails, even by burning its gas, spares the rest.
    /// @dev Each item is given `ITEM_GAS`, and the call reverts unless that much is left before each. So the sender's
    /// gas limit never decides an item's result; and it needs `ITEM_GAS` to spare for each item that may burn its own.
    /// @return settled For each item, whether it settled in this call.
    function batchSettle(DelegatedPayment[] calldata params) external returns (bool[] memory settled);

    /// @notice Settles a direct payment and posts its receipt, or does neither.
    function settlePaymentWithReceipt(
        DirectPayment calldata params,
        Receipt calldata receipt
    ) external returns (bytes32 paymentId);

    /// @notice Settles a ticket and posts its receipt, or does neither.
    /// @dev The record of a ticket is one bit, which does not say who was paid. So its receipt cannot be posted later.
    function settleDelegatedWithReceipt(
        bytes32 delegationHash,
        Ticket calldata params,
        Receipt calldata receipt
    ) external returns (bytes32 paymentId);

    /// @notice Posts the receipt for an escrowed payment: by its deadline, which starts its challenge window, or at
    /// any time once it was released.
    function postEscrowReceipt(bytes32 paymentId, Receipt calldata receipt) external;

    /// @notice Whether a direct payment settled here, or a ticket by any route.
    /// @dev An EIP-3009 authorization that was sent straight to its token is known only to the token.
    function settledPayments(bytes32 paymentId) external view returns (bool);
}
