type Book = { title: string; year: number };

const book: Book = { title: "Emma", year: 1815 };
console.log(new Map(Object.entries(book)));
