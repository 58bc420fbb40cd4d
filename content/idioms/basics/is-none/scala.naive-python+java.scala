@main def run(): Unit =
  // A Java map answers a miss with null.
  val retries = java.util.Map.of[String, Integer]("upload", 0)

  for job <- List("upload", "backup") do
    val limit = Some(retries.get(job))
    println(s"$job ${limit.isEmpty} ${limit.isDefined}")
