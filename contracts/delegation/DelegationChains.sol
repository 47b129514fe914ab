// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EIP7702Utils} from "@openzeppelin/contracts/account/utils/EIP7702Utils.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {ANY_DELEGATE, Delegation, ROOT_AUTHORITY} from "../interfaces/Types.sol";
import {Link, PolicyCompiler} from "./PolicyCompiler.sol";
import {PolicyStore} from "./PolicyStore.sol";
import {Roles} from "./Roles.sol";
import {Signatures} from "./Signatures.sol";
import {TypedHashes} from "./TypedHashes.sol";

/// @title Establishes who granted what to whom
/// @notice A chain runs from the leaf, at index 0, to the root, whose delegator is the account that pays. It comes from
/// the store, where it was verified at set-up, or from a signed context, which is verified at every use.
abstract contract DelegationChains is IWalletDelegate, Roles, PolicyCompiler, EIP712("DelegationManager", "1") {
    /// @dev A root and nine sub-delegations.
    uint256 internal constant MAX_CHAIN_LENGTH = 10;

    function _storedChain(bytes32 delegationHash) internal view returns (Link[] memory) {
        return _storedChainFrom(delegationHash, 0);
    }

    function _storedLink(bytes32 delegationHash) internal view returns (Link memory link) {
        link.delegationHash = delegationHash;
        if (!PolicyStore.read(delegationHash, link.policy)) revert UnknownDelegation(delegationHash);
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
        _compile(delegation, link);
    }

    function _requireSignature(address signer, bytes32 structHash, bytes memory signature) internal view {
        if (!Signatures.isValid(signer, _hashTypedDataV4(structHash), signature)) revert InvalidSignature(signer);
    }

    /// @dev WD-3. With other code the account would refuse the manager's call, or worse, ignore it.
    function _requireDelegated(address account) internal view {
        if (EIP7702Utils.fetchDelegate(account) != MANAGER) revert AccountNotDelegated(account);
    }

    /// @dev WD-4.
    function _requireDelegate(address actual, address delegate) internal pure {
        if (actual != delegate && delegate != ANY_DELEGATE) revert NotDelegate(actual, delegate);
    }

    function _accountOf(Link[] memory chain) internal pure returns (address) {
        return chain[chain.length - 1].policy.delegator;
    }

    /// @dev Recurses to the root, where the chain's length is known. Set-up has bounded it.
    function _storedChainFrom(bytes32 delegationHash, uint256 index) private view returns (Link[] memory chain) {
        Link memory link = _storedLink(delegationHash);
        bytes32 authority = link.policy.authority;
        chain = authority == ROOT_AUTHORITY ? new Link[](index + 1) : _storedChainFrom(authority, index + 1);
        chain[index] = link;
    }
}
