const packet = Buffer.alloc(6);
packet.writeUInt16LE(50000, 0);
packet.writeUInt32LE(7, 2);
console.log(packet.toString("hex"));
console.log(packet.readUInt16LE(0), packet.readUInt32LE(2));
