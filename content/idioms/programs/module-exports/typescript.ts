function fee(net: number): number {
  return Math.min(net, 40);
}

export function gross(net: number): number {
  return net + fee(net);
}

console.log(gross(200));
