const table: Record<string, string> = { ",": ".", ".": ",", $: "" };
console.log("$1,234.50".replace(/[,.$]/g, (c) => table[c] ?? c));
