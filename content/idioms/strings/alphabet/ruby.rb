puts [*"a".."z", *"0".."9"].join
