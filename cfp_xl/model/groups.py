"""Things by what they have in common."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TypeVar

_Thing = TypeVar("_Thing")
_Key = TypeVar("_Key")


def grouped(things: Iterable[_Thing], key: Callable[[_Thing], _Key]) -> dict[_Key, list[_Thing]]:
    groups = defaultdict[_Key, list[_Thing]](list)
    for thing in things:
        groups[key(thing)].append(thing)
    return dict(groups)
