const base = "https://example.com/docs/intro.html";
for (const link of ["setup.html", "/about"]) {
  console.log(new URL(link, base).href);
}
