"""The checker's two exceptions: one for text that is no certificate, and one for a false claim."""

from flint import fmpz


class InvalidInput(ValueError):
    """The input cannot be used, or an optional package is missing. This is a `ValueError`.

    The message names the cause, and the line or entry at fault if there is one.
    """


class InvalidCertificate(Exception):
    """The evidence in a certificate does not prove its claim.

    The attribute `reason` is a word that names the check which failed, such as "total" or
    "minimality", and the message says where it failed. The reason is "mismatch" if the certificate
    is true, but is not about the object that was given to `verify` as `against=`.
    """

    def __init__(self, reason: str, message: str, *numbers: int) -> None:
        self.reason = reason
        # Any `numbers` go into the message's `{}` placeholders.
        # FLINT prints integers of any length, whereas Python's str stops at 4,300 digits.
        self.message = message.format(*map(fmpz, numbers)) if numbers else message
        super().__init__(reason, self.message)

    def __str__(self) -> str:
        return self.message


def need(condition: bool, reason: str, message: str) -> None:
    """Reject the certificate unless the condition holds."""
    if not condition:
        raise InvalidCertificate(reason, message)
