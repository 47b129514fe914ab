// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {ANY_DELEGATE, Delegation, ROOT_AUTHORITY} from "../interfaces/Types.sol";
import {Link, PolicyCompiler} from "./PolicyCompiler.sol";
import {PolicyRecord} from "./PolicyRecord.sol";
import {PolicyStore} from "./PolicyStore.sol";
import {Roles} from "./Roles.sol";
import {Signatures} from "./Signatures.sol";
import {TypedHashes} from "./TypedHashes.sol";

/// @title Establishes who granted what to whom
/// @notice A chain runs from the leaf, at index 0, to the root, whose delegator is the account that pays. It comes from
/// the store, where it was verified at set-up, or from a signed context, which is verified at every use.
abstract contract DelegationChains is
    IWalletDelegate,
    Roles,
    PolicyCompiler,
    PolicyStore,
    EIP712("DelegationManager", "1")
{
    using PolicyRecord for bytes;

    /// @dev All that the manager keeps in storage about a delegation, in one slot.
    /// @param spent On `day`; never more than `PolicyRecord.MAX_CAP`.
    /// @param recordId Zero until it is set up.
    struct State {
        uint128 spent;
        uint32 day;
        uint48 executions;
        uint40 recordId;
        bool revoked;
    }

    /// @dev A root and nine sub-delegations.
    uint256 internal constant MAX_CHAIN_LENGTH = 10;

    /// @dev The code hash of an account that points here by EIP-7702.
    bytes32 private immutable ACCOUNT_CODE_HASH = keccak256(abi.encodePacked(hex"ef0100", address(this)));

    mapping(bytes32 delegationHash => State) internal _states;

    function _storedLink(bytes32 delegationHash) internal view returns (Link memory link) {
        State storage state = _states[delegationHash];
        (uint256 recordId, bool revoked) = (state.recordId, state.revoked);
        if (recordId == 0) revert UnknownDelegation(delegationHash);
        (link.delegationHash, link.revoked, link.record) = (delegationHash, revoked, _loadRecord(recordId));
        link.hooked = link.record.hooked();
    }

    function _storedChain(bytes32 delegationHash) internal view returns (Link[] memory) {
        return _chainAbove(_storedLink(delegationHash), 0);
    }

    /// @dev Puts a stored `link` at `index`, and its parents after it. It recurses to the root, where the length is
    /// known; set-up has bounded that.
    function _chainAbove(Link memory link, uint256 index) internal view returns (Link[] memory chain) {
        bytes32 authority = link.record.authority();
        chain = authority == ROOT_AUTHORITY ? new Link[](index + 1) : _chainAbove(_storedLink(authority), index + 1);
        chain[index] = link;
    }

    function _signedChain(bytes calldata context) internal view returns (Link[] memory chain) {
        if (context.length < 96 || uint256(bytes32(context)) != 32) revert MalformedContext();
        Delegation[] memory delegations = abi.decode(context, (Delegation[]));
        if (delegations.length == 0) revert MalformedContext();
        if (delegations.length > MAX_CHAIN_LENGTH) revert ChainTooLong(MAX_CHAIN_LENGTH);

        chain = new Link[](delegations.length);
        bytes32 authority = ROOT_AUTHORITY;
        address holder = ANY_DELEGATE;
        for (uint256 i = delegations.length; i != 0;) {
            Delegation memory delegation = delegations[--i];
            _verifyLink(delegation, delegation.signature, chain[i]);
            if (delegation.authority != authority) revert InvalidAuthority(chain[i].delegationHash);
            _requireDelegate(delegation.delegator, holder);
            (authority, holder) = (chain[i].delegationHash, delegation.delegate);
        }
    }

    /// @dev Checks the delegator's signature and fills `link`.
    function _verifyLink(Delegation memory delegation, bytes memory signature, Link memory link) internal view {
        link.delegationHash = TypedHashes.hashDelegation(delegation);
        _requireSignature(delegation.delegator, link.delegationHash, signature);
        link.revoked = _states[link.delegationHash].revoked;
        _compile(delegation, link);
    }

    function _requireSignature(address signer, bytes32 structHash, bytes memory signature) internal view {
        if (!Signatures.isValid(signer, _hashTypedDataV4(structHash), signature)) revert InvalidSignature(signer);
    }

    /// @dev WD-3. With other code the account would refuse the manager's call, or worse, ignore it. This is
    /// `EIP7702Utils.fetchDelegate(account) == MANAGER`, for 400 gas less.
    function _requireDelegated(address account) internal view {
        if (account.codehash != ACCOUNT_CODE_HASH) revert AccountNotDelegated(account);
    }

    /// @dev WD-1.
    function _requireNotRevoked(Link memory link) internal pure {
        if (link.revoked) revert RevokedDelegation(link.delegationHash);
    }

    /// @dev WD-4.
    function _requireDelegate(address actual, address delegate) internal pure {
        if (actual != delegate && delegate != ANY_DELEGATE) revert NotDelegate(actual, delegate);
    }

    function _accountOf(Link[] memory chain) internal pure returns (address) {
        return chain[chain.length - 1].record.delegator();
    }
}
