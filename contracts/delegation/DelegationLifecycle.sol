// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {SpendLimitRule} from "../enforcers/rules/SpendLimitRule.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {Delegation, Policy, ROOT_AUTHORITY} from "../interfaces/Types.sol";
import {DelegationChains} from "./DelegationChains.sol";
import {Link} from "./PolicyCompiler.sol";
import {PolicyRecord} from "./PolicyRecord.sol";
import {TypedHashes} from "./TypedHashes.sol";

/// @title Sets delegations up, revokes them and reports on them
/// @dev Every function of the manager that writes is non-reentrant. So nothing is revoked or spent between a
/// redemption's checks and its calls.
abstract contract DelegationLifecycle is DelegationChains, ReentrancyGuardTransient {
    using PolicyRecord for bytes;

    /// @inheritdoc IWalletDelegate
    function setupDelegation(
        Delegation memory delegation,
        bytes memory signature
    ) external asManager nonReentrant returns (bytes32 delegationHash) {
        Link memory link;
        _verifyLink(delegation, signature, link);
        delegationHash = link.delegationHash;
        _requireNotRevoked(link);
        _requireDelegated(delegation.authority == ROOT_AUTHORITY ? delegation.delegator : _checkParents(delegation));
        if (_states[delegationHash].recordId != 0) return delegationHash;

        // Args are not signed. If they were stored, whoever sent this could choose them for good.
        for (uint256 i; i < link.hooked.length; ++i) {
            link.hooked[i].args = "";
        }
        bytes memory record =
            link.hooked.length == 0 ? link.record : bytes.concat(link.record, abi.encode(link.hooked));
        _states[delegationHash].recordId = _storeRecord(record);
        emit DelegationSetUp(delegationHash, delegation.delegator, delegation.delegate, delegation, signature);
    }

    /// @inheritdoc IWalletDelegate
    function revokeDelegation(bytes32 delegationHash) external asManager nonReentrant {
        _revokeStored(delegationHash, msg.sender);
    }

    /// @inheritdoc IWalletDelegate
    function revokeDelegations(
        bytes32[] calldata delegationHashes,
        Delegation[] memory delegations
    ) external asManager nonReentrant {
        _revokeAll(delegationHashes, delegations, msg.sender);
    }

    /// @inheritdoc IWalletDelegate
    function revokeBySignature(
        bytes32[] calldata delegationHashes,
        Delegation[] memory delegations,
        address revoker,
        bytes memory signature
    ) external asManager nonReentrant {
        bytes32[] memory signed = new bytes32[](delegationHashes.length + delegations.length);
        for (uint256 i; i < signed.length; ++i) {
            signed[i] =
                i < delegationHashes.length
                    ? delegationHashes[i]
                    : TypedHashes.hashDelegation(delegations[i - delegationHashes.length]);
        }
        _requireSignature(revoker, TypedHashes.hashRevocation(signed), signature);
        _revokeAll(delegationHashes, delegations, revoker);
    }

    /// @inheritdoc IWalletDelegate
    function getPolicy(bytes32 delegationHash) external view asManager returns (Policy memory) {
        return _storedLink(delegationHash).record.decode();
    }

    /// @inheritdoc IWalletDelegate
    function getUsage(
        bytes32 delegationHash
    ) external view asManager returns (bool revoked, uint256 spentToday, uint256 executions) {
        State storage state = _states[delegationHash];
        return (state.revoked, _spentToday(state), state.executions);
    }

    /// @inheritdoc IWalletDelegate
    function getParties(
        bytes32 delegationHash
    ) external view asManager returns (address account, address delegate, bool revoked) {
        Link[] memory chain = _storedChain(delegationHash);
        for (uint256 i; i < chain.length && !revoked; ++i) {
            revoked = chain[i].revoked;
        }
        return (_accountOf(chain), chain[0].record.delegate(), revoked);
    }

    function _spentToday(State storage state) internal view returns (uint256) {
        return state.day == SpendLimitRule.today() ? state.spent : 0;
    }

    function _revokeAll(bytes32[] calldata delegationHashes, Delegation[] memory delegations, address revoker) private {
        for (uint256 i; i < delegationHashes.length; ++i) {
            _revokeStored(delegationHashes[i], revoker);
        }
        for (uint256 i; i < delegations.length; ++i) {
            Delegation memory delegation = delegations[i];
            bytes32 delegationHash = TypedHashes.hashDelegation(delegation);
            _revoke(delegationHash, delegation.delegator, delegation.delegate, delegation.authority, revoker);
        }
    }

    function _revokeStored(bytes32 delegationHash, address revoker) private {
        bytes memory record = _storedLink(delegationHash).record;
        _revoke(delegationHash, record.delegator(), record.delegate(), record.authority(), revoker);
    }

    function _revoke(
        bytes32 delegationHash,
        address delegator,
        address delegate,
        bytes32 authority,
        address revoker
    ) private {
        if (revoker != delegator && revoker != delegate && !_isDelegatorAbove(authority, revoker)) {
            revert NotAllowedToRevoke(delegationHash, revoker);
        }
        if (_states[delegationHash].revoked) return;
        _states[delegationHash].revoked = true;
        emit DelegationRevoked(delegationHash, delegator, revoker);
    }

    /// @dev Only set-up parents are known here. The delegator of any other can revoke that parent instead.
    function _isDelegatorAbove(bytes32 authority, address candidate) private view returns (bool) {
        if (_states[authority].recordId == 0) return false;
        Link[] memory parents = _storedChain(authority);
        for (uint256 i; i < parents.length; ++i) {
            if (parents[i].record.delegator() == candidate) return true;
        }
        return false;
    }

    /// @return account The delegator at the root.
    function _checkParents(Delegation memory delegation) private view returns (address account) {
        Link[] memory parents = _storedChain(delegation.authority);
        if (parents.length >= MAX_CHAIN_LENGTH) revert ChainTooLong(MAX_CHAIN_LENGTH);
        _requireDelegate(delegation.delegator, parents[0].record.delegate());
        for (uint256 i; i < parents.length; ++i) {
            _requireNotRevoked(parents[i]);
        }
        return _accountOf(parents);
    }
}
