def summary(
    scores: dict[str, list[int]], name: str
) -> tuple[str, int]:
    total: int = sum(scores.get(name, []))
    return name.upper(), total


print(*summary({"ann": [7, 9]}, "ann"))
