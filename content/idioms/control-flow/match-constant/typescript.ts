const SSH = 22;
const HTTPS = 443;

for (const port of [443, 25]) {
  switch (port) {
    case SSH:
      console.log("shell");
      break;
    case HTTPS:
      console.log("web");
      break;
    default:
      console.log("other");
  }
}
