"""The checker's two exceptions: one for text that is no certificate, and one for a false claim."""

from flint import fmpz


class InvalidInput(ValueError):
    """The input cannot be used. The message names the cause and, where there is one, the place."""


class InvalidCertificate(Exception):
    """The evidence does not prove the claim.

    `reason` is a word that names the check which failed, such as "total" or "minimality". The
    message says where it failed. Any `numbers` are put into the message's `{}` placeholders.
    """

    def __init__(self, reason: str, message: str, *numbers: int) -> None:
        self.reason = reason
        # FLINT prints integers of any length, whereas Python's str stops at 4,300 digits.
        self.message = message.format(*map(fmpz, numbers)) if numbers else message
        super().__init__(reason, self.message)

    def __str__(self) -> str:
        return self.message


def need(condition: bool, reason: str, message: str) -> None:
    """Reject the certificate unless the condition holds."""
    if not condition:
        raise InvalidCertificate(reason, message)
