for (const status of [199, 200, 299, 300]) {
  console.log(status, 200 <= status <= 299);
}
