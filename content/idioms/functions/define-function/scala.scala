def withTip(cents: Int, guests: Int): Int =
  val tip = guests * 150
  cents + tip

@main def run(): Unit =
  println(withTip(2400, 3))
