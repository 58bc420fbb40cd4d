systems = %w[linux mac]
chips = %w[x86 arm]
p systems.product(chips) - [%w[mac x86]]
