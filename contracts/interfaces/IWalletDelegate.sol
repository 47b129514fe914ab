// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC7710} from "./IERC7710.sol";
import {Delegation, Policy, Ticket} from "./Types.sol";

/// @title WalletDelegate as the delegation manager
/// @notice Call these at WalletDelegate's own address. On an account that runs its code they revert.
/// @dev `redeemDelegations` takes two kinds of context: `abi.encode(Delegation[])`, leaf first, or a packed ticket
/// (see `TicketContext`). Its modes are single call and batch, both reverting on failure.
interface IWalletDelegate is IERC7710 {
    /// @notice A delegation was stored. This is the only on-chain copy of its salt and signature.
    /// @dev `delegation.signature` and the caveats' `args` are not signed: they are whatever the sender put there.
    event DelegationSetUp(
        bytes32 indexed delegationHash,
        address indexed delegator,
        address indexed delegate,
        Delegation delegation,
        bytes signature
    );

    /// @notice A delegation was ended for good, and with it everything below it.
    /// @dev A delegation that is given whole need not be signed, so `delegator` may never have granted it.
    event DelegationRevoked(bytes32 indexed delegationHash, address indexed delegator, address revoker);

    /// @notice `account` made a call under the chain that ends in `delegationHash`. Tickets emit `TicketSettled`.
    /// @param rootHash The account's own grant at the top of the chain. A signed context leaves no other trace of it.
    event DelegationExecuted(
        bytes32 indexed delegationHash,
        address indexed account,
        address indexed redeemer,
        bytes32 rootHash,
        address target,
        uint256 value,
        bytes data
    );

    /// @notice A ticket was spent, by any route.
    /// @param escrowed If true, `payee` has not been paid: the vault holds the amount, and may refund it.
    event TicketSettled(
        bytes32 indexed paymentId,
        address indexed account,
        address indexed payee,
        bytes32 delegationHash,
        address token,
        uint256 amount,
        bytes32 resource,
        bool escrowed
    );

    /// @notice No delegation with this hash was set up.
    error UnknownDelegation(bytes32 delegationHash);
    /// @notice This delegation, which is the one used or one above it, was revoked.
    error RevokedDelegation(bytes32 delegationHash);
    /// @notice The account's EIP-7702 code is not this WalletDelegate.
    error AccountNotDelegated(address account);
    /// @notice The signature is not `signer`'s.
    error InvalidSignature(address signer);
    /// @notice `actual` tried to use or pass on a delegation that was granted to `expected`.
    error NotDelegate(address actual, address expected);
    /// @notice A delegation's `authority` is not the hash of the next one, or the last one is not a root.
    error InvalidAuthority(bytes32 delegationHash);
    /// @notice The chain has more links than `limit`.
    error ChainTooLong(uint256 limit);
    /// @notice Only the delegate, the delegator or a delegator further up can revoke.
    error NotAllowedToRevoke(bytes32 delegationHash, address revoker);
    /// @notice The three arrays are empty or differ in length.
    error BatchLengthMismatch();
    /// @notice The context is neither a chain of delegations nor a ticket.
    error MalformedContext();
    /// @notice A delegate may not have the account call itself, the manager, the vault, the facilitator or address 0.
    error ForbiddenTarget(address target);
    /// @notice The ticket's deadline has passed.
    error TicketExpired(uint256 deadline);
    /// @notice The ticket's nonce was used.
    error TicketAlreadySettled(bytes32 paymentId);
    /// @notice Only `expected` may submit this ticket, or only `expected` may be named as its redeemer.
    error WrongRedeemer(address actual, address expected);
    /// @notice The ticket pays nothing, or pays address zero or the escrow vault.
    error InvalidTicket();
    /// @notice The execution is not the ticket's own transfer.
    error TicketMismatch();

    /// @notice Stores a signed delegation, so that it can be used by hash and by tickets. Anyone may send it.
    /// @dev A parent must be set up first. A second set-up changes nothing, so a front-runner harms nobody.
    /// @param delegation Its `signature` and its caveats' `args` are ignored.
    /// @param signature The delegator's EIP-712 signature.
    function setupDelegation(
        Delegation calldata delegation,
        bytes calldata signature
    ) external returns (bytes32 delegationHash);

    /// @notice Ends a set-up delegation for good. The sender is its delegator, a delegator above it, or its delegate,
    /// who thereby renounces it. Revoking again changes nothing.
    function revokeDelegation(bytes32 delegationHash) external;

    /// @notice Like `revokeDelegation`, for many.
    /// @param delegationHashes Delegations that were set up.
    /// @param delegations Delegations given whole, as those that were never set up must be.
    function revokeDelegations(bytes32[] calldata delegationHashes, Delegation[] calldata delegations) external;

    /// @notice Like `revokeDelegations`, on behalf of `revoker`. Anyone may send it, at any time.
    /// @param signature Over `Revocation(bytes32[] delegationHashes)`: `delegationHashes`, then the hash of each of
    /// `delegations`. It has no nonce or deadline, as a revocation is permanent and repeating it does nothing.
    function revokeBySignature(
        bytes32[] calldata delegationHashes,
        Delegation[] calldata delegations,
        address revoker,
        bytes calldata signature
    ) external;

    /// @notice Makes the owner's account call `target`, under a set-up delegation whose delegate is the sender.
    function executeDelegated(bytes32 delegationHash, address target, bytes calldata data, uint256 value) external;

    /// @notice Pays a ticket from the owner's account, under a set-up delegation whose delegate signed it.
    /// @param redeemer The sender. Only X402Facilitator may name someone else: its own caller.
    function redeemTicket(
        bytes32 delegationHash,
        Ticket calldata ticket,
        address redeemer
    ) external returns (bytes32 paymentId);

    /// @notice A set-up delegation's policy. Reverts with `UnknownDelegation` for any other hash.
    function getPolicy(bytes32 delegationHash) external view returns (Policy memory);

    /// @notice What a delegation has used, whether or not it was set up.
    /// @return revoked Whether this link itself was revoked; those above it are not looked at.
    /// @return spentToday Against the spend limit in its policy, in the current UTC day.
    /// @return executions How often it was used, if its policy has a spend limit or a nonce.
    function getUsage(
        bytes32 delegationHash
    ) external view returns (bool revoked, uint256 spentToday, uint256 executions);

    /// @notice The two ends of a set-up delegation's chain, and whether any of its links was revoked.
    function getParties(bytes32 delegationHash) external view returns (address account, address delegate, bool revoked);

    /// @notice Whether a ticket with this id has settled. Its `TicketSettled` event says who was paid what.
    function isTicketSettled(bytes32 paymentId) external view returns (bool);
}
