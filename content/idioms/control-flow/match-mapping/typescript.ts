const replies: Record<string, string>[] = [
  { error: "busy" },
  { user: "li", id: "7" },
  {},
];
for (const reply of replies) {
  if ("error" in reply) console.log("failed", reply.error);
  else if ("user" in reply) console.log("hello", reply.user);
  else console.log("unknown");
}
