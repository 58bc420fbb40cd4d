limits = { rate: 10 }
view = -> { limits.dup.freeze }

limits[:rate] = 20
p view.call[:rate]
