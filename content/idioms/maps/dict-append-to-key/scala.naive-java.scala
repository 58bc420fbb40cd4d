import scala.collection.mutable

@main def run(): Unit =
  val pets = mutable.Map("ann" -> List("cat"))
  pets.getOrElseUpdate("ann", List()).appended("dog")
  pets.getOrElseUpdate("bo", List()).appended("fish")
  println(pets)
