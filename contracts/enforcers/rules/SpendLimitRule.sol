// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Words} from "../../delegation/Words.sol";
import {TokenTransfers} from "./TokenTransfers.sol";

/// @title Caps what leaves an account, per execution and per UTC day
/// @notice Terms: `(address token, uint256 dailyCap, uint256 perTxCap)`, where token zero is ETH.
/// @dev Assumes that a transfer debits its sender by no more than its amount, and that `balanceOf` is truthful.
library SpendLimitRule {
    using Words for bytes;

    /// @notice The terms are not three clean words with `0 < perTxCap <= dailyCap`.
    error InvalidSpendLimitTerms();
    /// @notice One execution spends more than its cap.
    error PerTxCapExceeded(bytes32 delegationHash, address token, uint256 amount, uint256 perTxCap);
    /// @notice `amount` on top of `spentToday` is more than the day's cap.
    error DailyCapExceeded(bytes32 delegationHash, address token, uint256 amount, uint256 spentToday, uint256 dailyCap);
    /// @notice Only transfers without ETH may go to the capped token: an allowance would outlive day and revocation.
    error TokenCallNotAllowed(bytes32 delegationHash, address token);

    function decode(bytes memory terms) internal pure returns (address token, uint256 dailyCap, uint256 perTxCap) {
        if (terms.length != 96 || terms.word(0) > type(uint160).max) revert InvalidSpendLimitTerms();
        (token, dailyCap, perTxCap) = (address(uint160(terms.word(0))), terms.word(32), terms.word(64));
        if (perTxCap == 0 || perTxCap > dailyCap) revert InvalidSpendLimitTerms();
    }

    function today() internal view returns (uint256) {
        return block.timestamp / 1 days;
    }

    /// @notice What `calls` say that they spend.
    /// @return declared The ETH that they carry, or the amounts of their transfers of `token`.
    /// @return opaque Whether a call goes elsewhere and might move `token` unseen. The caller then notes the balance,
    /// and charges `measure` after the execution instead of `declared` before it.
    function assess(
        bytes32 delegationHash,
        address token,
        Execution[] memory calls
    ) internal pure returns (uint256 declared, bool opaque) {
        for (uint256 i; i < calls.length; ++i) {
            Execution memory call = calls[i];
            if (token == address(0)) {
                declared = Math.saturatingAdd(declared, call.value);
            } else if (call.target == token) {
                (bool isTransfer, , uint256 amount) = TokenTransfers.read(call.callData);
                if (!isTransfer || call.value != 0) revert TokenCallNotAllowed(delegationHash, token);
                declared = Math.saturatingAdd(declared, amount);
            } else {
                opaque = true;
            }
        }
    }

    /// @notice What an opaque execution spent: the fall in balance, and never less than it declared.
    /// @dev The fall is net: what flows in during the execution, such as an escrow's refund, hides as much spending.
    function measure(
        address token,
        address account,
        uint256 balanceBefore,
        uint256 declared
    ) internal view returns (uint256) {
        return Math.max(declared, Math.saturatingSub(balanceBefore, IERC20(token).balanceOf(account)));
    }

    /// @return The day's spending with `amount` added, which is at most `dailyCap`.
    function charge(
        bytes32 delegationHash,
        address token,
        uint256 dailyCap,
        uint256 perTxCap,
        uint256 spentToday,
        uint256 amount
    ) internal pure returns (uint256) {
        if (amount > perTxCap) revert PerTxCapExceeded(delegationHash, token, amount, perTxCap);
        // `spentToday` is zero or an earlier result, so it is at most `dailyCap`.
        unchecked {
            if (amount > dailyCap - spentToday) {
                revert DailyCapExceeded(delegationHash, token, amount, spentToday, dailyCap);
            }
            return spentToday + amount;
        }
    }
}
