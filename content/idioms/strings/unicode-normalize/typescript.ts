const split = "crème brûlée".normalize("NFD");
console.log(split === "crème brûlée");
console.log(split.replace(/[\u0300-\u036f]/g, ""));
