User = Data.define(:name, :age)

def find_user(users, name) = users.find { it.name == name }

users = [User.new("ann", 31)]
%w[ann bo].each do |name|
  puts "#{name} #{find_user(users, name)&.age.inspect}"
end
