pending = [4, 8]
cache = { "a" => 1 }
pending.clear
cache.clear
p pending
p cache
