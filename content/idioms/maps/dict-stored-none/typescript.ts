type Options = { timeout?: number | null; retries?: number };

const options: Options = { timeout: null }; // null means no limit
const { timeout = 30, retries = 3 } = options;
console.log(timeout);
console.log(retries);
