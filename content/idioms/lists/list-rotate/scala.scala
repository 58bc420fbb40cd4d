@main def run(): Unit =
  val rota = Vector("ann", "bo", "cy", "di")

  val (front, back) = rota.splitAt(Math.floorMod(5, rota.length))
  println(back ++ front)
