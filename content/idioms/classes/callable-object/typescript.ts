const scale = (factor: number) => (x: number) => x * factor;

const double = scale(2);
if (typeof double === "function") console.log(double(21));
