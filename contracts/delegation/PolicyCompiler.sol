// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Part, ProcuraDeployer} from "../deployment/ProcuraDeployer.sol";
import {ListTerms} from "../enforcers/rules/ListTerms.sol";
import {NonceRule} from "../enforcers/rules/NonceRule.sol";
import {SpendLimitRule} from "../enforcers/rules/SpendLimitRule.sol";
import {TimeWindowRule} from "../enforcers/rules/TimeWindowRule.sol";
import {Caveat, Delegation, Policy} from "../interfaces/Types.sol";
import {PolicyRecord} from "./PolicyRecord.sol";

/// @notice One delegation of a chain that is being used.
/// @param record Its policy, as a `PolicyRecord`.
/// @param nonceArgs The `args` of the nonce caveat in the record.
/// @param balanceBefore The account's balance of the capped token, during an opaque execution.
struct Link {
    bytes32 delegationHash;
    bool revoked;
    bytes record;
    Caveat[] hooked;
    bytes nonceArgs;
    uint256 balanceBefore;
}

/// @title Sorts a delegation's caveats into those evaluated in line and those whose enforcers are called
/// @notice A policy has room for one caveat of each built-in kind. Any other caveat is hooked: a second of its kind,
/// one whose values do not fit, or an unknown enforcer's. The sorting depends on the signed fields alone, so a
/// delegation uses the same counters by every route (SLE-1).
abstract contract PolicyCompiler {
    uint256 private constant MAX_CAVEATS = 32;

    address internal immutable SPEND_LIMIT = _part(Part.SpendLimitEnforcer);
    address private immutable TIME_WINDOW = _part(Part.TimeWindowEnforcer);
    address private immutable ALLOWED_TARGETS = _part(Part.AllowedTargetsEnforcer);
    address private immutable ALLOWED_METHODS = _part(Part.AllowedMethodsEnforcer);
    address private immutable NONCE = _part(Part.NonceEnforcer);
    address private immutable ALLOWED_RECIPIENTS = _part(Part.AllowedRecipientsEnforcer);

    /// @notice The delegation has more caveats than `limit`.
    error TooManyCaveats(uint256 limit);
    /// @notice The enforcer has no code, so it could enforce nothing.
    error EnforcerHasNoCode(address enforcer);

    /// @dev Fills `link` from `delegation`. Reverts on bad terms for a built-in enforcer, hooked or not.
    function _compile(Delegation memory delegation, Link memory link) internal view {
        Policy memory policy;
        policy.delegator = delegation.delegator;
        policy.delegate = delegation.delegate;
        policy.authority = delegation.authority;

        Caveat[] memory caveats = delegation.caveats;
        if (caveats.length > MAX_CAVEATS) revert TooManyCaveats(MAX_CAVEATS);
        uint256 hookedBits;
        uint256 hookedCount;
        for (uint256 i; i < caveats.length; ++i) {
            if (_absorb(caveats[i], policy, link)) continue;
            if (caveats[i].enforcer.code.length == 0) revert EnforcerHasNoCode(caveats[i].enforcer);
            hookedBits |= 1 << i;
            ++hookedCount;
        }

        link.record = PolicyRecord.encode(policy);
        link.hooked = new Caveat[](hookedCount);
        for (uint256 i = caveats.length; hookedCount != 0;) {
            if (hookedBits & (1 << --i) != 0) link.hooked[--hookedCount] = caveats[i];
        }
    }

    /// @dev For constructors only: the sender is the deployer that creates this contract.
    function _part(Part part) internal view returns (address) {
        return ProcuraDeployer(msg.sender).addressOf(part);
    }

    /// @return absorbed Whether the caveat is now in the policy's own fields.
    function _absorb(
        Caveat memory caveat,
        Policy memory policy,
        Link memory link
    ) private view returns (bool absorbed) {
        address enforcer = caveat.enforcer;
        if (enforcer == SPEND_LIMIT) {
            (address token, uint256 dailyCap, uint256 perTxCap) = SpendLimitRule.decode(caveat.terms);
            absorbed = policy.dailyCap == 0 && dailyCap <= PolicyRecord.MAX_CAP;
            if (absorbed) (policy.token, policy.dailyCap, policy.perTxCap) = (token, dailyCap, perTxCap);
        } else if (enforcer == TIME_WINDOW) {
            (uint256 notBefore, uint256 notAfter) = TimeWindowRule.decode(caveat.terms);
            absorbed = policy.notAfter == 0;
            if (absorbed) (policy.notBefore, policy.notAfter) = (notBefore, notAfter);
        } else if (enforcer == ALLOWED_TARGETS) {
            address[] memory targets = _decodeAddresses(caveat.terms);
            absorbed = policy.targets.length == 0 && targets.length <= PolicyRecord.MAX_LIST_LENGTH;
            if (absorbed) policy.targets = targets;
        } else if (enforcer == ALLOWED_METHODS) {
            ListTerms.selectors(caveat.terms);
            bytes4[] memory methods = abi.decode(caveat.terms, (bytes4[]));
            absorbed = policy.methods.length == 0 && methods.length <= PolicyRecord.MAX_LIST_LENGTH;
            if (absorbed) policy.methods = methods;
        } else if (enforcer == NONCE) {
            uint256 startNonce = NonceRule.decode(caveat.terms);
            absorbed = !policy.hasNonce && startNonce <= PolicyRecord.MAX_START_NONCE;
            if (absorbed) (policy.hasNonce, policy.startNonce, link.nonceArgs) = (true, startNonce, caveat.args);
        } else if (enforcer == ALLOWED_RECIPIENTS) {
            address[] memory recipients = _decodeAddresses(caveat.terms);
            absorbed = policy.recipients.length == 0 && recipients.length <= PolicyRecord.MAX_LIST_LENGTH;
            if (absorbed) policy.recipients = recipients;
        }
    }

    function _decodeAddresses(bytes memory terms) private pure returns (address[] memory) {
        ListTerms.addresses(terms);
        return abi.decode(terms, (address[]));
    }
}
