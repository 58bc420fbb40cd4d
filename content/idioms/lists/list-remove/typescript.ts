const hand = [7, 3, 7, 9];
const i = hand.indexOf(7);
if (i !== -1) hand.splice(i, 1);
console.log(hand);
