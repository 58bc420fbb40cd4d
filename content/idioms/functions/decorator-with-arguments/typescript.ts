type Handler = (user: string) => string;

function requireRole(role: string, handler: Handler): Handler {
  return (user) => (user === role ? handler(user) : "denied");
}

const purge = requireRole("admin", (user) => `purged by ${user}`);
console.log(purge("admin"));
console.log(purge("guest"));
