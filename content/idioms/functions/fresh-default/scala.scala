import scala.collection.mutable.Buffer

def addTag(tag: String, tags: Buffer[String] = Buffer()) =
  tags += tag

@main def run(): Unit =
  println(addTag("new"))
  println(addTag("sale"))
