// Ports to probe, in order.
const ports = [
  443, // TLS first
  // 8080,
  80,
];
console.log(ports);
