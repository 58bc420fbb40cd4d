const signed = (n: number, minimumFractionDigits = 0) =>
  n.toLocaleString("en-US", {
    signDisplay: "always",
    minimumFractionDigits,
  });
console.log(signed(5), signed(-0.25, 2));

const distance = (149_597_870.7).toExponential(2);
console.log(distance.replace(/(?<=e[+-])\d$/, "0$&"));
