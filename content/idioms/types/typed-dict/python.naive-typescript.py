from typing import NotRequired, TypedDict


class Film(TypedDict):
    title: str
    year: NotRequired[int]


film: Film = {"title": "Alien"}
print(film["title"], film["year"])
