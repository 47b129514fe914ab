// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {AllowedMethodsRule} from "../enforcers/rules/AllowedMethodsRule.sol";
import {AllowedRecipientsRule} from "../enforcers/rules/AllowedRecipientsRule.sol";
import {AllowedTargetsRule} from "../enforcers/rules/AllowedTargetsRule.sol";
import {NonceRule} from "../enforcers/rules/NonceRule.sol";
import {SpendLimitRule} from "../enforcers/rules/SpendLimitRule.sol";
import {TimeWindowRule} from "../enforcers/rules/TimeWindowRule.sol";
import {ICaveatEnforcer} from "../interfaces/ICaveatEnforcer.sol";
import {Caveat, Policy} from "../interfaces/Types.sol";
import {DelegationLifecycle} from "./DelegationLifecycle.sol";
import {Executions} from "./Executions.sol";
import {Link} from "./PolicyCompiler.sol";

/// @notice One execution, with the authority for it.
/// @param calls What the caveats judge.
/// @param batch The execution as the redeemer encoded it, in batch mode; empty in single mode.
/// @param balances By link, the balance before an opaque execution; empty if no link watches one.
/// @param hooked Whether any link has a hooked caveat.
struct Redemption {
    Link[] chain;
    address account;
    address redeemer;
    Execution[] calls;
    bytes batch;
    uint256[] balances;
    bool hooked;
}

/// @title Applies every caveat of a chain to an execution (WD-2)
/// @notice Every route takes the same steps: `_beforeAll`, `_before`, the calls, `_after`, `_afterAll`. On the way in
/// it goes from leaf to root, and in each link checks the in-line rules and then the hooked caveats in their order.
/// The way out is the reverse.
abstract contract CaveatEngine is DelegationLifecycle {
    /// @dev Also completes `redemption`, and refuses what no caveat could allow before any enforcer is called.
    function _beforeAll(Redemption memory redemption) internal {
        Link[] memory chain = redemption.chain;
        address account = _accountOf(chain);
        redemption.account = account;
        _requireDelegated(account);
        for (uint256 i; i < redemption.calls.length; ++i) {
            // As the account, a delegate could batch any calls; through the manager, revoke or grant in its name.
            // ERC-7579 reads address zero as the account itself.
            address target = redemption.calls[i].target;
            if (target == account || target == MANAGER || target == address(0)) revert ForbiddenTarget(target);
        }
        for (uint256 i; i < chain.length; ++i) {
            _requireNotRevoked(chain[i].delegationHash);
            if (chain[i].policy.hooked.length != 0) redemption.hooked = true;
        }
        if (!redemption.hooked) return;
        for (uint256 i; i < chain.length; ++i) {
            _hookForwards(ICaveatEnforcer.beforeAllHook.selector, redemption, chain[i]);
        }
    }

    function _before(Redemption memory redemption) internal {
        Link[] memory chain = redemption.chain;
        for (uint256 i; i < chain.length; ++i) {
            Link memory link = chain[i];
            _checkRules(link, redemption.calls);
            _count(redemption, link, i);
            if (redemption.hooked) _hookForwards(ICaveatEnforcer.beforeHook.selector, redemption, link);
        }
    }

    function _after(Redemption memory redemption) internal {
        if (!redemption.hooked && redemption.balances.length == 0) return;
        for (uint256 i = redemption.chain.length; i != 0;) {
            Link memory link = redemption.chain[--i];
            _hookBackwards(ICaveatEnforcer.afterHook.selector, redemption, link);
            if (link.policy.dailyCap == 0) continue;
            address token = link.policy.token;
            (uint256 declared, bool opaque) = SpendLimitRule.assess(link.delegationHash, token, redemption.calls);
            if (opaque)
                _charge(link, SpendLimitRule.measure(token, redemption.account, redemption.balances[i], declared));
        }
    }

    function _afterAll(Redemption memory redemption) internal {
        if (!redemption.hooked) return;
        for (uint256 i = redemption.chain.length; i != 0;) {
            _hookBackwards(ICaveatEnforcer.afterAllHook.selector, redemption, redemption.chain[--i]);
        }
    }

    /// @dev The in-line rules that keep state.
    function _count(Redemption memory redemption, Link memory link, uint256 index) private {
        Policy memory policy = link.policy;
        if (policy.dailyCap == 0 && !policy.hasNonce) return;
        uint256 executions = _usage[link.delegationHash].executions++;
        if (policy.hasNonce) {
            NonceRule.check(link.delegationHash, NonceRule.next(policy.startNonce, executions), link.nonceArgs);
        }
        if (policy.dailyCap == 0) return;

        (uint256 declared, bool opaque) = SpendLimitRule.assess(link.delegationHash, policy.token, redemption.calls);
        if (!opaque) return _charge(link, declared);
        if (redemption.balances.length == 0) redemption.balances = new uint256[](redemption.chain.length);
        redemption.balances[index] = IERC20(policy.token).balanceOf(redemption.account);
    }

    /// @dev SLE-1.
    function _charge(Link memory link, uint256 amount) private {
        Policy memory policy = link.policy;
        Usage storage usage = _usage[link.delegationHash];
        uint256 spent = SpendLimitRule.charge(
            link.delegationHash,
            policy.token,
            policy.dailyCap,
            policy.perTxCap,
            _spentToday(usage),
            amount
        );
        // Neither cast truncates: `spent` is at most the cap, and timestamps have 64 bits.
        (usage.spent, usage.day) = (uint128(spent), uint56(SpendLimitRule.today()));
    }

    function _hookForwards(bytes4 hook, Redemption memory redemption, Link memory link) private {
        for (uint256 i; i < link.policy.hooked.length; ++i) {
            _callHook(hook, redemption, link, link.policy.hooked[i]);
        }
    }

    function _hookBackwards(bytes4 hook, Redemption memory redemption, Link memory link) private {
        for (uint256 i = link.policy.hooked.length; i != 0;) {
            _callHook(hook, redemption, link, link.policy.hooked[--i]);
        }
    }

    function _callHook(bytes4 hook, Redemption memory redemption, Link memory link, Caveat memory caveat) private {
        bool isBatch = redemption.batch.length != 0;
        // A spend limit watches the balance of its `delegator`, and in a sub-delegation that one is not who pays.
        address delegator = caveat.enforcer == SPEND_LIMIT ? redemption.account : link.policy.delegator;
        Address.functionCall(
            caveat.enforcer,
            abi.encodeWithSelector(
                hook,
                caveat.terms,
                caveat.args,
                isBatch ? Executions.BATCH_MODE : Executions.SINGLE_MODE,
                isBatch ? redemption.batch : Executions.encodeSingle(redemption.calls[0]),
                link.delegationHash,
                delegator,
                redemption.redeemer
            )
        );
    }

    /// @dev The in-line rules that keep no state.
    function _checkRules(Link memory link, Execution[] memory calls) private view {
        Policy memory policy = link.policy;
        bytes32 delegationHash = link.delegationHash;
        if (policy.notAfter != 0) TimeWindowRule.check(delegationHash, policy.notBefore, policy.notAfter);
        if (policy.targets.length != 0) AllowedTargetsRule.check(delegationHash, policy.targets, calls);
        if (policy.methods.length != 0) AllowedMethodsRule.check(delegationHash, policy.methods, calls);
        if (policy.recipients.length != 0) AllowedRecipientsRule.check(delegationHash, policy.recipients, calls);
    }
}
