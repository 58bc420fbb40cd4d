function readable(size: number): string {
  for (const unit of ["B", "KiB", "MiB"]) {
    if (size < 1024) return `${size.toFixed(1)} ${unit}`;
    size /= 1024;
  }
  return `${size.toFixed(1)} GiB`;
}

console.log(readable(1536), readable(5_000_000_000));
