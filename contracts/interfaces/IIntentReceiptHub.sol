// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A seller's statement of what it delivered for a payment.
/// @param signature The seller's, by key or ERC-1271, over the EIP-712 type
/// `Receipt(bytes32 paymentId,address token,uint256 amount,bytes32 requestHash,bytes32 responseHash)`.
struct Receipt {
    bytes32 requestHash;
    bytes32 responseHash;
    bytes signature;
}

/// @title The record of what sellers say they delivered
/// @notice A receipt proves who said what about a payment. It does not prove that the response was any good.
interface IIntentReceiptHub {
    /// @notice A receipt was posted. The hub itself keeps only its seller, time and hash.
    event ReceiptPosted(bytes32 indexed paymentId, address indexed seller, bytes32 requestHash, bytes32 responseHash);

    /// @notice Only X402Facilitator posts, since only it knows that the payment settled to this seller.
    error CallerNotFacilitator(address caller);
    /// @notice The payment has a receipt.
    error ReceiptAlreadyPosted(bytes32 paymentId);
    /// @notice The receipt is not signed by `seller` for this payment.
    error InvalidReceiptSignature(address seller);

    /// @notice Records the receipt for a payment of `amount` of `token` to `seller`.
    function post(bytes32 paymentId, address seller, address token, uint256 amount, Receipt calldata receipt) external;

    /// @notice A payment's receipt; all zero if it has none.
    /// @return seller Who signed, and was paid. An escrow can still be refunded after its receipt: ask the vault.
    /// @return postedAt In Unix seconds.
    /// @return receiptHash The EIP-712 struct hash of what the seller signed.
    function receipts(bytes32 paymentId) external view returns (address seller, uint64 postedAt, bytes32 receiptHash);
}
