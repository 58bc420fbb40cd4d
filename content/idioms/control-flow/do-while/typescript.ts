let items = 0;
let pages = 0;
do {
  pages++;
  items -= 10;
} while (items > 0);
console.log(pages);
