const granted = new Set(["read", "write"]);
console.log(new Set(["read", "admin"]).isSubsetOf(granted));
console.log(granted.isDisjointFrom(new Set(["admin", "billing"])));
