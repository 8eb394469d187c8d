"""The one error that callers need to catch."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and is fit to show to a student.

    `example` is input of the same kind that works, without the command's name.
    """

    def __init__(self, message: str, example: str | None = None) -> None:
        super().__init__(message)
        self.example = example
