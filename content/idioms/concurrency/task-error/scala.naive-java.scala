import java.io.IOException
import java.util.concurrent.ExecutionException
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.*
import scala.concurrent.{Await, Future}

def upload(): Future[Unit] = Future(throw IOException("disk full"))

@main def run(): Unit =
  try
    Await.result(upload(), 10.seconds)
    println("uploaded")
  catch
    case e: ExecutionException =>
      println(s"failed: ${e.getCause.getMessage}")
