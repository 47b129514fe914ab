// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// @notice A token that misbehaves in the way that a test chooses.
contract OddToken {
    enum Quirk {
        None,
        ReturnsFalse,
        ReturnsNothing,
        ReturnsOneByte,
        TakesFee,
        CallsBack,
        BurnsGas,
        ReturnsMegabyte,
        RevertsAtLength
    }

    mapping(address holder => uint256) public balanceOf;

    Quirk private _quirk;
    address private _callbackTarget;
    bytes private _callbackData;

    /// @dev Answers every other call with a zero word and does nothing.
    // solhint-disable-next-line payable-fallback
    fallback(bytes calldata) external returns (bytes memory) {
        return new bytes(32);
    }

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function setQuirk(Quirk quirk) external {
        _quirk = quirk;
    }

    /// @notice Makes the next transfer call `target`, and fail if that call does.
    function callBack(address target, bytes calldata data) external {
        (_quirk, _callbackTarget, _callbackData) = (Quirk.CallsBack, target, data);
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        return _move(msg.sender, to, amount);
    }

    /// @dev Needs no allowance.
    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        return _move(from, to, amount);
    }

    function _move(address from, address to, uint256 amount) private returns (bool) {
        Quirk quirk = _quirk;
        if (quirk == Quirk.ReturnsFalse) return false;
        balanceOf[from] -= amount;
        balanceOf[to] += quirk == Quirk.TakesFee ? amount - amount / 10 : amount;
        if (quirk == Quirk.CallsBack) {
            _quirk = Quirk.None;
            Address.functionCall(_callbackTarget, _callbackData);
        }
        _endOddly(quirk);
        return true;
    }

    /// @dev Solidity cannot end a call in these ways.
    function _endOddly(Quirk quirk) private pure {
        uint256 size = quirk == Quirk.ReturnsMegabyte ? 2 ** 20 : (quirk == Quirk.ReturnsOneByte ? 1 : 0);
        bool returnsRaw = size != 0 || quirk == Quirk.ReturnsNothing;
        bool burnsGas = quirk == Quirk.BurnsGas;
        bool reverts = quirk == Quirk.RevertsAtLength;
        assembly ("memory-safe") {
            let free := mload(0x40)
            mstore(free, 1)
            if returnsRaw {
                return(free, size)
            }
            if burnsGas {
                invalid()
            }
            if reverts {
                revert(free, 100000)
            }
        }
    }
}
