// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";

/// @title The two ERC-7579 modes that a delegate may use
/// @notice Try and delegatecall modes are refused: a failed call must undo what the caveats counted, and foreign code
/// must never run as the account.
library Executions {
    bytes32 internal constant SINGLE_MODE = 0;
    bytes32 internal constant BATCH_MODE = bytes32(bytes1(0x01));

    /// @notice The mode is neither a plain single call nor a plain batch.
    error UnsupportedMode(bytes32 mode);
    /// @notice The execution is too short for its mode, or is an empty batch.
    error MalformedExecution();

    function decode(bytes32 mode, bytes calldata encoded) internal pure returns (Execution[] memory calls) {
        if (mode == SINGLE_MODE) {
            if (encoded.length < 52) revert MalformedExecution();
            return single(address(bytes20(encoded)), uint256(bytes32(encoded[20:52])), encoded[52:]);
        }
        if (mode != BATCH_MODE) revert UnsupportedMode(mode);
        if (encoded.length < 64) revert MalformedExecution();
        calls = abi.decode(encoded, (Execution[]));
        if (calls.length == 0) revert MalformedExecution();
    }

    function single(address target, uint256 value, bytes memory data) internal pure returns (Execution[] memory calls) {
        calls = new Execution[](1);
        Execution memory call = calls[0];
        (call.target, call.value, call.callData) = (target, value, data);
    }

    function encodeSingle(Execution memory call) internal pure returns (bytes memory) {
        return abi.encodePacked(call.target, call.value, call.callData);
    }
}
