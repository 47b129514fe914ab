// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Execution} from "@openzeppelin/contracts/interfaces/draft-IERC7579.sol";
import {WordList, Words} from "../../delegation/Words.sol";
import {TokenTransfers} from "./TokenTransfers.sol";

/// @title Limits who may be paid
/// @notice Terms: `address[]`. A `transfer` or `transferFrom` must name a listed recipient. Any other call, and any
/// call that carries ETH, must go to a listed address: nobody can tell where an unknown contract would send funds.
library AllowedRecipientsRule {
    /// @notice The recipient is not listed.
    error RecipientNotAllowed(bytes32 delegationHash, address recipient);

    function check(bytes32 delegationHash, WordList recipients, Execution memory call) internal pure {
        (bool isTransfer, address to, ) = TokenTransfers.read(call.callData);
        if (isTransfer) _requireListed(delegationHash, recipients, to);
        if (!isTransfer || call.value != 0) _requireListed(delegationHash, recipients, call.target);
    }

    function _requireListed(bytes32 delegationHash, WordList recipients, address recipient) private pure {
        if (!Words.containsAddress(recipients, recipient)) revert RecipientNotAllowed(delegationHash, recipient);
    }
}
