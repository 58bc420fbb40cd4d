console.log((1234567).toLocaleString("en-US"));
console.log(
  (9876.5).toLocaleString("en-US", {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
  }),
);
