# Ports to probe, in order.
ports = [
  443, # TLS first
  # 8080,
  80
]
p ports
