const magic = Buffer.from("\x89PNG");
console.log(magic[0], magic[1]);
