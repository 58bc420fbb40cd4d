// null means no limit
const options: Record<string, number | null> = { timeout: null };
console.log(options.timeout ?? 30);
console.log(options.retries ?? 3);
