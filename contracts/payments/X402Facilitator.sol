// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {BitMaps} from "@openzeppelin/contracts/utils/structs/BitMaps.sol";
import {Part, ProcuraDeployer} from "../deployment/ProcuraDeployer.sol";
import {Escrow, EscrowState, IEscrowVault} from "../interfaces/IEscrowVault.sol";
import {IFiatToken} from "../interfaces/IFiatToken.sol";
import {IIntentReceiptHub, Receipt} from "../interfaces/IIntentReceiptHub.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {DelegatedPayment, DirectPayment, IX402Facilitator} from "../interfaces/IX402Facilitator.sol";
import {Ticket} from "../interfaces/Types.sol";
import {PaymentIds} from "./PaymentIds.sol";

/// @title Settles x402 payments, singly or in batches, with or without a receipt
/// @dev It checks no ticket and keeps no record of one: the manager does both, for every route. Its only state is
/// written before any outside call, so it needs no re-entrancy guard.
contract X402Facilitator is IX402Facilitator {
    using BitMaps for BitMaps.BitMap;
    using PaymentIds for BitMaps.BitMap;

    /// @notice The gas that each item of a batch may use. A ticket that needs more is settled alone.
    uint256 public constant ITEM_GAS = 500_000;

    /// @dev A call passes on at most 63/64 of the gas left (EIP-150); the rest covers the call's own cost.
    uint256 private constant ITEM_GAS_NEEDED = ITEM_GAS + ITEM_GAS / 63 + 5_000;
    uint256 private constant MAX_REASON_SIZE = 256;

    IWalletDelegate private immutable MANAGER;
    IIntentReceiptHub private immutable RECEIPT_HUB;
    IEscrowVault private immutable ESCROW_VAULT;

    BitMaps.BitMap private _settledDirectly;

    constructor() {
        ProcuraDeployer deployer = ProcuraDeployer(msg.sender);
        MANAGER = IWalletDelegate(deployer.addressOf(Part.WalletDelegate));
        RECEIPT_HUB = IIntentReceiptHub(deployer.addressOf(Part.IntentReceiptHub));
        ESCROW_VAULT = IEscrowVault(deployer.addressOf(Part.EscrowVault));
    }

    /// @inheritdoc IX402Facilitator
    function batchSettle(DelegatedPayment[] calldata params) external returns (bool[] memory settled) {
        settled = new bool[](params.length);
        for (uint256 i; i < params.length; ++i) {
            DelegatedPayment calldata item = params[i];
            if (_tryTicket(item.delegationHash, item.ticket, i)) settled[i] = true;
            else emit PaymentFailed(PaymentIds.idOf(item.delegationHash, item.ticket.nonce), i, _revertReason());
        }
    }

    /// @inheritdoc IX402Facilitator
    function settlePaymentWithReceipt(
        DirectPayment calldata params,
        Receipt calldata receipt
    ) external returns (bytes32 paymentId) {
        paymentId = settlePayment(params);
        RECEIPT_HUB.post(paymentId, params.payee, params.token, params.amount, receipt);
    }

    /// @inheritdoc IX402Facilitator
    function settleDelegatedWithReceipt(
        bytes32 delegationHash,
        Ticket calldata params,
        Receipt calldata receipt
    ) external returns (bytes32 paymentId) {
        paymentId = settleDelegated(delegationHash, params);
        RECEIPT_HUB.post(paymentId, params.payee, params.token, params.amount, receipt);
    }

    /// @inheritdoc IX402Facilitator
    function postEscrowReceipt(bytes32 paymentId, Receipt calldata receipt) external {
        Escrow memory escrow = ESCROW_VAULT.getEscrow(paymentId);
        if (escrow.state == EscrowState.None) revert UnknownEscrow(paymentId);
        if (escrow.state == EscrowState.Refunded) revert EscrowWasRefunded(paymentId);
        if (escrow.state == EscrowState.Held && block.timestamp > escrow.deadline) {
            revert EscrowDeadlinePassed(paymentId, escrow.deadline);
        }
        RECEIPT_HUB.post(paymentId, escrow.seller, escrow.token, escrow.amount, receipt);
    }

    /// @inheritdoc IX402Facilitator
    function settledPayments(bytes32 paymentId) external view returns (bool) {
        return _settledDirectly.get(uint256(paymentId)) || MANAGER.isTicketSettled(paymentId);
    }

    /// @inheritdoc IX402Facilitator
    function settleDelegated(bytes32 delegationHash, Ticket calldata params) public returns (bytes32 paymentId) {
        return MANAGER.redeemTicket(delegationHash, params, msg.sender);
    }

    /// @inheritdoc IX402Facilitator
    function settlePayment(DirectPayment calldata params) public returns (bytes32 paymentId) {
        if (params.amount == 0 || params.payee == address(0) || params.payee == address(ESCROW_VAULT)) {
            revert InvalidPayment();
        }
        if (block.timestamp <= params.validAfter || block.timestamp >= params.validBefore) {
            revert PaymentOutsideWindow(params.validAfter, params.validBefore);
        }
        // The token is part of the scope, or a fake one that accepts any authorization could use up an id (XF-2).
        paymentId = PaymentIds.idOf(keccak256(abi.encode(params.payer, params.token)), uint256(params.nonce));
        if (!_settledDirectly.use(paymentId)) revert PaymentAlreadySettled(paymentId);
        emit PaymentSettled(paymentId, params.payer, params.payee, params.token, params.amount);

        if (params.authorization.length != 0) {
            _transferWithAuthorization(params);
        } else {
            if (msg.sender != params.payer) revert CallerNotPayer(msg.sender, params.payer);
            SafeERC20.safeTransferFrom(IERC20(params.token), msg.sender, params.payee, params.amount);
        }
    }

    function _transferWithAuthorization(DirectPayment calldata params) private {
        IFiatToken token = IFiatToken(params.token);
        (address payer, address payee, uint256 amount) = (params.payer, params.payee, params.amount);
        (uint256 validAfter, uint256 validBefore, bytes32 nonce) = (
            params.validAfter,
            params.validBefore,
            params.nonce
        );
        if (params.authorization.length == 65) {
            (uint8 v, bytes32 r, bytes32 s) = ECDSA.parseCalldata(params.authorization);
            token.transferWithAuthorization(payer, payee, amount, validAfter, validBefore, nonce, v, r, s);
        } else {
            token.transferWithAuthorization(payer, payee, amount, validAfter, validBefore, nonce, params.authorization);
        }
        // A token with a catch-all fallback, as WETH has, would accept the call above and move nothing.
        if (!token.authorizationState(payer, nonce)) revert AuthorizationNotUsed(params.token);
    }

    /// @dev `MANAGER.redeemTicket(delegationHash, ticket, msg.sender)` with `ITEM_GAS`. In assembly because Solidity
    /// would copy all the revert data, however large, at the batch's expense, and spend 900 gas on encoding the ticket
    /// again. The manager validates what is copied.
    function _tryTicket(bytes32 delegationHash, Ticket calldata ticket, uint256 index) private returns (bool success) {
        bytes4 selector = IWalletDelegate.redeemTicket.selector;
        bytes calldata signature = ticket.signature;
        address manager = address(MANAGER);
        uint256 gasNeeded = ITEM_GAS_NEEDED;
        bool hasGas;
        assembly ("memory-safe") {
            let input := mload(0x40)
            mstore(input, selector)
            mstore(add(input, 0x04), delegationHash)
            mstore(add(input, 0x24), 0x60) // where the ticket starts
            mstore(add(input, 0x44), caller())
            calldatacopy(add(input, 0x64), ticket, 0xe0) // its seven fixed fields
            mstore(add(input, 0x144), 0x100) // where its signature starts
            mstore(add(input, 0x164), signature.length)
            calldatacopy(add(input, 0x184), signature.offset, signature.length)
            hasGas := gt(gas(), gasNeeded)
            if hasGas {
                success := call(ITEM_GAS, manager, 0, input, add(0x184, signature.length), 0, 0)
            }
        }
        if (!hasGas) revert BatchOutOfGas(index);
    }

    /// @dev The start of the last call's revert data.
    function _revertReason() private pure returns (bytes memory reason) {
        uint256 size;
        assembly ("memory-safe") {
            size := returndatasize()
        }
        reason = new bytes(size < MAX_REASON_SIZE ? size : MAX_REASON_SIZE);
        assembly ("memory-safe") {
            returndatacopy(add(reason, 0x20), 0, mload(reason))
        }
    }
}
