const header = "Content-TYPE";
console.log(header.toLowerCase() === "content-type");
console.log("ÉCOLE".toLowerCase() === "ecole");
