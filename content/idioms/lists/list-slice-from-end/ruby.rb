builds = [101, 102, 103, 104]
p builds.last(2)
p builds[...-1]
