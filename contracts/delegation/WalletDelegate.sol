// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {BitMaps} from "@openzeppelin/contracts/utils/structs/BitMaps.sol";
import {IERC7710} from "../interfaces/IERC7710.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {ROOT_AUTHORITY, Ticket} from "../interfaces/Types.sol";
import {PaymentIds} from "../payments/PaymentIds.sol";
import {CaveatEngine, Redemption} from "./CaveatEngine.sol";
import {Executions} from "./Executions.sol";
import {OwnerAccount} from "./OwnerAccount.sol";
import {Link} from "./PolicyCompiler.sol";
import {PolicyRecord} from "./PolicyRecord.sol";
import {TicketContext} from "./TicketContext.sol";
import {TypedHashes} from "./TypedHashes.sol";

/// @title Lets a delegate act from an owner's wallet, within the owner's caveats
/// @notice At its own address it is the ERC-7710 manager and holds all state. As an owner's EIP-7702 code it is a
/// stateless account. Every call is made by the owner's account, so no contract holds its funds or an allowance.
/// It has no owner, no pause and no upgrade.
/// @dev This file holds the three ways to execute: by hash, by ticket, and by ERC-7710 context.
contract WalletDelegate is CaveatEngine, OwnerAccount {
    using BitMaps for BitMaps.BitMap;
    using PaymentIds for BitMaps.BitMap;
    using PolicyRecord for bytes;

    /// @dev The one record of spent tickets, for every route.
    BitMaps.BitMap private _settledTickets;

    /// @inheritdoc IWalletDelegate
    function executeDelegated(
        bytes32 delegationHash,
        address target,
        bytes memory data,
        uint256 value
    ) external asManager nonReentrant {
        Redemption memory redemption;
        redemption.chain = _storedChain(delegationHash);
        redemption.calls = Executions.single(target, value, data);
        _admitSender(redemption);
        _beforeAll(redemption);
        _executeCalls(redemption);
        _afterAll(redemption);
    }

    /// @inheritdoc IWalletDelegate
    function redeemTicket(
        bytes32 delegationHash,
        Ticket memory ticket,
        address redeemer
    ) external asManager nonReentrant returns (bytes32 paymentId) {
        if (redeemer != msg.sender && msg.sender != FACILITATOR) revert WrongRedeemer(redeemer, msg.sender);
        Link memory link = _verifyTicket(delegationHash, ticket, redeemer);
        if (_isPlainBudget(link, ticket.token)) return _executePlainTicket(link, ticket);

        Redemption memory redemption;
        _admitTicket(redemption, link, ticket, redeemer);
        _beforeAll(redemption);
        paymentId = _executeTicket(redemption, ticket);
        _afterAll(redemption);
    }

    /// @inheritdoc IERC7710
    function redeemDelegations(
        bytes[] calldata permissionContexts,
        bytes32[] calldata modes,
        bytes[] calldata executionCallDatas
    ) external asManager nonReentrant {
        uint256 count = permissionContexts.length;
        if (count == 0 || count != modes.length || count != executionCallDatas.length) revert BatchLengthMismatch();

        Redemption[] memory redemptions = new Redemption[](count);
        Ticket[] memory tickets = new Ticket[](count);
        for (uint256 i; i < count; ++i) {
            tickets[i] = _admitContext(redemptions[i], permissionContexts[i], modes[i], executionCallDatas[i]);
            _beforeAll(redemptions[i]);
        }
        for (uint256 i; i < count; ++i) {
            // A real ticket never has a zero amount.
            if (tickets[i].amount == 0) _executeCalls(redemptions[i]);
            else _executeTicket(redemptions[i], tickets[i]);
        }
        for (uint256 i; i < count; ++i) {
            _afterAll(redemptions[i]);
        }
    }

    /// @inheritdoc IWalletDelegate
    function isTicketSettled(bytes32 paymentId) external view asManager returns (bool) {
        return _settledTickets.get(uint256(paymentId));
    }

    function _executeCalls(Redemption memory redemption) private {
        _before(redemption);
        Link[] memory chain = redemption.chain;
        (bytes32 leafHash, bytes32 rootHash) = (chain[0].delegationHash, chain[chain.length - 1].delegationHash);
        address account = redemption.account;
        for (uint256 i; i < redemption.calls.length; ++i) {
            Execution memory call = redemption.calls[i];
            _callFrom(account, call.target, call.value, call.callData);
            emit DelegationExecuted(leafHash, account, msg.sender, rootHash, call.target, call.value, call.callData);
        }
        _after(redemption);
    }

    function _executeTicket(Redemption memory redemption, Ticket memory ticket) private returns (bytes32 paymentId) {
        bytes32 delegationHash = redemption.chain[0].delegationHash;
        paymentId = _useNonce(delegationHash, ticket.nonce);
        _before(redemption);
        _pay(redemption.account, delegationHash, paymentId, ticket, redemption.calls[0].callData);
        _after(redemption);
    }

    /// @dev What `_beforeAll`, `_executeTicket` and `_afterAll` come to for a plain budget: there is one link and one
    /// call, no hook, and nothing to measure. Leaving out their loops saves 3,000 gas on the commonest payment.
    function _executePlainTicket(Link memory link, Ticket memory ticket) private returns (bytes32 paymentId) {
        address account = link.record.delegator();
        _requireNotRevoked(link);
        _requireDelegated(account);
        _requireCallable(account, ticket.token);

        paymentId = _useNonce(link.delegationHash, ticket.nonce);
        bytes memory transfer = _transferCall(ticket.payee, ticket.amount);
        _checkRules(link, Execution(ticket.token, 0, transfer));
        _charge(link, ticket.amount, 1);
        _pay(account, link.delegationHash, paymentId, ticket, transfer);
    }

    /// @dev XF-1.
    function _useNonce(bytes32 delegationHash, uint256 nonce) private returns (bytes32 paymentId) {
        paymentId = PaymentIds.idOf(delegationHash, nonce);
        if (!_settledTickets.use(paymentId)) revert TicketAlreadySettled(paymentId);
    }

    /// @param transfer The transfer to the payee, which the caveats have judged.
    function _pay(
        address account,
        bytes32 delegationHash,
        bytes32 paymentId,
        Ticket memory ticket,
        bytes memory transfer
    ) private {
        // A ticket that only the vault may redeem is an escrow: the vault holds the funds for the payee.
        bool escrowed = ticket.redeemer == ESCROW_VAULT;
        if (escrowed) transfer = _transferCall(ESCROW_VAULT, ticket.amount);
        _callFrom(account, ticket.token, 0, transfer);
        emit TicketSettled(
            paymentId,
            account,
            ticket.payee,
            delegationHash,
            ticket.token,
            ticket.amount,
            ticket.resource,
            escrowed
        );
    }

    /// @return ticket Empty if the context is a chain of delegations.
    function _admitContext(
        Redemption memory redemption,
        bytes calldata context,
        bytes32 mode,
        bytes calldata execution
    ) private view returns (Ticket memory ticket) {
        if (TicketContext.isTicket(context)) {
            bytes32 delegationHash;
            (delegationHash, ticket) = TicketContext.decode(context);
            _admitTicket(redemption, _verifyTicket(delegationHash, ticket, msg.sender), ticket, msg.sender);
            bytes32 transferHash = keccak256(Executions.encodeSingle(redemption.calls[0]));
            if (mode != Executions.SINGLE_MODE || keccak256(execution) != transferHash) revert TicketMismatch();
        } else {
            redemption.chain = _signedChain(context);
            redemption.calls = Executions.decode(mode, execution);
            if (mode == Executions.BATCH_MODE) redemption.batch = execution;
            _admitSender(redemption);
        }
    }

    function _admitSender(Redemption memory redemption) private view {
        _requireDelegate(msg.sender, redemption.chain[0].record.delegate());
        redemption.redeemer = msg.sender;
    }

    function _admitTicket(
        Redemption memory redemption,
        Link memory link,
        Ticket memory ticket,
        address redeemer
    ) private view {
        redemption.chain = _chainAbove(link, 0);
        redemption.redeemer = redeemer;
        redemption.calls = Executions.single(ticket.token, 0, _transferCall(ticket.payee, ticket.amount));
    }

    /// @return link The delegation that the ticket draws on.
    function _verifyTicket(
        bytes32 delegationHash,
        Ticket memory ticket,
        address redeemer
    ) private view returns (Link memory link) {
        if (ticket.amount == 0 || ticket.payee == address(0) || ticket.payee == ESCROW_VAULT) revert InvalidTicket();
        if (block.timestamp > ticket.deadline) revert TicketExpired(ticket.deadline);
        if (ticket.redeemer != address(0) && ticket.redeemer != redeemer) {
            revert WrongRedeemer(redeemer, ticket.redeemer);
        }
        link = _storedLink(delegationHash);
        // WD-4, XF-2. Nobody has the key of `ANY_DELEGATE`, so an open delegation has no tickets.
        _requireSignature(link.record.delegate(), TypedHashes.hashTicket(delegationHash, ticket), ticket.signature);
    }

    /// @dev A root delegation with a spend limit on `token`, whose caveats are all evaluated in line.
    function _isPlainBudget(Link memory link, address token) private pure returns (bool) {
        bytes memory record = link.record;
        // Without a spend limit the record's token is zero, which no ticket may call.
        return record.authority() == ROOT_AUTHORITY && link.hooked.length == 0 && record.token() == token;
    }

    /// @dev `account.performCheckedCall(target, value, data)`, with its revert passed on. WD-3 has shown that the
    /// account has code, and assembly saves 400 gas of checking and encoding.
    function _callFrom(address account, address target, uint256 value, bytes memory data) private {
        bytes4 selector = OwnerAccount.performCheckedCall.selector;
        bool success;
        assembly ("memory-safe") {
            let input := mload(0x40)
            mstore(input, selector)
            mstore(add(input, 0x04), shr(96, shl(96, target)))
            mstore(add(input, 0x24), value)
            mstore(add(input, 0x44), 0x60)
            mcopy(add(input, 0x64), data, add(mload(data), 0x20))
            success := call(gas(), account, 0, input, add(mload(data), 0x84), 0, 0)
        }
        if (!success) LowLevelCall.bubbleRevert();
    }

    function _transferCall(address to, uint256 amount) private pure returns (bytes memory) {
        return abi.encodeCall(IERC20.transfer, (to, amount));
    }
}
