@main def run(): Unit =
  val scores = List(7, 2, 9)
  val measures = List[List[Int] => Int](_.min, _.max, _.size)
  println(measures.map(f => f(scores)))
