def close?(x, y) = (x - y).abs <= 1e-9 * [x.abs, y.abs].max

a, b = 0.1, 0.2
p a + b == 0.3
p close?(a + b, 0.3)
