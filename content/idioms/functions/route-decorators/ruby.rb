ROUTES = {}

def get(path, &handler) = ROUTES[path] = handler

def admin_only(user) = user == "admin" ? yield : "denied"

get "/sales" do |user|
  admin_only(user) { "sales for #{user}" }
end

%w[admin guest].each { puts ROUTES["/sales"].call(it) }
