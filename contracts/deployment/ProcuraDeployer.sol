// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";

/// @notice The contracts that `ProcuraDeployer` creates.
enum Part {
    SpendLimitEnforcer,
    TimeWindowEnforcer,
    AllowedTargetsEnforcer,
    AllowedMethodsEnforcer,
    NonceEnforcer,
    AllowedRecipientsEnforcer,
    WalletDelegate,
    IntentReceiptHub,
    EscrowVault,
    X402Facilitator
}

/// @title Creates the contracts that must know each other's addresses
/// @notice A CREATE2 address depends on the constructor's arguments, so two contracts cannot be given each other's.
/// Here the parts take no arguments: they ask their creator. This contract's own address commits to the code of every
/// part, and so does the address of each part. It has no owner and no power over what it has created.
contract ProcuraDeployer {
    bytes32[10] private _initCodeHashes;

    /// @notice The code is not what this deployer was made for.
    error WrongInitCode(Part part);

    /// @param initCodeHashes The hash of each part's creation code, in the order of `Part`.
    constructor(bytes32[10] memory initCodeHashes) {
        _initCodeHashes = initCodeHashes;
    }

    /// @notice Creates a part. Anyone may, in any order.
    function deploy(Part part, bytes calldata initCode) external returns (address) {
        if (keccak256(initCode) != _initCodeHashes[uint256(part)]) revert WrongInitCode(part);
        return Create2.deploy(0, 0, initCode);
    }

    /// @notice Where a part is, or will be.
    function addressOf(Part part) external view returns (address) {
        return Create2.computeAddress(0, _initCodeHashes[uint256(part)]);
    }
}
