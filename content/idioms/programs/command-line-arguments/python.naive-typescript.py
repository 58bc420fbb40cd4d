import sys

command, *paths = sys.argv[2:]
print(command)
print(paths)
