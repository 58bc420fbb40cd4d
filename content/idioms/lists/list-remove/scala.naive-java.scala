import scala.collection.mutable.ArrayBuffer

@main def run(): Unit =
  val hand = ArrayBuffer(7, 3, 7, 9)
  hand.remove(Integer.valueOf(7))
  println(hand)
