import scala.collection.mutable.ArrayBuffer
import scala.util.Random

@main def run(): Unit =
  val deck = ArrayBuffer.range(0, 52)
  Random.shuffle(deck)
  println(deck == deck.sorted)
  println(deck.sorted.take(3))
