for (const status of [200, 404, 503]) {
  switch (status) {
    case 200 | 204:
      console.log("ok");
      break;
    case 404:
      console.log("missing");
      break;
    default:
      console.log("failed");
  }
}
