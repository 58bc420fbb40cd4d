def ordered(a: Int, b: Int): (low: Int, high: Int) =
  (a.min(b), a.max(b))

@main def run(): Unit =
  val (low, high) = ordered(17, 5)
  println(s"$low $high")
