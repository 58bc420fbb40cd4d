const [passed, total] = [7, 9];
console.log(
  (passed / total).toLocaleString("en-US", {
    style: "percent",
    minimumFractionDigits: 1,
  }),
);
