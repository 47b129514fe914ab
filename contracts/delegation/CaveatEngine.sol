// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Part} from "../deployment/ProcuraDeployer.sol";
import {AllowedMethodsRule} from "../enforcers/rules/AllowedMethodsRule.sol";
import {AllowedRecipientsRule} from "../enforcers/rules/AllowedRecipientsRule.sol";
import {AllowedTargetsRule} from "../enforcers/rules/AllowedTargetsRule.sol";
import {NonceRule} from "../enforcers/rules/NonceRule.sol";
import {SpendLimitRule} from "../enforcers/rules/SpendLimitRule.sol";
import {TimeWindowRule} from "../enforcers/rules/TimeWindowRule.sol";
import {ICaveatEnforcer} from "../interfaces/ICaveatEnforcer.sol";
import {Caveat} from "../interfaces/Types.sol";
import {DelegationLifecycle} from "./DelegationLifecycle.sol";
import {Executions} from "./Executions.sol";
import {Link} from "./PolicyCompiler.sol";
import {PolicyRecord} from "./PolicyRecord.sol";
import {Words} from "./Words.sol";

/// @notice One execution, with the authority for it.
/// @param calls What the caveats judge.
/// @param batch The execution as the redeemer encoded it, in batch mode; empty in single mode.
/// @param hooked Whether any link has a hooked caveat.
/// @param opaque Whether any link has to measure what the calls spent.
struct Redemption {
    Link[] chain;
    address account;
    address redeemer;
    Execution[] calls;
    bytes batch;
    bool hooked;
    bool opaque;
}

/// @title Applies every caveat of a chain to an execution (WD-2)
/// @notice A redemption takes these steps: `_beforeAll`, `_before`, the calls, `_after`, `_afterAll`. On the way in
/// it goes from leaf to root, and in each link checks the in-line rules and then the hooked caveats in their order.
/// The way out is the reverse.
abstract contract CaveatEngine is DelegationLifecycle {
    using PolicyRecord for bytes;
    using Words for bytes;

    /// @dev Trusted to say who called it.
    address internal immutable FACILITATOR = _part(Part.X402Facilitator);
    /// @dev Trusted to pay what it holds to the ticket's payee or back to the account, and to nobody else.
    address internal immutable ESCROW_VAULT = _part(Part.EscrowVault);

    /// @dev Also completes `redemption`, and refuses what no caveat could allow before any enforcer is called.
    function _beforeAll(Redemption memory redemption) internal {
        Link[] memory chain = redemption.chain;
        for (uint256 i; i < chain.length; ++i) {
            _requireNotRevoked(chain[i]);
            if (chain[i].hooked.length != 0) redemption.hooked = true;
        }
        redemption.account = _accountOf(chain);
        _requireDelegated(redemption.account);
        for (uint256 i; i < redemption.calls.length; ++i) {
            _requireCallable(redemption.account, redemption.calls[i].target);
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
            for (uint256 j; j < redemption.calls.length; ++j) {
                _checkRules(link, redemption.calls[j]);
            }
            _count(redemption, link);
            if (redemption.hooked) _hookForwards(ICaveatEnforcer.beforeHook.selector, redemption, link);
        }
    }

    function _after(Redemption memory redemption) internal {
        if (!redemption.hooked && !redemption.opaque) return;
        for (uint256 i = redemption.chain.length; i != 0;) {
            Link memory link = redemption.chain[--i];
            _hookBackwards(ICaveatEnforcer.afterHook.selector, redemption, link);
            if (link.record.dailyCap() == 0) continue;
            address token = link.record.token();
            (uint256 declared, bool opaque) = SpendLimitRule.assess(link.delegationHash, token, redemption.calls);
            if (!opaque) continue;
            _charge(link, SpendLimitRule.measure(token, redemption.account, link.balanceBefore, declared), 0);
        }
    }

    function _afterAll(Redemption memory redemption) internal {
        if (!redemption.hooked) return;
        for (uint256 i = redemption.chain.length; i != 0;) {
            _hookBackwards(ICaveatEnforcer.afterAllHook.selector, redemption, redemption.chain[--i]);
        }
    }

    /// @dev SLE-1. It also counts the execution, so that both take one write.
    function _charge(Link memory link, uint256 amount, uint48 executions) internal {
        bytes memory record = link.record;
        State storage state = _states[link.delegationHash];
        uint256 spent = SpendLimitRule.charge(
            link.delegationHash,
            record.token(),
            record.dailyCap(),
            record.perTxCap(),
            _spentToday(state),
            amount
        );
        // Nothing is truncated: `spent` is at most the cap, 2^32 days are 11 million years, and no chain has the gas
        // for 2^48 executions.
        unchecked {
            (state.spent, state.day) = (uint128(spent), uint32(SpendLimitRule.today()));
            state.executions += executions;
        }
    }

    /// @dev The in-line rules that keep no state.
    function _checkRules(Link memory link, Execution memory call) internal view {
        (bytes32 delegationHash, bytes memory record) = (link.delegationHash, link.record);
        if (record.notAfter() != 0) TimeWindowRule.check(delegationHash, record.notBefore(), record.notAfter());
        (uint256 targets, uint256 methods, uint256 recipients, uint256 end) = record.offsets();
        if (targets != methods) AllowedTargetsRule.check(delegationHash, record.list(targets, methods), call);
        if (methods != recipients) AllowedMethodsRule.check(delegationHash, record.list(methods, recipients), call);
        if (recipients != end) AllowedRecipientsRule.check(delegationHash, record.list(recipients, end), call);
    }

    /// @dev These obey the account as its owner. Through them a delegate could batch any calls, revoke, give up
    /// escrows or make direct payments. ERC-7579 reads address zero as the account itself.
    function _requireCallable(address account, address target) internal view {
        if (
            target == account ||
            target == MANAGER ||
            target == ESCROW_VAULT ||
            target == FACILITATOR ||
            target == address(0)
        ) {
            revert ForbiddenTarget(target);
        }
    }

    /// @dev The in-line rules that keep state.
    function _count(Redemption memory redemption, Link memory link) private {
        bytes memory record = link.record;
        if (link.nonceArgs.length != 0) {
            uint256 nextNonce = NonceRule.next(record.startNonce(), _states[link.delegationHash].executions);
            NonceRule.check(link.delegationHash, nextNonce, link.nonceArgs);
        }
        uint256 declared;
        if (record.dailyCap() != 0) {
            bool opaque;
            (declared, opaque) = SpendLimitRule.assess(link.delegationHash, record.token(), redemption.calls);
            if (opaque) {
                (declared, redemption.opaque) = (0, true);
                link.balanceBefore = IERC20(record.token()).balanceOf(redemption.account);
            }
        } else if (!record.hasNonce()) {
            return;
        }
        _charge(link, declared, 1);
    }

    function _hookForwards(bytes4 hook, Redemption memory redemption, Link memory link) private {
        for (uint256 i; i < link.hooked.length; ++i) {
            _callHook(hook, redemption, link, link.hooked[i]);
        }
    }

    function _hookBackwards(bytes4 hook, Redemption memory redemption, Link memory link) private {
        for (uint256 i = link.hooked.length; i != 0;) {
            _callHook(hook, redemption, link, link.hooked[--i]);
        }
    }

    function _callHook(bytes4 hook, Redemption memory redemption, Link memory link, Caveat memory caveat) private {
        bool isBatch = redemption.batch.length != 0;
        // A spend limit watches the balance of its `delegator`, and in a sub-delegation that one is not who pays.
        address delegator = caveat.enforcer == SPEND_LIMIT ? redemption.account : link.record.delegator();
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
}
