console.log("red, green ;blue,black".split(/\s*[,;]\s*/));
