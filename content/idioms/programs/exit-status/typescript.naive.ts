try {
  console.error("no config file");
  process.exit(2);
} finally {
  console.log("lock released");
}
