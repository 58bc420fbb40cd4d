from heapq import nlargest
from typing import overload


@overload
def top(scores: list[int]) -> int: ...
@overload
def top(scores: list[int], n: int) -> list[int]: ...
def top(scores, n=None):
    return max(scores) if n is None else nlargest(n, scores)


print(top([4, 9, 7]))
print(top([4, 9, 7], 2))
