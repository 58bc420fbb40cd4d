deadlines = [30, 10, 20].sort
at = deadlines.bsearch_index { it > 5 } || deadlines.size
deadlines.insert(at, 5)
p deadlines.shift
p deadlines.shift
