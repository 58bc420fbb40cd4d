class Codec private (name: String):
  println(s"codec $name")

object Codec:
  println("loading tables")
  def apply(name: String): Codec = new Codec(name)

@main def run(): Unit =
  println("started")
  Codec("gzip")
  Codec("zstd")
