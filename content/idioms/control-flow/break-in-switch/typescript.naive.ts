for (const command of ["save", "quit", "delete"]) {
  switch (command) {
    case "quit":
      break;
    default:
      console.log("run", command);
  }
}
