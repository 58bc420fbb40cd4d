def prime?(n) = n > 1 && (2..Integer.sqrt(n)).none? { n % it == 0 }

p [-7, 1, 2, 91, 97, 7919].select { prime?(it) }
