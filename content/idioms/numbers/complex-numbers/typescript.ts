type Complex = { re: number; im: number };

const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

const z = times({ re: 3, im: 4 }, { re: 0, im: 1 });
console.log(z.re, z.im, Math.hypot(z.re, z.im));
