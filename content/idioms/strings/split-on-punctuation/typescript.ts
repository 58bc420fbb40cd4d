console.log("api.example.org".split("."));
console.log("GET|/home".split("|"));
