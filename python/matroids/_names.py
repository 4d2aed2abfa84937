"""The texts by which the library knows the caller's values, and the way back."""

import datetime
import itertools
import numbers
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

BLANK = -1

# These mean the same as their text, as they would in a file. Any other object is only equal to itself.
SPELLED = (str, numbers.Number, datetime.date, datetime.time)

# What would split one option into two.
SEPARATORS = str.maketrans(dict.fromkeys("|;,[](){}'\" \t\r\n\xa0", "_"))

# From here on a float has no room for a fraction, and so says nothing of being whole.
FLOATS_WITHOUT_FRACTION = 2**53


def text_of(value: object) -> str:
    """A whole float is that whole number, as a data frame makes floats of a column with a gap."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < FLOATS_WITHOUT_FRACTION else repr(float(value))
    if isinstance(value, datetime.datetime):
        is_whole_day = value.time() == datetime.time() and value.tzinfo is None and not getattr(value, "nanosecond", 0)
        return value.date().isoformat() if is_whole_day else value.isoformat(" ")
    return str(value)


def texts_of_times(values: NDArray[np.datetime64]) -> list[str]:
    """What `text_of` gives for each, but with any nanoseconds. NaT is blank."""
    texts = np.full(len(values), "", object)
    pending = np.flatnonzero(~np.isnat(values))
    for unit in ("D", "s", "us", np.datetime_data(values.dtype)[0]):
        rounded = values[pending].astype(f"datetime64[{unit}]")
        is_exact = rounded == values[pending]
        texts[pending[is_exact]] = np.datetime_as_string(rounded[is_exact])
        pending = pending[~is_exact]
    return [text.replace("T", " ") for text in texts.tolist()]


def is_blank(value: object) -> bool:
    # Only NaN and NaT differ from themselves.
    is_unequal_to_itself = isinstance(value, SPELLED) and value != value  # noqa: PLR0124
    return value is None or is_unequal_to_itself or type(value).__name__ == "NAType"


class Names:
    """Gives values their codes, which count from 0 in the order of first mention."""

    def __init__(self) -> None:
        self.texts: list[str] = []
        self._code_of: dict[Hashable, int] = {}
        self._value_of: dict[str, Any] = {}

    def add_distinct(self, values: Sequence[Hashable]) -> list[int]:
        """The codes of vertices or labels. Unequal values get unequal texts, even 1 and "1"."""
        texts = list(map(text_of, values))
        if not self.texts and "" not in texts and len(set(texts)) == len(texts):
            self.texts = texts
            self._code_of = dict(zip(values, range(len(values)), strict=True))
            self._value_of = dict(zip(texts, values, strict=True))
        for value, text in zip(values, texts, strict=True):
            if value not in self._code_of:
                self._add(value, self._unused(text, value))
        return [self._code_of[value] for value in values]

    def code(self, value: Any, *, is_options: bool = False) -> int:
        """The code of a cell. A list or a set is a cell of options, and so is a tuple where those are expected."""
        if isinstance(value, (list, set)) or (is_options and _is_collection(value)):
            return self._code_of_options(value)
        try:
            known = self._code_of.get(value)
        except TypeError:
            return self.code(str(value))
        if known is not None:
            return known
        if is_blank(value):
            return BLANK
        text = text_of(value)
        return self._add(value, text if isinstance(value, SPELLED) else self._unused(text, value))

    def codes_of_texts(self, texts: list[str], values: Sequence[Any] | None = None) -> list[int]:
        """The same for a whole column of texts, at a third of the cost. They may stand for other values."""
        pairs = zip(texts, texts if values is None else values, strict=True)
        new = {text: value for text, value in pairs if text not in self._code_of}
        self._code_of.update(zip(new, itertools.count(len(self.texts))))
        self._value_of.update(pair for pair in new.items() if pair[0] not in self._value_of)
        self.texts.extend(new)
        return list(map(self._code_of.__getitem__, texts))

    def text(self, value: object) -> str:
        known = self._code_of.get(value)
        return text_of(value) if known is None else self.texts[known]

    def value(self, text: str) -> Any:
        """What a text stands for. Numbers in a numeric column have no entry here."""
        if text in self._value_of:
            return self._value_of[text]
        for number in (int, float):
            try:
                return number(text)
            except ValueError:
                continue
        return text

    def _code_of_options(self, options: Iterable[Any]) -> int:
        # A set's order differs from run to run, and the answer must not.
        listed = sorted(options, key=str) if isinstance(options, (set, frozenset)) else options
        return self.code("|".join(map(self._text_of_option, listed)))

    def _text_of_option(self, option: Any) -> str:
        key = (Names, option if isinstance(option, Hashable) else str(option))
        if key not in self._code_of:
            spelled = text_of(option)
            text = spelled.translate(SEPARATORS)
            is_plain = text == spelled != "" and self._value_of.get(text, option) == option
            self._code_of[key] = len(self.texts)
            self.texts.append(text if is_plain else self._unused(text or "_"))
            self._value_of[self.texts[-1]] = option
        return self.texts[self._code_of[key]]

    def _add(self, value: Hashable, text: str) -> int:
        self._code_of[value] = len(self.texts)
        self._value_of.setdefault(text, value)
        self.texts.append(text)
        return len(self.texts) - 1

    def _unused(self, text: str, value: object = None) -> str:
        if isinstance(value, str) and (text == "" or text in self._value_of):
            text = repr(value)
        while text == "" or text in self._value_of:
            text = f"{text}#{len(self.texts)}"
        return text


def _is_collection(value: object) -> bool:
    return isinstance(value, (tuple, frozenset)) or getattr(value, "ndim", 0) == 1
