// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice An enforcer that the manager does not know. It logs each hook, and its terms can make it misbehave.
contract SpyEnforcer {
    event Hooked(bytes call);

    /// @notice The terms are this hook's selector.
    error HookRefused(bytes4 hook);

    // solhint-disable-next-line payable-fallback, no-complex-fallback
    fallback() external {
        bytes4 order = bytes4(abi.decode(msg.data[4:], (bytes)));
        if (order == msg.sig) revert HookRefused(msg.sig);
        // Solidity can neither burn all gas nor return raw bytes.
        assembly ("memory-safe") {
            if eq(order, "burn") {
                invalid()
            }
            if eq(order, "huge") {
                return(mload(0x40), 0x100000)
            }
        }
        emit Hooked(msg.data);
    }
}
