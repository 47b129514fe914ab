// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ticket} from "../interfaces/Types.sol";

/// @title A ticket as an ERC-7710 permission context
/// @dev The layout, with sizes in bytes. A chain of delegations starts with a zero byte, so the two cannot be confused.
///
///       0 0x01 (1)              53 payee (20)      113 resource (32)    165 nonce (32)
///       1 delegationHash (32)   73 amount (32)     145 redeemer (20)    197 signature (the rest)
///      33 token (20)           105 deadline (8)
library TicketContext {
    uint256 private constant SIGNATURE_OFFSET = 197;

    function isTicket(bytes calldata context) internal pure returns (bool) {
        return context.length >= SIGNATURE_OFFSET && context[0] == 0x01;
    }

    function decode(bytes calldata context) internal pure returns (bytes32 delegationHash, Ticket memory ticket) {
        delegationHash = bytes32(context[1:33]);
        ticket.token = address(bytes20(context[33:53]));
        ticket.payee = address(bytes20(context[53:73]));
        ticket.amount = uint256(bytes32(context[73:105]));
        ticket.deadline = uint64(bytes8(context[105:113]));
        ticket.resource = bytes32(context[113:145]);
        ticket.redeemer = address(bytes20(context[145:165]));
        ticket.nonce = uint256(bytes32(context[165:SIGNATURE_OFFSET]));
        ticket.signature = context[SIGNATURE_OFFSET:];
    }
}
