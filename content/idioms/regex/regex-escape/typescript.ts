const version = "1.5";
const pattern = new RegExp(`v${RegExp.escape(version)}`, "g");
console.log("v1.5 v125 v1x5".match(pattern));
