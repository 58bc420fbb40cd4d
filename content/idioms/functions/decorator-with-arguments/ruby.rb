def require_role(role, &handler)
  ->(user) { user == role ? handler.call(user) : "denied" }
end

purge = require_role("admin") { |user| "purged by #{user}" }
puts purge.call("admin")
puts purge.call("guest")
