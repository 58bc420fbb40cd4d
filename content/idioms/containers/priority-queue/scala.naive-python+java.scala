import scala.collection.mutable

@main def run(): Unit =
  val deadlines = mutable.PriorityQueue(30, 10, 20)
  deadlines.enqueue(5)

  println(deadlines.dequeue())
  println(deadlines.dequeue())
