def choose(n: Int, k: Int): BigInt =
  (0 until k).foldLeft(BigInt(1))((c, i) => c * (n - i) / (i + 1))

@main def run(): Unit =
  println((1 to 25).map(BigInt(_)).product)
  println(s"${choose(52, 5)} ${choose(3, 5)}")
