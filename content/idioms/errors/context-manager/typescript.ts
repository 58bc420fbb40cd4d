function transaction(body: () => void) {
  console.log("begin");
  try {
    body();
  } catch (error) {
    console.log("roll back");
    throw error;
  }
  console.log("commit");
}

transaction(() => console.log("insert"));
// hide
try {
  transaction(() => {
    throw new Error("duplicate key");
  });
} catch (error) {
  console.log(error instanceof Error ? error.message : error);
}
