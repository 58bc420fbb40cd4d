const bids = [10, 25, 40];
bids.splice(bids.findLastIndex((bid) => bid <= 25) + 1, 0, 25);
console.log(bids);
