const cart = ["tea"];
const saved: string[] = [];
const coupon: string = "";
const credit: number = 0;

if (cart) console.log("check out");
if (!saved) console.log("nothing saved");
if (!coupon) console.log("no coupon");
if (!credit) console.log("no credit");
console.log(Boolean(saved));
