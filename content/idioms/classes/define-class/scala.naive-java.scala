class Client(host: String, version: Int):
  private val base = s"https://$host/v$version"

  def url(path: String): String = s"$base/$path"

@main def run(): Unit =
  val api = Client("example.com", 2)
  println(api.host)
  println(api.url("users"))
