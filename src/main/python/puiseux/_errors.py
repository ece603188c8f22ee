"""What the package raises, and what it warns of."""


class PuiseuxError(Exception):
    """A request got no answer. This class itself stands for a missing Java, or a fault of the program."""


class InvalidInput(PuiseuxError, ValueError):
    """The curve, a point or an option is not valid."""


class LimitExceeded(PuiseuxError):
    """A stated limit was reached: on the input, the time, the precision or the memory."""


class Note(UserWarning):
    """A remark on how a question was read. `warnings.simplefilter("ignore", puiseux.Note)` silences all."""
