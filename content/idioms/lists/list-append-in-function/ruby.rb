def check(name, problems)
  problems << "reserved" if name == "root"
end

problems = ["taken"]
check("root", problems)
p problems
