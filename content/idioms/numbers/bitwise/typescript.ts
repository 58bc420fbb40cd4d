const mode = 0b0110;
console.log(mode & 0b0011, mode | 0b0001, mode ^ 0b1111);
console.log(mode & ~0b0010);
console.log(mode << 2, mode >> 1);
