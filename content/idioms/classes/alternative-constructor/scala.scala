case class Length(feet: Int, inches: Int)

object Length:
  def fromInches(total: Int): Length =
    Length(Math.floorDiv(total, 12), Math.floorMod(total, 12))

@main def run(): Unit =
  println(Length.fromInches(70))
