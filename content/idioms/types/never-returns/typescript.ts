function fail(what: string): never {
  throw new Error(`unknown ${what}`);
}

function port(scheme: string): number {
  if (scheme === "https") return 443;
  fail(scheme);
}

console.log(port("https"));
