// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SlotDerivation} from "@openzeppelin/contracts/utils/SlotDerivation.sol";
import {TransientSlot} from "@openzeppelin/contracts/utils/TransientSlot.sol";
import {Executions} from "../delegation/Executions.sol";
import {IWalletDelegate} from "../interfaces/IWalletDelegate.sol";
import {CaveatEnforcer} from "./CaveatEnforcer.sol";
import {SpendLimitRule} from "./rules/SpendLimitRule.sol";

/// @title Enforces `SpendLimitRule` under any delegation manager
/// @dev The balance that it watches is `delegator`'s. WalletDelegate passes the paying account there. MetaMask's
/// manager passes each link's own delegator, so under it a sub-delegation must also pin its targets to the token.
/// Identical caveats in one delegation share a counter, and each of them adds to it.
contract SpendLimitEnforcer is CaveatEnforcer {
    using SlotDerivation for bytes32;
    using TransientSlot for *;

    mapping(bytes32 limitId => mapping(uint256 day => uint256)) private _spent;

    /// @notice `afterHook` was called without its `beforeHook`.
    error NoBalanceNoted();

    /// @notice Charges what the execution declares, or notes the balance if only the outcome can tell.
    function beforeHook(
        bytes calldata terms,
        bytes calldata,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address delegator,
        address
    ) external {
        (address token, , ) = SpendLimitRule.decode(terms);
        Execution[] memory calls = Executions.decode(mode, executionCalldata);
        (uint256 declared, bool opaque) = SpendLimitRule.assess(delegationHash, token, calls);
        _requireNoDetour(calls, delegator);
        if (opaque) _pushBalance(_limitId(msg.sender, delegationHash, terms), IERC20(token).balanceOf(delegator));
        else _charge(terms, delegationHash, declared);
    }

    /// @notice Charges the fall in balance, if `beforeHook` noted one.
    function afterHook(
        bytes calldata terms,
        bytes calldata,
        bytes32 mode,
        bytes calldata executionCalldata,
        bytes32 delegationHash,
        address delegator,
        address
    ) external override {
        (address token, , ) = SpendLimitRule.decode(terms);
        Execution[] memory calls = Executions.decode(mode, executionCalldata);
        (uint256 declared, bool opaque) = SpendLimitRule.assess(delegationHash, token, calls);
        if (!opaque) return;
        uint256 balanceBefore = _popBalance(_limitId(msg.sender, delegationHash, terms));
        _charge(terms, delegationHash, SpendLimitRule.measure(token, delegator, balanceBefore, declared));
    }

    /// @notice The current UTC day's spending against a caveat whose hooks `manager` calls.
    function spentToday(address manager, bytes32 delegationHash, bytes calldata terms) external view returns (uint256) {
        return _spent[_limitId(manager, delegationHash, terms)][SpendLimitRule.today()];
    }

    function _charge(bytes calldata terms, bytes32 delegationHash, uint256 amount) private {
        (address token, uint256 dailyCap, uint256 perTxCap) = SpendLimitRule.decode(terms);
        mapping(uint256 day => uint256) storage spent = _spent[_limitId(msg.sender, delegationHash, terms)];
        uint256 day = SpendLimitRule.today();
        spent[day] = SpendLimitRule.charge(delegationHash, token, dailyCap, perTxCap, spent[day], amount);
    }

    /// @dev Balances are kept on a stack, so that a re-entrant execution cannot replace or clear the outer one's.
    function _pushBalance(bytes32 limitId, uint256 balance) private {
        uint256 depth = limitId.asUint256().tload() + 1;
        limitId.asUint256().tstore(depth);
        limitId.offset(depth).asUint256().tstore(balance);
    }

    function _popBalance(bytes32 limitId) private returns (uint256) {
        uint256 depth = limitId.asUint256().tload();
        if (depth == 0) revert NoBalanceNoted();
        limitId.asUint256().tstore(depth - 1);
        return limitId.offset(depth).asUint256().tload();
    }

    /// @dev The account and its manager would make any call as the owner, unseen by the limit, and not every manager
    /// refuses them as targets. ERC-7579 reads address zero as the account itself.
    function _requireNoDetour(Execution[] memory calls, address account) private view {
        for (uint256 i; i < calls.length; ++i) {
            address target = calls[i].target;
            if (target == account || target == msg.sender || target == address(0)) {
                revert IWalletDelegate.ForbiddenTarget(target);
            }
        }
    }

    function _limitId(address manager, bytes32 delegationHash, bytes calldata terms) private pure returns (bytes32) {
        return keccak256(abi.encodePacked(manager, delegationHash, terms));
    }
}
