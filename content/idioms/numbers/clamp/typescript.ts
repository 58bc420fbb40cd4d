for (const volume of [-5, 40, 130]) {
  console.log(Math.max(0, Math.min(volume, 100)));
}
