p %w[a b c].permutation.to_a
