import scala.jdk.CollectionConverters.*

@main def run(): Unit =
  val names = List("Cy", "Ada", "Bo").asJava
  java.util.Collections.sort(names)
  println(names.asScala.toList)
