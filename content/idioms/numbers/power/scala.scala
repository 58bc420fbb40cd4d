@main def run(): Unit =
  println(math.pow(1.5, 2))
  println(math.pow(2, 10).toLong)
