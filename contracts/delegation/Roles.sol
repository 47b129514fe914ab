// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Tells WalletDelegate's two roles apart
/// @notice The same code runs at its own address, as the manager, and at an owner's address, as EIP-7702 code.
abstract contract Roles {
    /// @dev Part of the code, so an account knows it too.
    address internal immutable MANAGER = address(this);

    /// @notice A manager function was called on an account, where it would use the wrong storage. Call `manager`.
    error NotTheManager(address manager);
    /// @notice An account function was called on the manager, which must never hold assets.
    error NotAnAccount();

    modifier asManager() {
        _requireManager();
        _;
    }

    modifier asAccount() {
        if (address(this) == MANAGER) revert NotAnAccount();
        _;
    }

    function _requireManager() private view {
        if (address(this) != MANAGER) revert NotTheManager(MANAGER);
    }
}
