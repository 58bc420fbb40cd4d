@main def run(): Unit =
  val weights = Array.fill(10)(0.1)

  println(weights.sum)
