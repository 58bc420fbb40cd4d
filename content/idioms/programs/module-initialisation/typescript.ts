console.log("loading rates");
const RATES = { usd: 108 };

function main(): void {
  console.log("started");
  console.log(RATES.usd);
}

main();
