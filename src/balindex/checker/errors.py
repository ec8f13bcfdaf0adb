"""The two ways in which the checker says no."""

from flint import fmpz


class InvalidInput(ValueError):
    """The input cannot be used. The message names the cause and, where there is one, the place."""


class InvalidCertificate(Exception):
    """A claim of the certificate fails. `reason` names the claim; the message says where."""

    def __init__(self, reason: str, message: str, *numbers: int) -> None:
        # FLINT prints integers of any length; Python's str stops at 4,300 digits.
        self.reason = reason
        self.message = message.format(*map(fmpz, numbers)) if numbers else message
        super().__init__(reason, self.message)

    def __str__(self) -> str:
        return self.message


def need(condition: bool, reason: str, message: str) -> None:
    if not condition:
        raise InvalidCertificate(reason, message)
