signal = %w[lo lo lo hi lo lo]
runs = signal.chunk_while { _1 == _2 }.map { [it.size, it.first] }
p runs
p runs.to_h(&:reverse) # latest run
