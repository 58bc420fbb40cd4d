function shorten(text: string, limit: number): string {
  return text.length <= limit
    ? text
    : `${text.slice(0, limit - 1)}…`;
}

console.log(shorten("Crème brûlée recipe", 10));
console.log(shorten("Café crème", 10));
