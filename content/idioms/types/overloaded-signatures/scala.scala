def top(scores: List[Int]): Int = scores.max
def top(scores: List[Int], n: Int): List[Int] =
  scores.sorted.reverse.take(n)

@main def run(): Unit =
  println(top(List(4, 9, 7)))
  println(top(List(4, 9, 7), 2))
