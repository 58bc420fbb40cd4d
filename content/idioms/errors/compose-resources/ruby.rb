def service(name)
  puts "start #{name}"
  yield name
ensure
  puts "stop #{name}"
end

def app(&)
  service("db") { |db| service("api on #{db}", &) }
end

app { |api| puts "using #{api}" }
