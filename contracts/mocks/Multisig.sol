// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

/// @notice A wallet that signs through ERC-1271 when enough of its owners have. Anyone may change its threshold.
contract Multisig {
    mapping(bytes owner => bool) private _isOwner;
    uint256 private _threshold;

    constructor(bytes[] memory owners, uint256 threshold) {
        for (uint256 i = 0; i < owners.length; ++i) _isOwner[owners[i]] = true;
        _threshold = threshold;
    }

    function setThreshold(uint256 threshold) external {
        _threshold = threshold;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        (bytes[] memory signers, bytes[] memory signatures) = abi.decode(signature, (bytes[], bytes[]));
        bool valid = signers.length >= _threshold && SignatureChecker.areValidSignaturesNow(hash, signers, signatures);
        for (uint256 i = 0; i < signers.length; ++i) valid = valid && _isOwner[signers[i]];
        return valid ? this.isValidSignature.selector : bytes4(0xffffffff);
    }
}
