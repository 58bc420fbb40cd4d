/** Returns the title in a form that fits a URL. */
function slug(title: string): string {
  return title.replaceAll(" ", "-");
}

console.log(slug("Getting Started"));
