def isPrime(n: Int) = n > 1 && BigInt(n).isProbablePrime(64)

@main def run(): Unit =
  println(List(-7, 1, 2, 91, 97, 7919).filter(isPrime))
