// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {console} from "hardhat/console.sol";

/// @title Switches one guard off at run time, for mutation testing only
/// @notice The block's coinbase is the id of the guard that is off. When it is `TRACE`, all are on and report their use.
library Guard {
    address private constant TRACE = address(1);

    /// @notice Asked when a guard is about to run, or to refuse.
    function enter(uint256 id) internal view returns (bool on) {
        if (block.coinbase == TRACE) console.log("guard", id, 1);
        return uint160(address(block.coinbase)) != id;
    }

    /// @notice Told when a guard has let a call pass.
    function leave(uint256 id) internal view {
        if (block.coinbase == TRACE) console.log("guard", id, 0);
    }
}
