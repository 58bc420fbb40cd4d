def deep_merge(a, b)
  return b unless a.is_a?(Hash) && b.is_a?(Hash)

  a.merge(b) { |_, old, new| deep_merge(old, new) }
end

base = { db: { port: 5432, pool: 5 } }
local = { db: { pool: 1 } }
p deep_merge(base, local)
