bids = [10, 25, 40]
bids.insert(bids.bsearch_index { it > 25 } || bids.size, 25)
p bids
