loop: for (const command of ["save", "quit", "delete"]) {
  switch (command) {
    case "quit":
      break loop;
    default:
      console.log("run", command);
  }
}
