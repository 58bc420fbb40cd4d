const options: Record<string, boolean> = { color: false };
options.color ??= true;
options.pager ??= true;
console.log(options);
