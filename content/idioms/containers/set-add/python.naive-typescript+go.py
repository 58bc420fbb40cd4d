open_ports = {22}

open_ports.add(80)
open_ports.update([80, 443])
open_ports.remove(22)
open_ports.remove(8080)
print(sorted(open_ports))
