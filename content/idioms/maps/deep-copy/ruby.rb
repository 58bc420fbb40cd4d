plan = { mon: %w[gym shop] }
draft = Marshal.load(Marshal.dump(plan))
draft[:mon][0] = "swim"
p plan
p draft
