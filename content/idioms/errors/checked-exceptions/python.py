from pathlib import Path


def load(name):
    """Read a file. Raises OSError if that cannot be done."""
    return Path(name).read_text()


try:
    print(load("motd.txt"))
except OSError:
    print("no message today")
