def celsius(f: Int): Int =
  println(s"converting $f")
  (f - 32) * 5 / 9

@main def run(): Unit =
  val hot = List(50, 95, 104).map(celsius).filter(_ > 30)
  println("ready")
  println(hot.take(1).toList)
