const menu: Record<string, string[]> = {
  soups: ["leek", "miso"],
  cakes: ["plum"],
};
for (const course of Object.keys(menu).sort()) {
  console.log(course);
  for (const dish of menu[course]) console.log("-", dish);
}
