// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Words} from "../../delegation/Words.sol";

/// @title Reads ERC-20 transfers out of calldata
library TokenTransfers {
    using Words for bytes;

    /// @notice The call starts like a transfer but is cut short, too long, or has dirty bits in an address. Tokens
    /// differ in how they read such a call.
    error MalformedTransfer();

    /// @return isTransfer Whether `data` calls `transfer` or `transferFrom`. If not, the other values are zero.
    function read(bytes memory data) internal pure returns (bool isTransfer, address to, uint256 amount) {
        if (data.length < 4) return (false, address(0), 0);
        uint256 recipient;
        if (data.selector() == IERC20.transfer.selector) {
            if (data.length != 68) revert MalformedTransfer();
            (recipient, amount) = (data.word(4), data.word(36));
        } else if (data.selector() == IERC20.transferFrom.selector) {
            if (data.length != 100 || data.word(4) > type(uint160).max) revert MalformedTransfer();
            (recipient, amount) = (data.word(36), data.word(68));
        } else {
            return (false, address(0), 0);
        }
        if (recipient > type(uint160).max) revert MalformedTransfer();
        return (true, address(uint160(recipient)), amount);
    }
}
