const deck = Array.from({ length: 52 }, (_, i) => i);
for (let i = deck.length - 1; i > 0; i--) {
  const j = Math.floor(Math.random() * (i + 1));
  [deck[i], deck[j]] = [deck[j], deck[i]];
}
console.log(deck.every((card, i) => card === i));
console.log(deck.toSorted((a, b) => a - b).slice(0, 3));
