require "tsort"

needs = { ship: %i[test build], test: %i[build], build: [] }
each_task = ->(&block) { needs.each_key(&block) }
each_need = ->(task, &block) { needs[task].each(&block) }
p TSort.tsort(each_task, each_need)
