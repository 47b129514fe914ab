// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// @notice A contract that calls whatever it is told to: a router, a re-entrant caller, a foreign manager. It is also
/// an ERC-1271 signer that has no key.
contract Puppet {
    mapping(bytes32 digest => bool) private _approved;

    function run(address[] calldata targets, bytes[] calldata data) external payable {
        for (uint256 i; i < targets.length; ++i) {
            Address.functionCall(targets[i], data[i]);
        }
    }

    function approveDigest(bytes32 digest) external {
        _approved[digest] = true;
    }

    function isValidSignature(bytes32 digest, bytes calldata) external view returns (bytes4) {
        return _approved[digest] ? this.isValidSignature.selector : bytes4(0);
    }
}
