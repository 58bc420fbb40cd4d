function serve(shots: number): string {
  return shots === 0 ? "server misses" : receive(shots - 1);
}

function receive(shots: number): string {
  return shots === 0 ? "receiver misses" : serve(shots - 1);
}

console.log(serve(5));
