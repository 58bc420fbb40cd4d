const rooms = new Map([["ana", 204]]);
for (const guest of ["ana", "raj"]) {
  const room = rooms.get(guest);
  if (room !== undefined) console.log(guest, "is in", room);
  else console.log(guest, "has no room");
}
