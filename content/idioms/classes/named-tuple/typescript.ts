type Size = Readonly<{ width: number; height: number }>;

const size: Size = { width: 640, height: 480 };
console.log(size.width);
const { width, height } = size;
console.log(width * height);
