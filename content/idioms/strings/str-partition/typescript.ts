const [key, ...rest] = "query=a=b".split("=");
console.log(key, rest.join("="));

const address = "[::1]:8080";
const colon = address.lastIndexOf(":");
console.log(address.slice(0, colon), address.slice(colon + 1));
