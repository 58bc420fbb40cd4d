// hide
type Page = { items: string[]; next?: string };

async function fetchPage(token: string): Promise<Page> {
  return token === "start"
    ? { items: ["a", "b"], next: "p2" }
    : { items: ["c"] };
}

// show
async function* allItems() {
  let token: string | undefined = "start";
  while (token) {
    const page = await fetchPage(token);
    yield* page.items;
    token = page.next;
  }
}

console.log(await Array.fromAsync(allItems()));
