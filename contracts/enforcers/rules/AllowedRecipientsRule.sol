// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {ListTerms} from "./ListTerms.sol";
import {TokenTransfers} from "./TokenTransfers.sol";

/// @title Limits who may be paid
/// @notice Terms: `address[]`. A `transfer` or `transferFrom` must name a listed recipient. Any other call, and any
/// call that carries ETH, must go to a listed address: nobody can tell where an unknown contract would send funds.
library AllowedRecipientsRule {
    /// @notice The recipient is not listed.
    error RecipientNotAllowed(bytes32 delegationHash, address recipient);

    function check(bytes32 delegationHash, address[] memory recipients, Execution[] memory calls) internal pure {
        for (uint256 i; i < calls.length; ++i) {
            Execution memory call = calls[i];
            (bool isTransfer, address to, ) = TokenTransfers.read(call.callData);
            if (isTransfer) _requireListed(delegationHash, recipients, to);
            if (!isTransfer || call.value != 0) _requireListed(delegationHash, recipients, call.target);
        }
    }

    function _requireListed(bytes32 delegationHash, address[] memory recipients, address recipient) private pure {
        if (!ListTerms.contains(recipients, recipient)) revert RecipientNotAllowed(delegationHash, recipient);
    }
}
