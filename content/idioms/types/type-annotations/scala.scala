def summary(
    scores: Map[String, List[Int]],
    name: String
): (String, Int) =
  val total: Int = scores.getOrElse(name, Nil).sum
  (name.toUpperCase, total)

@main def run(): Unit =
  val (name, total) = summary(Map("ann" -> List(7, 9)), "ann")
  println(s"$name $total")
