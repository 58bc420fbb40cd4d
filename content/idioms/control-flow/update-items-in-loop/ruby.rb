Task = Struct.new(:name, :done)

tasks = [Task.new("pack", false), Task.new("ship", false)]
tasks.each { |task| task.done = true }
p tasks.map(&:done)
