const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error("usage: shop FILE...");
  process.exit(2);
}
console.log("reading", paths.length, "files");
