steps = %w[fetch cc ld test ship]
steps[1...3] = ["build"]
p steps
