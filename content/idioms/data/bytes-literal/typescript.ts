const magic = Uint8Array.of(0x89, 0x50, 0x4e, 0x47);
console.log(magic[0], magic[1]);
