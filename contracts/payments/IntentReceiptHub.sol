// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Signatures} from "../delegation/Signatures.sol";
import {Part, ProcuraDeployer} from "../deployment/ProcuraDeployer.sol";
import {IIntentReceiptHub, Receipt} from "../interfaces/IIntentReceiptHub.sol";

/// @title Ties settled payments to what was delivered for them
/// @notice It holds no funds and has no administrator.
contract IntentReceiptHub is IIntentReceiptHub, EIP712("IntentReceiptHub", "1") {
    struct Record {
        address seller;
        uint64 postedAt;
        bytes32 receiptHash;
    }

    bytes32 private constant RECEIPT_TYPEHASH = keccak256(
        "Receipt(bytes32 paymentId,address token,uint256 amount,bytes32 requestHash,bytes32 responseHash)"
    );

    address private immutable FACILITATOR = ProcuraDeployer(msg.sender).addressOf(Part.X402Facilitator);

    /// @inheritdoc IIntentReceiptHub
    mapping(bytes32 paymentId => Record) public receipts;

    /// @inheritdoc IIntentReceiptHub
    function post(bytes32 paymentId, address seller, address token, uint256 amount, Receipt calldata receipt) external {
        if (msg.sender != FACILITATOR) revert CallerNotFacilitator(msg.sender);
        if (receipts[paymentId].postedAt != 0) revert ReceiptAlreadyPosted(paymentId);
        bytes32 receiptHash = keccak256(
            abi.encode(RECEIPT_TYPEHASH, paymentId, token, amount, receipt.requestHash, receipt.responseHash)
        );
        if (!Signatures.isValid(seller, _hashTypedDataV4(receiptHash), receipt.signature)) {
            revert InvalidReceiptSignature(seller);
        }

        receipts[paymentId] = Record(seller, uint64(block.timestamp), receiptHash);
        emit ReceiptPosted(paymentId, seller, receipt.requestHash, receipt.responseHash);
    }
}
