type Patch = { phone?: string | null };

const patches: Patch[] = [{}, { phone: null }, { phone: "555" }];
for (const { phone } of patches) {
  if (phone === undefined) console.log("keep");
  else if (phone === null) console.log("clear");
  else console.log("set", phone);
}
