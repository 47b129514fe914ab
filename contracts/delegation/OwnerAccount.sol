// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC7821} from "@openzeppelin/contracts/account/extensions/draft-ERC7821.sol";
import {IERC7821} from "@openzeppelin/contracts/interfaces/draft-IERC7821.sol";
import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {IERC1155Receiver} from "@openzeppelin/contracts/token/ERC1155/IERC1155Receiver.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC721Receiver} from "@openzeppelin/contracts/token/ERC721/IERC721Receiver.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Roles} from "./Roles.sol";
import {Signatures} from "./Signatures.sol";

/// @title WalletDelegate as an owner's EIP-7702 code
/// @notice It acts for two callers only: the owner, who batches calls through ERC-7821, and the manager. It keeps no
/// storage, because an account's storage outlives its code.
abstract contract OwnerAccount is Roles, ERC7821, IERC1271, IERC721Receiver, IERC1155Receiver {
    /// @notice Only the manager may make the account call out.
    error CallerNotManager(address caller);
    /// @notice A call with data went to an address without code, so it did nothing.
    error TargetHasNoCode(address target);
    /// @notice A token answered `transfer`, `transferFrom` or `approve` with something other than true or nothing.
    error TokenReturnedFalse(address token);

    /// @notice Takes ETH.
    receive() external payable asAccount {} // solhint-disable-line no-empty-blocks

    /// @notice Makes one call that the manager has checked. The target's revert is passed on.
    /// @dev Its selector is the lowest, so that the dispatcher finds it first.
    function performCheckedCall(address target, uint256 value, bytes calldata data) external {
        if (msg.sender != MANAGER) revert CallerNotManager(msg.sender);
        bool success;
        bytes32 answer;
        // Copies one word of the answer, however much the target returns.
        assembly ("memory-safe") {
            let input := mload(0x40)
            calldatacopy(input, data.offset, data.length)
            success := call(gas(), target, value, input, data.length, 0x00, 0x20)
            answer := mload(0x00)
        }
        if (!success) LowLevelCall.bubbleRevert();

        uint256 answerSize = LowLevelCall.returnDataSize();
        if (answerSize == 0) {
            if (data.length != 0 && target.code.length == 0) revert TargetHasNoCode(target);
        } else if ((answerSize < 32 || uint256(answer) != 1) && _expectsTrue(data)) {
            revert TokenReturnedFalse(target);
        }
    }

    /// @notice Accepts what the owner's key signed, and nothing that a delegate signed. Tokens such as USDC ask this
    /// of any signer that has code.
    /// @dev A key has one account, so a signature cannot be replayed on another and needs no wrapping.
    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        bool valid = Signatures.isByKey(address(this), hash, signature);
        return valid ? IERC1271.isValidSignature.selector : bytes4(0xffffffff);
    }

    /// @inheritdoc IERC721Receiver
    function onERC721Received(address, address, uint256, bytes calldata) external view asAccount returns (bytes4) {
        return IERC721Receiver.onERC721Received.selector;
    }

    /// @inheritdoc IERC1155Receiver
    function onERC1155Received(
        address,
        address,
        uint256,
        uint256,
        bytes calldata
    ) external view asAccount returns (bytes4) {
        return IERC1155Receiver.onERC1155Received.selector;
    }

    /// @inheritdoc IERC1155Receiver
    function onERC1155BatchReceived(
        address,
        address,
        uint256[] calldata,
        uint256[] calldata,
        bytes calldata
    ) external view asAccount returns (bytes4) {
        return IERC1155Receiver.onERC1155BatchReceived.selector;
    }

    /// @inheritdoc IERC165
    function supportsInterface(bytes4 interfaceId) external pure returns (bool) {
        return
            interfaceId == type(IERC165).interfaceId ||
            interfaceId == type(IERC1271).interfaceId ||
            interfaceId == type(IERC7821).interfaceId ||
            interfaceId == type(IERC721Receiver).interfaceId ||
            interfaceId == type(IERC1155Receiver).interfaceId;
    }

    function _expectsTrue(bytes calldata data) private pure returns (bool) {
        if (data.length < 4) return false;
        bytes4 selector = bytes4(data);
        return
            selector == IERC20.transfer.selector ||
            selector == IERC20.transferFrom.selector ||
            selector == IERC20.approve.selector;
    }
}
